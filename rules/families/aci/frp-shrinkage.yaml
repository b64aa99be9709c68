# Shrinkage and temperature bars of FRP, and the spacing of slab bars.
rules:
  - id: shrinkage-ratio
    defines: rho_f_ts
    text: The ratio for Grade 60 steel is scaled for the bars' strength and stiffness, and kept within 0.14 % and 0.36 %.
    expr: Min(Max(0.0018*60000*psi/f_fu*E_s/E_f, 0.0014), 0.0036)
    examples:
      - {given: {f_fu: 144.9 ksi, E_f: 9427 ksi}, expect: 0.002293, source: 4eq-2021, note: section 5.3}
      - {given: {f_fu: 72.8 ksi, E_f: 4750 ksi}, expect: 0.0036, source: gridform-2011, note: section 5.2}
      - {given: {f_fu: 300 ksi, E_f: 20000 ksi}, expect: 0.0014}

  - id: shrinkage-bars
    defines: A_ts_min
    text: The ratio of shrinkage and temperature bars is taken on the gross area.
    expr: rho_f_ts*A_g
    examples: [{given: {rho_f_ts: 0.0036, A_g: 72 in^2}, expect: 0.2592 in^2}]

  - id: shrinkage-spacing-limit
    defines: s_ts_max
    text: Shrinkage and temperature bars may be no farther apart than three times the thickness, or 12 in.
    expr: Min(3*h, 12*inch)
    examples:
      - {given: {h: 3.5 in}, expect: 10.5 in}
      - {given: {h: 8 in}, expect: 12 in}

checks:
  - id: shrinkage-reinforcement
    title: Shrinkage and temperature bars
    detailing: yes
    text: Bars across the span must provide the least area for shrinkage and temperature, found from their own properties.
    demand: shrinkage.A_ts_min
    capacity: shrinkage.A_f
    examples: [{given: {A_ts_min: 0.18 in^2, shrinkage.A_f: 0.2 in^2}, expect: 0.9}]

  - id: shrinkage-spacing
    title: Spacing of shrinkage and temperature bars
    detailing: yes
    text: Bars across the span must be within their spacing limit.
    demand: shrinkage.s
    capacity: s_ts_max
    examples: [{given: {shrinkage.s: 9 in, s_ts_max: 12 in}, expect: 0.75}]

  - id: maximum-spacing
    title: Maximum bar spacing
    member: [one-way-slab, bridge-deck]
    detailing: yes
    text: The main bars also serve for shrinkage and temperature along the span, so the same spacing limit holds.
    demand: s
    capacity: s_ts_max
    examples: [{given: {s: 9 in, h: 8 in}, expect: 0.75}]
