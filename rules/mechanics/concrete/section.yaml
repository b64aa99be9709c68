# A rectangular section with one layer of tension bars. Member files replace what differs.

rules:
  - id: web-width
    defines: b_w
    clause: Geometry
    text: A rectangular section is as wide in its web as at its compression face.
    expr: b
    examples: [{given: {b: 12 in}, expect: 12 in}]

  - id: effective-depth
    defines: d
    clause: Geometry
    text: The effective depth runs from the compression face to the center of the tension bars.
    expr: h - c_c - d_b/2
    examples: [{given: {h: 2 in, c_c: 0.75 in, d_b: 0.5 in}, expect: 1 in}]

  - id: cover-from-depth
    defines: c_c
    clause: Geometry
    text: Where the effective depth is given, the clear cover follows from it.
    when: given(d)
    expr: h - d - d_b/2
    examples: [{given: {h: 14 in, d: 12 in, d_b: 0.5 in}, expect: 1.75 in}]

  - id: cover-to-bar-centre
    defines: d_c
    clause: Geometry
    text: With one layer of bars, their center lies h − d from the tension face.
    expr: h - d
    examples: [{given: {h: 14 in, d: 12 in}, expect: 2 in}]

  - id: clear-spacing
    defines: s_clear
    clause: Geometry
    text: The clear distance between bars is their spacing less one diameter.
    expr: s - d_b
    examples: [{given: {s: 6 in, d_b: 0.5 in}, expect: 5.5 in}]

  - id: gross-area
    defines: A_g
    clause: Geometry
    text: The gross area takes no account of the bars.
    expr: b*h
    examples: [{given: {b: 12 in, h: 14 in}, expect: 168 in^2}]

  - id: gross-inertia
    defines: I_g
    clause: Geometry
    text: The gross moment of inertia is that of the concrete alone.
    expr: b*h**3/12
    examples: [{given: {b: 12 in, h: 14 in}, expect: 2744 in^4, source: wwr-vs-gfrp-2026, note: section 5}]

  - id: tension-face-distance
    defines: y_t
    clause: Geometry
    text: The centroid of a rectangle lies at half its depth.
    expr: h/2
    examples: [{given: {h: 14 in}, expect: 7 in}]

  - id: cracking-moment
    defines: M_cr
    clause: Elastic section
    text: The section cracks when the stress at its tension face reaches the modulus of rupture.
    expr: f_r*I_g/y_t
    examples: [{given: {f_r: 474.3 psi, I_g: 2744 in^4, y_t: 7 in}, expect: 15.50 kip*ft, source: wwr-vs-gfrp-2026, note: section 5}]
