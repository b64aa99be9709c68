from: families/aci/serviceability.yaml

rules:
  - id: uncracked-effective-inertia
    defines: I_e
    clause: Table 24.2.3.5
    text: Up to 80 % of the cracking moment, the gross section counts.
    when: M_a <= 0.8*M_cr
    expr: I_g
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    examples: [{given: {M_a: 8 kip*ft, M_cr: 10 kip*ft, I_g: 2744 in^4}, expect: 2744 in^4}]

  - id: cracked-effective-inertia
    defines: I_e
    clause: Table 24.2.3.5
    text: Above 80 % of the cracking moment, stiffness falls from the gross toward the cracked value.
    when: M_a > 0.8*M_cr
    expr: Min(I_cr/(1 - gamma*(0.8*M_cr/M_a)**2*(1 - I_cr/I_g)), I_g)
    unit: in^4
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    note: The cap at the gross inertia is on the safe side; it acts only where the cracked inertia is the greater.
    examples:
      - {given: {I_cr: 121.8 in^4, I_g: 2744 in^4, M_cr: 15.495 kip*ft, M_a: 16.72 kip*ft}, expect: 323.1 in^4,
         source: wwr-vs-gfrp-2026, note: section 5}

  - id: stiffness-variation
    defines: gamma
    clause: Table 24.2.3.5
    text: The factor allows for the lengths of the member that stay uncracked.
    expr: 1.72 - 0.72*(0.8*M_cr/M_a)
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    examples: [{given: {M_cr: 10 kip*ft, M_a: 16 kip*ft}, expect: 1.36}]

  - id: long-term-multiplier
    defines: lambda_Delta
    clause: 24.2.4.1.1
    text: Creep and shrinkage add this multiple of the immediate deflection under sustained load.
    expr: 0.6*xi
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    examples: [{given: {xi: 2}, expect: 1.2}]

  - id: bond-coefficient
    defines: k_b
    clause: 24.3.2.3
    text: One bond coefficient holds for all conforming bars.
    expr: "1.20"
    evidence: published
    source: hussain-2023
    examples: [{expect: 1.2}]

  - id: crack-control-spacing
    defines: s_max
    clause: 24.3.2
    text: Closer bars keep cracks narrow. The limit falls as the service strain and the cover rise.
    expr: Min(0.032*inch*E_f/(f_fs*k_b) - 2.5*c_c, 0.026*inch*E_f/(f_fs*k_b))
    evidence: published
    source: hussain-2023
    examples:
      - {given: {E_f: 8700 ksi, f_fs: 19.2 ksi, c_c: 0.75 in}, expect: 9.82 in, source: hussain-2023, note: bar spacing of slab F-15}
      - {given: {E_f: 8700 ksi, f_fs: 25.42 ksi, c_c: 1.75 in}, expect: 4.75 in}

  - id: shrinkage-bars
    defines: A_ts_min
    clause: 24.4.3.2
    text: The ratio of shrinkage and temperature bars, on the gross area, depends on their stiffness.
    expr: 20000*psi/E_f*A_g
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    examples: [{given: {E_f: 8700 ksi, A_g: 168 in^2}, expect: 0.3862 in^2, source: wwr-vs-gfrp-2026, note: section 2}]

  - id: shrinkage-spacing-limit
    defines: s_ts_max
    clause: 24.4.3.3
    text: Shrinkage and temperature bars may be no farther apart than three times the thickness, or 12 in.
    expr: Min(3*h, 12*inch)
    evidence: unconfirmed
    examples:
      - {given: {h: 3.5 in}, expect: 10.5 in}
      - {given: {h: 8 in}, expect: 12 in}

  - id: sustained-stress-limit
    defines: f_fs_sus_max
    clause: 24.6.2
    text: To guard against creep rupture, the sustained stress may be at most 30 % of the design strength.
    expr: 0.30*f_fu
    evidence: published
    source: [typehaus, ufc-3-301-01]
    examples: [{given: {f_fu: 120 ksi}, expect: 36 ksi}]

checks:
  - id: service-stress
    title: Bar stress for crack control
    clause: 24.3.2.2
    text: Above this service stress, no bar spacing keeps cracks narrow at this cover.
    demand: f_fs
    capacity: 0.014*inch*E_f/(d_c*beta_cr*k_b)
    evidence: unconfirmed
    examples: [{given: {f_fs: 20 ksi, E_f: 9000 ksi, d_c: 2 in, beta_cr: 1.25}, expect: 0.4762}]

  - id: sustained-stress
    title: Sustained stress in the bars
    clause: 24.6.2
    text: The stress under sustained load, on the cracked section, must be within the creep rupture limit.
    demand: sustained.f_fs
    capacity: f_fs_sus_max
    evidence: published
    source: [typehaus, ufc-3-301-01]
    examples: [{given: {sustained.f_fs: 18 ksi, f_fs_sus_max: 36 ksi}, expect: 0.5}]

cite:
  - {rule: live-limit-floor, clause: 24.2.2, evidence: published, source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {rule: live-limit-roof, clause: 24.2.2, evidence: unconfirmed}
  - {rule: long-term-limit, clause: 24.2.2, evidence: published, source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {rule: long-term-limit-damageable, clause: 24.2.2, evidence: unconfirmed}
  - {rule: long-term-limit-none, clause: 24.2.2, evidence: unconfirmed}
  - {check: deflection-live, clause: 24.2.2, evidence: published, source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {check: deflection-long-term, clause: 24.2.2, evidence: published, source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {rule: time-factor, clause: 24.2.4.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: time-factor-early, clause: 24.2.4.1.1, evidence: unconfirmed,
     note: The factor for 12 months is published; those for 3 and 6 months are taken from ACI 318.}
  - {check: crack-spacing, clause: 24.3.2, evidence: published, source: hussain-2023, when: f_fs > 0,
     examples: [{given: {s: 6 in, s_max: 12 in, f_fs: 1 ksi}, expect: 0.5}, {given: {f_fs: 0 ksi}, expect: not-applicable}]}

  - check: shrinkage-reinforcement
    clause: 24.4.3.2
    demand: shrinkage.A_ts_min
    capacity: shrinkage.A_f
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    examples: [{given: {A_ts_min: 0.18 in^2, shrinkage.A_f: 0.2 in^2}, expect: 0.9}]

  - {check: shrinkage-spacing, clause: 24.4.3.3, evidence: unconfirmed}
