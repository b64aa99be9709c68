# The bars and ties of a rectangular column. In `lateral` the section is turned through a right angle.
rules:
  - id: column-edge-distance
    defines: d_edge
    clause: Geometry
    text: The bars lie against the inside of the ties.
    expr: c_c + stirrup.d_b + d_b/2
    examples: [{given: {c_c: 1.5 in, stirrup.d_b: 0.5 in, d_b: 1 in}, expect: 2.5 in}]

  - id: column-rows
    defines: rows
    clause: Geometry
    text: Each bar along a side face marks one row.
    expr: n_h
    examples: [{given: {n_h: 3}, expect: 3}]

  - id: column-rows-lateral
    defines: rows
    in: lateral
    clause: Geometry
    text: About the other axis, each bar along a face of width b marks one row.
    requires:
      holds: not given(main.rows)
      text: The rows given do not place the bars about the other axis. Give `n_b` and `n_h` in their place
    expr: n_h
    examples:
      - {given: {n_b: 4, n_h: 3}, expect: 4}
      - {given: {n_b: 4, rows: [{n_row: 3}, {n_row: 3}]}, expect: out-of-scope}

  - id: column-depth-lateral
    defines: h
    in: lateral
    clause: Geometry
    text: About the other axis, the width is the depth.
    when: not given(diameter)
    expr: main.b
    examples: [{given: {b: 12 in, h: 20 in}, expect: 12 in}]

  - id: column-row-depth
    defines: d_row
    clause: Geometry
    text: The rows are evenly spaced between the corner bars.
    when: not given(rows)
    expr: d_edge + (j_row - 1)*(h - 2*d_edge)/(n_h - 1)
    examples: [{given: {d_edge: 2.5 in, h: 20 in, n_h: 4, j_row: 3}, expect: 12.5 in}]

  - id: column-outer-row
    defines: n_row
    clause: Geometry
    text: The first and last rows hold the bars of a whole face.
    when: not given(rows) and (j_row == 1 or j_row == n_h)
    expr: n_b
    examples:
      - {given: {j_row: 1, n_b: 4, n_h: 3}, expect: 4}
      - {given: {j_row: 3, n_b: 4, n_h: 3}, expect: 4}

  - id: column-inner-row
    defines: n_row
    clause: Geometry
    text: An inner row has one bar at each side face.
    when: not given(rows) and j_row != 1 and j_row != n_h
    expr: "2"
    examples: [{given: {j_row: 2, n_b: 4, n_h: 3}, expect: 2}]

  - id: column-bar-area
    defines: A_st
    clause: Geometry
    text: All the longitudinal bars are of one size.
    expr: main.n_total*A_b
    examples: [{given: {n_total: 8, A_b: 0.79 in^2}, expect: 6.32 in^2}]

  - id: column-gross-area
    defines: A_g
    clause: Geometry
    text: The gross area takes no account of the bars.
    expr: main.b*main.h
    examples: [{given: {b: 12 in, h: 20 in}, expect: 240 in^2}]

  - id: column-least-side
    defines: h_least
    clause: Geometry
    text: The lesser side of the rectangle.
    expr: Min(b, h)
    examples: [{given: {b: 12 in, h: 20 in}, expect: 12 in}]

  - id: column-perimeter
    defines: p_cp
    clause: Geometry
    text: The perimeter of the rectangle.
    expr: 2*(b + h)
    examples: [{given: {b: 12 in, h: 20 in}, expect: 64 in}]

  - id: column-bars-centered
    defines: bar_layout
    clause: Definition
    text: A column's moment may have either sign, so its bars must be centered.
    expr: '"centered"'
    examples: [{expect: centered}]

  - id: column-clear-spacing
    defines: s_clear
    clause: Geometry
    text: The bars are evenly spaced along each face, and the closer of the two spacings counts.
    when: not given(rows)
    expr: Min((b - 2*d_edge)/(n_b - 1), (h - 2*d_edge)/(n_h - 1)) - d_b
    examples:
      - {given: {b: 20 in, h: 20 in, d_edge: 2.5 in, n_b: 4, n_h: 3, d_b: 1 in}, expect: 4 in}
      - {given: {b: 20 in, h: 17 in, d_edge: 2.5 in, n_b: 2, n_h: 4, d_b: 1 in}, expect: 3 in}

  - id: column-clear-spacing-given-rows
    defines: s_clear
    clause: Geometry
    text: The bars of the fullest row are evenly spaced, and so are the rows. The closer of the two spacings counts.
    when: given(rows)
    requires:
      holds: MaxOver(Abs(d_row - row1.d_row - (j_row - 1)*(d_t - row1.d_row)/(rows - 1)), rows) <= 0.01*d_b
      text: The rows are not evenly spaced from the first to the last. Give the least clear distance as `s_clear`
    expr: Min((b - 2*d_edge)/(MaxOver(n_row, rows) - 1), (d_t - MinOver(d_row, rows))/(rows - 1)) - d_b
    examples:
      - {given: {b: 20 in, d_edge: 2.5 in, d_b: 1 in, rows: [{d_row: 3 in, n_row: 4}, {d_row: 17 in, n_row: 4}]}, expect: 4 in}
      - {given: {b: 20 in, d_edge: 2.5 in, d_b: 1 in, rows: [{d_row: 3 in, n_row: 2}, {d_row: 9 in, n_row: 2}]}, expect: 5 in}
      - given: {b: 20 in, d_edge: 2.5 in, d_b: 1 in, rows: [{d_row: 3 in, n_row: 2}, {d_row: 6.01 in, n_row: 2}, {d_row: 9 in, n_row: 2}]}
        expect: 2 in
      - given: {b: 20 in, d_edge: 2.5 in, d_b: 1 in, rows: [{d_row: 3 in, n_row: 2}, {d_row: 6.0102 in, n_row: 2}, {d_row: 9 in, n_row: 2}]}
        expect: out-of-scope

  - id: column-face-clearance
    defines: s_face
    clause: Geometry
    text: The bars are evenly spaced along a face of width b.
    when: not given(diameter) and not given(main.rows)
    expr: (b - 2*d_edge)/(n_b - 1) - d_b
    examples: [{given: {b: 20 in, d_edge: 2.5 in, n_b: 4, d_b: 1 in}, expect: 4 in}]

  - id: column-without-faces
    defines: s_face
    clause: Geometry
    text: Only bars that are counted along the faces have this spacing.
    when: given(diameter) or given(main.rows)
    not_applicable: The bars are not counted along the faces
    examples: [{given: {diameter: 24 in}, expect: not-applicable}]

  - id: column-gyration-lateral
    defines: r_g
    in: lateral
    clause: Geometry
    text: The radius of gyration of the gross rectangle, across the plane of bending.
    when: not given(diameter)
    expr: main.b/sqrt(12)
    examples: [{given: {b: 12 in}, expect: 3.464 in}]

  - id: column-shear-depth
    defines: d
    clause: Geometry
    text: For shear, the farthest row is taken as the tension bars.
    expr: d_t
    examples: [{given: {d_t: 20 in}, expect: 20 in}]

  - id: column-tension-bars
    defines: n_t
    clause: Geometry
    text: The farthest row holds the bars of a whole face.
    when: not given(rows)
    expr: n_b
    examples: [{given: {n_b: 4}, expect: 4}]

  - id: column-tension-bars-given-rows
    defines: n_t
    clause: Geometry
    text: The farthest row holds at least as many bars as the smallest.
    when: given(rows)
    expr: MinOver(n_row, rows)
    examples: [{given: {rows: [{n_row: 3}, {n_row: 2}, {n_row: 3}]}, expect: 2}]

  - id: column-tension-frp
    defines: A_f
    clause: Geometry
    text: The area of the bars that count as tension bars.
    expr: n_t*A_b
    examples: [{given: {n_t: 4, A_b: 0.5 in^2}, expect: 2 in^2}]

  - id: column-tension-steel
    defines: A_s
    clause: Geometry
    text: The area of the bars that count as tension bars.
    expr: n_t*A_b
    examples: [{given: {n_t: 4, A_b: 0.5 in^2}, expect: 2 in^2}]

  - id: column-tie-area
    defines: A_ties
    clause: Geometry
    text: Every leg in the plane of bending crosses a diagonal crack.
    expr: legs*stirrup.A_b
    examples: [{given: {stirrup.A_b: 0.2 in^2}, expect: 0.4 in^2}]
