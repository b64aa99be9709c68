# The section of a vertical strip, which takes its strength from the rules of a column's section.
contexts:
  strip:
    group: section
    meaning: a vertical strip
    own: [P_u, M_u, V_u, d, phi_V_c, V_c, k, lambda_s, A_g, P_n, phi_P_n]
    bind: {wall_part: '"strip"', b: b_unit, b_w: b}
  reverse: {group: face, meaning: bent the other way, bind: {face: '"reverse"'}}

quantities:
  face: {meaning: Direction of bending, choices: [main, reverse]}

rules:
  - id: main-face
    defines: face
    clause: Definition
    text: The wall bends the way that its curtain is placed for.
    expr: '"main"'
    examples: [{expect: main}]

  - id: curtain-off-center
    defines: bar_layout
    clause: Definition
    text: A single curtain is placed by its depth.
    when: given(main.d) and main.d < h
    expr: '"one-sided"'
    examples: [{given: {d: 5 in, h: 8 in}, expect: one-sided}]

  - id: curtains-centered
    defines: bar_layout
    clause: Definition
    text: Two curtains lie one near each face, and a single one in the middle.
    when: not (given(main.d) and main.d < h)
    expr: '"centered"'
    examples: [{expect: centered}]

  - id: placed-curtain-count
    defines: curtains
    clause: Definition
    text: A depth is given for a single curtain.
    when: given(main.d) and main.d < h
    expr: "1"
    examples: [{given: {d: 5 in, h: 8 in}, expect: 1}]

  - id: placed-curtain-cover
    defines: c_c
    clause: Geometry
    text: The horizontal bars are taken to lie on the side of the curtain that has more concrete.
    when: given(main.d) and main.d < h
    expr: Min(Min(main.d, h - main.d), Max(main.d, h - main.d) - horizontal.d_b) - main.d_b/2
    examples:
      - {given: {d: 6 in, h: 8 in, d_b: 1 in, horizontal.d_b: 0.5 in}, expect: 1.5 in}
      - {given: {d: 4 in, h: 8 in, d_b: 1 in, horizontal.d_b: 0.5 in}, expect: 3 in}

  - id: vertical-bars-inside
    defines: d_edge
    clause: Geometry
    text: The vertical bars lie inside the horizontal ones.
    when: outer_bars == "horizontal"
    expr: main.c_c + horizontal.d_b + d_b/2
    examples: [{given: {c_c: 1.5 in, horizontal.d_b: 0.5 in, d_b: 1 in}, expect: 2.5 in}]

  - id: vertical-bars-outside
    defines: d_edge
    clause: Geometry
    text: The vertical bars lie outermost.
    when: outer_bars == "vertical"
    expr: main.c_c + d_b/2
    examples: [{given: {outer_bars: vertical, c_c: 1.5 in, d_b: 1 in}, expect: 2 in}]

  - id: strip-depth-two-curtains
    defines: d
    in: strip
    clause: Geometry
    text: The far curtain is in tension.
    when: bar_layout == "centered" and curtains > 1
    expr: h - d_edge
    examples: [{given: {curtains: 2, h: 10 in, d_edge: 2 in}, expect: 8 in}]

  - id: strip-depth-middle-curtain
    defines: d
    in: strip
    clause: Geometry
    text: With no `d` given, a single curtain lies in the middle.
    when: bar_layout == "centered" and curtains <= 1
    expr: h/2
    examples: [{given: {curtains: 1, h: 10 in}, expect: 5 in}]

  - id: strip-depth-given
    defines: d
    in: strip
    clause: Geometry
    text: The depth is measured from the face that positive pressure puts in compression.
    when: bar_layout == "one-sided" and face == "main"
    expr: main.d
    examples: [{given: {d: 6 in, h: 8 in}, expect: 6 in}]

  - id: strip-depth-reversed
    defines: d
    in: strip
    clause: Geometry
    text: Bent the other way, the curtain lies near the compression face.
    when: bar_layout == "one-sided" and face == "reverse"
    expr: h - main.d
    examples: [{given: {d: 6 in, h: 8 in, face: reverse}, expect: 2 in}]

  - id: strip-tension-cover
    defines: c_c
    in: strip
    clause: Geometry
    text: Cracking depends on the concrete over the bars in tension.
    expr: h - d - d_b/2
    examples: [{given: {h: 8 in, strip.d: 6 in, d_b: 1 in}, expect: 1.5 in}]

  - id: strip-rows
    defines: rows
    in: strip
    clause: Geometry
    text: Each curtain is a row of bars.
    expr: curtains
    examples: [{given: {curtains: 2}, expect: 2}]

  - id: strip-near-row
    defines: d_row
    in: strip
    clause: Geometry
    text: The first of two curtains lies near the compression face.
    when: j_row < curtains
    expr: d_edge
    examples: [{given: {curtains: 2, j_row: 1, d_edge: 2 in}, expect: 2 in}]

  - id: strip-far-row
    defines: d_row
    in: strip
    clause: Geometry
    text: The last curtain lies at the effective depth.
    when: j_row >= curtains
    expr: d
    examples: [{given: {curtains: 1, j_row: 1, h: 8 in}, expect: 4 in}]

  - id: strip-row-bars
    defines: n_row
    in: strip
    clause: Geometry
    text: The bars of one curtain within the strip.
    expr: b/s
    examples: [{given: {s: 8 in}, expect: 1.5}]

  - id: strip-bar-area
    defines: A_st
    in: strip
    clause: Geometry
    text: The vertical bars of every curtain within the strip.
    expr: curtains*A_b*b/s
    examples: [{given: {curtains: 2, A_b: 0.2 in^2, s: 8 in}, expect: 0.6 in^2}]

  - id: strip-tension-ratio
    defines: rho_f
    in: strip
    clause: Definition
    text: The far curtain, on the effective section.
    expr: A_f/(b*d)
    examples: [{given: {A_f: 0.3 in^2, strip.d: 5 in}, expect: 0.005}]

  - id: strip-bent-one-way
    defines: bending
    clause: Definition
    text: A strip is bent across its thickness alone.
    expr: '"one-axis"'
    examples: [{expect: one-axis}]

  - id: strip-end-moments
    defines: M_ratio
    clause: Definition
    text: With load between its ends, the strip is taken as bent by a uniform moment.
    expr: "-1"
    examples: [{expect: -1}]

  - id: strip-frp-stress
    defines: f_fs
    in: strip
    clause: Definition
    text: The stress is that of the cracked section under its axial force and moment.
    expr: f_bar
    examples: [{given: {f_bar: 9 ksi}, expect: 9 ksi}]

  - id: strip-strain-gradient
    defines: beta_cr
    in: strip
    clause: Cracked elastic section
    text: Strain grows in proportion to the distance from the neutral axis.
    when: f_bar > 0
    expr: (h - c_e)/(d - c_e)
    examples: [{given: {f_bar: 9 ksi, h: 8 in, strip.d: 6 in, c_e: 2 in}, expect: 1.5}]

  - id: strip-no-strain-gradient
    defines: beta_cr
    in: strip
    clause: Cracked elastic section
    text: With no tension in the bars, no crack widens toward the face.
    when: f_bar <= 0
    expr: "1"
    examples: [{given: {f_bar: 0 ksi}, expect: 1}]

  - id: strip-steel-stress
    defines: f_ss
    in: strip
    clause: Definition
    text: The stress is that of the cracked section under its axial force and moment.
    expr: f_bar
    examples: [{given: {f_bar: 9 ksi}, expect: 9 ksi}]

cite:
  - {rule: column-axial-force, id: strip-axial-force, in: strip, clause: Statics}
  - {rule: column-design-axial-force, id: strip-design-axial-force, in: strip, clause: Definition,
     examples: [{given: {phi: 0.65, strip.P_n: 400 kip}, expect: 260 kip}]}
