# Crack width, trial thickness, deflection and creep rupture with FRP bars.
rules:
  - id: bond-coefficient
    defines: k_b
    text: Where the bars' bond is not known from tests, a cautious coefficient is taken.
    expr: "1.4"
    examples: [{expect: 1.4}]

  - id: crack-width
    defines: w_crack
    text: A crack opens with the strain at the tension face and with the distance from the nearest bar.
    expr: 2*f_fs/E_f*beta_cr*k_b*sqrt(d_c**2 + (s/2)**2)
    examples: [{given: {f_fs: 12.80 ksi, E_f: 4750 ksi, beta_cr: 1.312, d_c: 1.67 in, s: 4 in}, expect: 0.0258 in,
         source: gridform-2011, note: section 5.8.1}]

  - id: slab-span-ratio
    defines: span_ratio
    member: one-way-slab
    text: Ratios of span to thickness from which to start the design of a solid one-way slab.
    table: {by: support, rows: {simple: 13, one-end-continuous: 17, both-ends-continuous: 22, cantilever: 5.5}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 13}
      - {given: {support: one-end-continuous}, expect: 17}
      - {given: {support: both-ends-continuous}, expect: 22}
      - {given: {support: cantilever}, expect: 5.5}

  - id: beam-span-ratio
    defines: span_ratio
    member: beam
    text: Ratios of span to depth from which to start the design of a beam.
    table: {by: support, rows: {simple: 10, one-end-continuous: 12, both-ends-continuous: 16, cantilever: 4}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 10}
      - {given: {support: one-end-continuous}, expect: 12}
      - {given: {support: both-ends-continuous}, expect: 16}
      - {given: {support: cantilever}, expect: 4}

  - id: trial-thickness
    defines: h_min
    member: [one-way-slab, beam]
    text: The recommended thickness is a first trial. It never takes the place of calculated deflections.
    expr: l/span_ratio
    examples: [{given: {l: 15 ft, support: one-end-continuous, span_ratio: 17}, expect: 10.59 in, source: 4eq-2021, note: section 5.3}]

  - id: tension-stiffening-reduction
    defines: beta_d
    text: The lighter the FRP reinforcement, the less the concrete between cracks stiffens the member.
    expr: Min(1/5*rho_f/rho_fb, 1)
    examples:
      - {given: {rho_f: 0.0104, rho_fb: 0.0052}, expect: 0.4}
      - {given: {rho_f: 0.03, rho_fb: 0.005}, expect: 1}

  - id: uncracked-effective-inertia
    defines: I_e
    text: Below the cracking moment, the gross section counts.
    when: M_a < M_cr
    expr: I_g
    examples: [{given: {M_a: 9.9 kip*ft, M_cr: 10 kip*ft, I_g: 512 in^4}, expect: 512 in^4}]

  - id: cracked-effective-inertia
    defines: I_e
    text: Once the member cracks, stiffness falls from a reduced gross value toward the cracked value.
    when: M_a >= M_cr
    expr: Min((M_cr/M_a)**3*beta_d*I_g + (1 - (M_cr/M_a)**3)*I_cr, I_g)
    examples:
      - {given: {M_a: 20 kip*ft, M_cr: 10 kip*ft, beta_d: 0.4, I_g: 1000 in^4, I_cr: 80 in^4}, expect: 120 in^4}
      - {given: {M_a: 10 kip*ft, M_cr: 10 kip*ft, beta_d: 0.4, I_g: 1000 in^4, I_cr: 80 in^4}, expect: 400 in^4}

  - id: long-term-multiplier
    defines: lambda_Delta
    text: Creep and shrinkage add this multiple of the immediate deflection under sustained load.
    expr: 0.6*xi
    examples: [{given: {xi: 2}, expect: 1.2}]

  - id: sustained-stress-limit-glass
    defines: f_fs_sus_max
    text: To guard against creep rupture, glass fiber bars may sustain 20 % of their design strength.
    when: fiber == "glass"
    expr: 0.20*f_fu
    examples: [{given: {fiber: glass, f_fu: 72.8 ksi}, expect: 14.56 ksi, source: gridform-2011, note: section 5.6}]

  - id: sustained-stress-limit-aramid
    defines: f_fs_sus_max
    text: To guard against creep rupture, aramid fiber bars may sustain 30 % of their design strength.
    when: fiber == "aramid"
    expr: 0.30*f_fu
    examples: [{given: {fiber: aramid, f_fu: 200 ksi}, expect: 60 ksi}]

  - id: sustained-stress-limit-carbon
    defines: f_fs_sus_max
    text: To guard against creep rupture, carbon fiber bars may sustain 55 % of their design strength.
    when: fiber == "carbon"
    expr: 0.55*f_fu
    examples: [{given: {fiber: carbon, f_fu: 300 ksi}, expect: 165 ksi}]

checks:
  - id: minimum-thickness
    case: met
    title: Recommended thickness
    member: [one-way-slab, beam]
    detailing: yes
    text: The member has the thickness recommended for a first trial. Its deflections must be calculated all the same.
    when: h >= h_min
    demand: h_min
    capacity: h
    examples: [{given: {h: 10 in, h_min: 9 in}, expect: 0.9}]

  - id: minimum-thickness
    case: calculated
    title: Recommended thickness
    member: [one-way-slab, beam]
    detailing: yes
    text: The table is only a first trial, so a thinner member is allowed.
    when: h < h_min
    not_applicable: The member is thinner than the recommended first trial, and its calculated deflections decide
    examples: [{given: {h: 10 in, h_min: 10.59 in}, expect: not-applicable}]

  - id: sustained-stress
    title: Sustained stress in the bars
    text: The stress under sustained load, on the cracked section, must be within the creep rupture limit.
    demand: sustained.f_fs
    capacity: f_fs_sus_max
    examples: [{given: {sustained.f_fs: 12.80 ksi, f_fs_sus_max: 14.56 ksi}, expect: 0.8791}]
