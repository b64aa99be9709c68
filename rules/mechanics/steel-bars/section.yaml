rules:
  - id: steel-area-by-spacing
    defines: A_s
    clause: Geometry
    text: The bars or wires within the width of the section.
    when: not given(n_bars)
    expr: A_b*b/s
    examples: [{given: {A_b: 0.2 in^2, b: 12 in, s: 8 in}, expect: 0.3 in^2}]

  - id: steel-area-by-count
    defines: A_s
    clause: Geometry
    text: The area of all the bars.
    when: given(n_bars)
    expr: n_bars*A_b
    examples: [{given: {A_b: 0.79 in^2, n_bars: 3}, expect: 2.37 in^2}]

  - id: steel-ratio
    defines: rho_s
    clause: Definition
    text: The reinforcement ratio is taken on the effective section.
    expr: A_s/(b*d)
    examples: [{given: {A_s: 1.44 in^2, b: 12 in, d: 12 in}, expect: 0.01}]

  - id: steel-modular-ratio
    defines: n_s
    clause: Definition
    text: The modular ratio turns bar area into concrete of equal stiffness.
    expr: E_s/E_c
    examples: [{given: {E_s: 29000 ksi, E_c: 3625 ksi}, expect: 8}]

  - id: yield-strain
    defines: eps_ty
    clause: Elastic bar
    text: Steel is elastic until it yields.
    expr: f_y/E_s
    examples: [{given: {f_y: 58 ksi, E_s: 29000 ksi}, expect: 0.002}]

  - id: steel-neutral-axis-ratio
    defines: k
    clause: Cracked elastic section
    text: The neutral axis of the cracked section lies at the centroid of the transformed area.
    expr: sqrt(2*rho_s*n_s + (rho_s*n_s)**2) - rho_s*n_s
    examples: [{given: {rho_s: 0.025, n_s: 10}, expect: 0.5}]

  - id: steel-cracked-inertia
    defines: I_cr
    clause: Cracked elastic section
    text: Only the compressed concrete and the transformed steel count.
    expr: b*(k*d)**3/3 + n_s*A_s*(d - k*d)**2
    examples: [{given: {b: 12 in, d: 12 in, A_s: 0.409 in^2, n_s: 8.044}, expect: 358.2 in^4, source: wwr-vs-gfrp-2026, note: section 5}]

  - id: calculated-steel-stress
    defines: f_ss_calc
    clause: Cracked elastic section
    text: The service moment is carried by the bar force on its elastic lever arm.
    expr: M_a/(A_s*d*(1 - k/3))
    examples: [{given: {M_a: 100 kip*in, A_s: 1 in^2, d: 10 in, k: 0.6}, expect: 12.5 ksi}]

  - id: strip-steel-compression-strain
    defines: eps_c
    clause: Definition
    text: The concrete reaches its limiting strain.
    member: [one-way-slab, section]
    expr: eps_cu
    examples: [{given: {eps_cu: 0.003}, expect: 0.003}]
