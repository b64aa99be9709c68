rules:
  - id: frp-area-by-spacing
    defines: A_f
    clause: Geometry
    text: The bars within the width of the section.
    when: not given(n_bars)
    expr: A_b*b/s
    examples: [{given: {A_b: 0.31 in^2, b: 12 in, s: 6 in}, expect: 0.62 in^2}]

  - id: frp-area-by-count
    defines: A_f
    clause: Geometry
    text: The area of all the bars.
    when: given(n_bars)
    expr: n_bars*A_b
    examples: [{given: {A_b: 0.16 in^2, n_bars: 6}, expect: 0.96 in^2}]

  - id: frp-ratio
    defines: rho_f
    clause: Definition
    text: The reinforcement ratio is taken on the effective section.
    expr: A_f/(b*d)
    examples: [{given: {A_f: 0.96 in^2, b: 10 in, d: 13.83 in}, expect: 0.00694}]

  - id: frp-modular-ratio
    defines: n_f
    clause: Definition
    text: The modular ratio turns bar area into concrete of equal stiffness.
    expr: E_f/E_c
    examples: [{given: {E_f: 8700 ksi, E_c: 3605 ksi}, expect: 2.413, source: wwr-vs-gfrp-2026, note: section 5}]

  - id: frp-strain
    defines: eps_f
    clause: Elastic bar
    text: FRP bars are linearly elastic until they rupture.
    expr: f_f/E_f
    examples: [{given: {f_f: 87 ksi, E_f: 8700 ksi}, expect: 0.01}]

  - id: frp-neutral-axis-ratio
    defines: k
    clause: Cracked elastic section
    text: The neutral axis of the cracked section lies at the centroid of the transformed area.
    expr: sqrt(2*rho_f*n_f + (rho_f*n_f)**2) - rho_f*n_f
    examples: [{given: {rho_f: 0.05, n_f: 5}, expect: 0.5}]

  - id: frp-cracked-inertia
    defines: I_cr
    clause: Cracked elastic section
    text: Only the compressed concrete and the transformed bars count.
    expr: b*(k*d)**3/3 + n_f*A_f*(d - k*d)**2
    examples:
      - {given: {b: 12 in, d: 12 in, A_f: 0.409 in^2, n_f: 2.413}, expect: 121.8 in^4, source: wwr-vs-gfrp-2026, note: section 5}
      - {given: {b: 12 in, d: 10 in, A_f: 6 in^2, n_f: 5}, expect: 1250 in^4}

  - id: frp-service-stress
    defines: f_fs
    clause: Cracked elastic section
    text: The service moment is carried by the bar force on its elastic lever arm.
    expr: M_a/(A_f*d*(1 - k/3))
    examples:
      - {given: {M_a: 2.0 kip*ft, A_f: 0.26 in^2, d: 5 in, k: 0.14}, expect: 19.37 ksi}
      - {given: {M_a: 100 kip*in, A_f: 1 in^2, d: 10 in, k: 0.6}, expect: 12.5 ksi}

  - id: strain-gradient
    defines: beta_cr
    clause: Cracked elastic section
    text: Strain grows in proportion to the distance from the neutral axis.
    expr: (h - k*d)/(d - k*d)
    examples: [{given: {h: 12 in, d: 10 in, k: 0.2}, expect: 1.25}]

  - id: strip-neutral-axis-from-block
    defines: c
    clause: Definition
    text: The neutral axis lies below the stress block.
    when: rho_f > rho_fb or rupture_method == "equilibrium"
    member: [one-way-slab, section]
    expr: a/beta_1
    examples: [{given: {rho_f: 0.02, rho_fb: 0.01, a: 1.6 in, beta_1: 0.8}, expect: 2 in}]

  - id: strip-neutral-axis-at-balance
    defines: c
    clause: Definition
    text: The lever arm is taken with the neutral axis of balanced strain.
    when: rho_f <= rho_fb and rupture_method == "balanced"
    member: [one-way-slab, section]
    expr: c_b
    examples: [{given: {rho_f: 0.005, rho_fb: 0.01, c_b: 2 in}, expect: 2 in}]

  - id: strip-frp-compression-strain
    defines: eps_c
    clause: Plane sections
    text: Strain is proportional to the distance from the neutral axis.
    member: [one-way-slab, section]
    expr: eps_f*c/(d - c)
    examples: [{given: {eps_f: 0.012, c: 2 in, d: 10 in}, expect: 0.003}]
