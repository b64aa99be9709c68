# A round column with one ring of bars. The ring has a bar at the extreme tension fiber, and in `turned` a gap there.
contexts:
  turned: {group: turn, meaning: the ring turned by half the spacing of its bars}

quantities:
  turn: {symbol: t, meaning: "Turn of the ring, in bar spacings", kind: number, possible: 0 .. 0.5}
  r_ring: {symbol: r_s, meaning: Radius of the ring of bars, kind: length}
  steps_row: {symbol: m_j, meaning: Bar spacings from the extreme tension fiber to the row, kind: number}
  n_ring: {symbol: n_j, meaning: Bars of the ring in the row, kind: count}
  x_row: {symbol: x_j, meaning: Distance from the plane of bending to the bars of the row, kind: offset}
  theta_block: {symbol: θ, meaning: "Half the angle that the compressed segment spans, in radians", kind: number}
  D_core: {symbol: D_ch, meaning: Diameter of the core to the outside of the spiral, kind: length}
  rho_spiral: {symbol: ρ_s, meaning: Volume of the spiral over that of the core, kind: ratio}
  rho_spiral_min: {symbol: "ρ_s,min", meaning: Least volume ratio of the spiral, kind: ratio}

rules:
  - id: round-depth
    defines: h
    clause: Geometry
    text: A circle is as deep as its diameter.
    when: given(diameter)
    expr: diameter
    examples: [{given: {diameter: 24 in}, expect: 24 in}]

  - id: round-depth-lateral
    defines: h
    in: lateral
    clause: Geometry
    text: A circle is as deep as its diameter about every axis.
    when: given(diameter)
    expr: diameter
    examples: [{given: {diameter: 24 in}, expect: 24 in}]

  - id: round-no-width
    defines: b
    clause: Geometry
    text: A formula for a rectangle does not hold for a circle.
    when: given(diameter)
    out_of_scope: A round column has no width b
    examples: [{given: {diameter: 24 in}, expect: out-of-scope}]

  - id: round-least-side
    defines: h_least
    exception: yes
    clause: Geometry
    text: The least dimension of a circle is its diameter.
    when: given(diameter)
    expr: diameter
    examples: [{given: {diameter: 24 in}, expect: 24 in}]

  - id: round-gross-area
    defines: A_g
    exception: yes
    clause: Geometry
    text: The area of the circle.
    when: given(diameter)
    expr: pi*diameter**2/4
    examples: [{given: {diameter: 24 in}, expect: 452.4 in^2}]

  - id: round-gross-inertia
    defines: I_g
    exception: yes
    clause: Geometry
    text: The moment of inertia of the circle.
    when: given(diameter)
    expr: pi*diameter**4/64
    examples: [{given: {diameter: 24 in}, expect: 16286 in^4}]

  - id: round-perimeter
    defines: p_cp
    exception: yes
    clause: Geometry
    text: The perimeter of the circle.
    when: given(diameter)
    expr: pi*diameter
    examples: [{given: {diameter: 24 in}, expect: 75.4 in}]

  - id: round-gyration
    defines: r_g
    exception: yes
    clause: Geometry
    text: The radius of gyration of a circle is a quarter of its diameter.
    when: given(diameter)
    expr: diameter/4
    examples: [{given: {diameter: 24 in}, expect: 6 in}]

  - id: round-gyration-lateral
    defines: r_g
    in: lateral
    clause: Geometry
    text: A circle has the same radius of gyration about every axis.
    when: given(diameter)
    expr: main.r_g
    examples: [{given: {diameter: 24 in}, expect: 6 in}]

  - id: ring-radius
    defines: r_ring
    clause: Geometry
    text: The bars lie against the inside of the ties or the spiral.
    expr: diameter/2 - d_edge
    examples: [{given: {diameter: 24 in, d_edge: 2.5 in}, expect: 9.5 in}]

  - id: ring-unturned
    defines: turn
    clause: Definition
    text: One bar lies at the extreme tension fiber.
    expr: "0"
    examples: [{expect: 0}]

  - id: ring-turned
    defines: turn
    in: turned
    clause: Definition
    text: The extreme tension fiber lies midway between two bars.
    expr: "0.5"
    examples: [{expect: 0.5}]

  - id: ring-bar-count
    defines: n_total
    exception: yes
    clause: Geometry
    text: All the bars lie in one ring.
    when: given(diameter)
    expr: n_bars
    examples: [{given: {diameter: 24 in, n_bars: 12}, expect: 12}]

  - id: ring-rows
    defines: rows
    exception: yes
    clause: Geometry
    text: Bars that face each other across the plane of bending make one row.
    when: given(diameter)
    expr: floor(n_bars/2 - turn) + 1
    examples:
      - {given: {diameter: 24 in, n_bars: 12}, expect: 7}
      - {given: {diameter: 24 in, n_bars: 12, turn: 0.5}, expect: 6}

  - id: ring-row-position
    defines: steps_row
    clause: Geometry
    text: The last row is the nearest to the extreme tension fiber.
    expr: rows - j_row + turn
    examples: [{given: {diameter: 24 in, n_bars: 12, j_row: 2, turn: 0.5}, expect: 4.5}]

  - id: ring-row-depth
    defines: d_row
    exception: yes
    clause: Geometry
    text: The bars are evenly spaced around the ring.
    when: given(diameter)
    expr: diameter/2 + r_ring*cos(2*pi*steps_row/n_bars)
    examples: [{given: {diameter: 24 in, d_edge: 2.5 in, n_bars: 12, steps_row: 2}, expect: 16.75 in}]

  - id: ring-row-offset
    defines: x_row
    clause: Geometry
    text: The bars are evenly spaced around the ring.
    expr: r_ring*sin(2*pi*steps_row/n_bars)
    examples: [{given: {diameter: 24 in, r_ring: 10 in, n_bars: 12, steps_row: 1}, expect: 5 in}]

  - id: ring-row-bars
    defines: n_row
    exception: yes
    clause: Geometry
    text: The ring sets the bars of each row.
    when: given(diameter)
    expr: n_ring
    examples: [{given: {diameter: 24 in, n_ring: 2}, expect: 2}]

  - id: ring-row-on-axis
    defines: n_ring
    clause: Geometry
    text: A bar in the plane of bending is a row by itself.
    when: steps_row == 0 or 2*steps_row == n_bars
    expr: "1"
    examples: [{given: {diameter: 24 in, n_bars: 12, steps_row: 6}, expect: 1}]

  - id: ring-row-of-two
    defines: n_ring
    clause: Geometry
    text: Any other row has a bar on each side of the plane of bending.
    when: steps_row != 0 and 2*steps_row != n_bars
    expr: "2"
    examples:
      - {given: {diameter: 24 in, n_bars: 12, steps_row: 5}, expect: 2}
      - {given: {diameter: 24 in, n_bars: 12, steps_row: 6}, expect: other-case}

  - id: ring-inertia
    defines: I_bars
    exception: yes
    clause: Geometry
    text: A ring has the same moment of inertia about every axis.
    when: given(diameter)
    expr: A_st*r_ring**2/2
    examples: [{given: {diameter: 24 in, A_st: 8 in^2, r_ring: 10 in}, expect: 400 in^4}]

  - id: ring-clear-spacing
    defines: s_clear
    exception: yes
    clause: Geometry
    text: The clear distance is taken along the chord between two bars.
    when: given(diameter)
    expr: 2*r_ring*sin(pi/n_bars) - d_b
    examples: [{given: {diameter: 24 in, r_ring: 9.5 in, n_bars: 6, d_b: 1 in}, expect: 8.5 in}]

  - id: ring-tension-bars
    defines: n_t
    exception: yes
    clause: Geometry
    text: For shear, the third of the ring that is farthest from the compression face is taken as the tension bars.
    when: given(diameter)
    expr: floor(n_bars/3)
    examples:
      - {given: {diameter: 24 in, n_bars: 12}, expect: 4}
      - {given: {diameter: 24 in, n_bars: 23}, expect: 7}

  - id: segment-angle
    defines: theta_block
    clause: Geometry
    text: A chord at the depth a cuts off the compressed segment.
    expr: acos(1 - 2*a/diameter)
    examples: [{given: {diameter: 24 in, a: 6 in}, expect: 1.0472}]

  - id: segment-area
    defines: A_block
    exception: yes
    clause: Geometry
    text: The compressed concrete is a segment of the circle.
    when: given(diameter)
    expr: diameter**2*(theta_block - sin(theta_block)*cos(theta_block))/4
    examples: [{given: {diameter: 24 in, a: 6 in}, expect: 88.44 in^2}]

  - id: segment-arm
    defines: y_block
    exception: yes
    clause: Geometry
    text: The centroid of the segment.
    when: given(diameter) and A_block > 0
    expr: (diameter*sin(theta_block))**3/(12*A_block)
    examples: [{given: {diameter: 24 in, a: 12 in}, expect: 5.093 in}]

  - id: segment-inertia
    defines: I_block
    exception: yes
    clause: Geometry
    text: The moment of inertia of the segment about the center of the circle.
    when: given(diameter)
    expr: diameter**4*(theta_block - sin(4*theta_block)/4)/64
    examples: [{given: {diameter: 24 in, a: 6 in}, expect: 6551 in^4}]

  - id: spiral-core
    defines: D_core
    clause: Geometry
    text: The core reaches to the outside of the spiral.
    expr: diameter - 2*c_c
    examples: [{given: {diameter: 24 in, c_c: 1.5 in}, expect: 21 in}]

  - id: spiral-volume
    defines: rho_spiral
    clause: Geometry
    text: One turn of the spiral, along its center line, over the core within one pitch.
    expr: 4*stirrup.A_b*(D_core - stirrup.d_b)/(D_core**2*stirrup.s)
    examples: [{given: {D_core: 20 in, stirrup.A_b: 0.2 in^2, stirrup.d_b: 0.5 in, stirrup.s: 3 in}, expect: 0.013}]
