# A section with rows of bars under axial force and moment, which a column and a wall's strip share.
contexts:
  main: {group: section, meaning: the member as it is given}
  balanced: {group: zone, meaning: at balanced strain, bind: {a: beta_1*c_b}}

quantities:
  rows: {meaning: "Rows of bars: from the compression face", item: row, fields: [d_row, n_row], index: j_row, possible: 2 .. 40}
  j_row: {symbol: j, meaning: Position of the row, kind: count}
  d_row: {symbol: d_j, meaning: Depth of the row from the compression face, kind: length}
  n_row: {symbol: n_j, meaning: Bars in the row, kind: count}
  n_total: {symbol: n_tot, meaning: Number of longitudinal bars, kind: count}
  d_edge: {symbol: "d′", meaning: Distance from a face to the center of the bars along it, kind: length}
  d_t: {meaning: Depth of the row farthest from the compression face, kind: length}
  d_mean: {meaning: Depth of the centroid of the bars, kind: length}
  A_st: {meaning: Area of all the longitudinal bars, kind: area}
  bar_layout: {meaning: Layout of the bars, choices: [centered, one-sided]}
  bending: {meaning: Axes about which the section is bent, choices: [one-axis, both-axes, resultant]}

  P_o: {meaning: Nominal axial strength with no eccentricity, kind: force}
  P_n_max: {meaning: Greatest nominal axial compression, kind: force}
  phi_P_n_max: {symbol: "φP_n,max", meaning: Design strength in axial compression, kind: force}
  P_nt: {meaning: Nominal strength in axial tension, kind: force}
  phi_t: {meaning: Strength reduction factor for axial tension, kind: reduction, usual: 0.55 .. 0.9}
  phi_P_nt: {symbol: φP_nt, meaning: Design strength in axial tension, kind: force}
  f_fd: {meaning: Greatest tensile stress that the bars may take, kind: bar-strength}
  eps_fd: {meaning: Greatest tensile strain that the bars may take, kind: strain}
  kappa: {meaning: Curvature at nominal strength, unit: 1/in, si: 1/m, possible: 0 1/in .. 1000 1/in}
  eps_row: {symbol: ε_j, meaning: "Strain in the row, tension positive", kind: strain, possible: -1 .. 10, usual: -0.003 .. 0.1}
  f_row: {symbol: f_j, meaning: "Stress in the row, tension positive", kind: bar-stress, possible: -1000 ksi .. 1000 ksi}
  f_displaced: {symbol: "f_c,j", meaning: Stress in the concrete that the row displaces, kind: concrete-stress}
  A_block: {symbol: A_c, meaning: Area of the compressed concrete, kind: area}
  y_block: {symbol: y_c, meaning: Distance from mid-depth to the centroid of that area, kind: offset}
  C_c: {meaning: Force in the stress block, kind: force}
  T_bars: {symbol: T, meaning: "Net force in the bars, tension positive", kind: force, possible: -1e6 kip .. 1e6 kip,
      usual: -10000 kip .. 10000 kip}
  M_bars: {meaning: Moment of the bar forces about mid-depth, kind: moment}

amend:
  c: {meaning: "Depth of the neutral axis, negative where the whole section is in tension",
      possible: -1e6 in .. 1e6 in, usual: -480 in .. 480 in}
  a: {possible: 0 in .. 2400 in}
  phi: {meaning: Strength reduction factor for moment and axial force}
  phi_M_n: {meaning: Design flexural strength at the factored axial force}

rules:
  - id: column-bar-count
    defines: n_total
    clause: Geometry
    text: The bars of all the rows.
    expr: Sum(n_row, rows)
    examples: [{given: {n_b: 4, n_h: 3}, expect: 10}]

  - id: column-extreme-depth
    defines: d_t
    clause: Geometry
    text: The row farthest from the compression face has the greatest tensile strain.
    expr: MaxOver(d_row, rows)
    examples: [{given: {d_edge: 2.5 in, h: 20 in, n_h: 3}, expect: 17.5 in}]

  - id: column-bar-centroid
    defines: d_mean
    clause: Geometry
    text: The centroid of the rows.
    expr: Sum(n_row*d_row, rows)/n_total
    examples: [{given: {rows: [{d_row: 2 in, n_row: 2}, {d_row: 18 in, n_row: 6}]}, expect: 14 in}]

  - id: rectangular-block-area
    defines: A_block
    clause: Geometry
    text: The compressed concrete is a rectangle.
    expr: b*a
    examples: [{given: {b: 20 in, a: 8 in}, expect: 160 in^2}]

  - id: rectangular-block-arm
    defines: y_block
    clause: Geometry
    text: The centroid of a rectangle lies at half its depth.
    expr: (h - a)/2
    examples: [{given: {h: 20 in, a: 8 in}, expect: 6 in}]

  - id: column-row-strain
    defines: eps_row
    clause: Strain compatibility
    text: Strain grows in proportion to the distance from the neutral axis.
    expr: kappa*(d_row - c)
    examples: [{given: {kappa: 0.0005 1/in, d_row: 16 in, c: 6 in}, expect: 0.005}]

  - id: column-bar-force
    defines: T_bars
    clause: Statics
    text: The forces of all the rows.
    expr: A_b*Sum(n_row*f_row, rows)
    examples: [{given: {A_b: 0.5 in^2, n_b: 3, n_h: 2, row1.f_row: -20 ksi, row2.f_row: 60 ksi}, expect: 60 kip}]

  - id: column-bar-moment
    defines: M_bars
    clause: Statics
    text: The moments of all the rows about mid-depth.
    expr: A_b*Sum(n_row*f_row*(d_row - h/2), rows)
    examples:
      - {given: {A_b: 0.5 in^2, n_b: 3, n_h: 2, h: 20 in, d_edge: 2 in, row1.f_row: -20 ksi, row2.f_row: 60 ksi}, expect: 80 kip*ft}

  - id: column-axial-force
    defines: P_n
    clause: Statics
    text: The axial force is the compression in the concrete less the net tension in the bars.
    expr: C_c - T_bars
    examples: [{given: {C_c: 500 kip, T_bars: 60 kip}, expect: 440 kip}]
