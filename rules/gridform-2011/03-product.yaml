# Only the 1.5 in. I-bar is published. For another, give A_b_gross, t_web, h_bar and x_bar in place of `bar`.
amend:
  product: {choices: [gridform]}
  bar: {choices: [I-1.5]}

rules:
  - id: gridform-shape
    defines: bar_shape
    adds: yes
    clause: "1"
    text: Gridform is a pultruded grid of I-bars and cross rods, in two layers.
    when: given(product) and product == "gridform"
    expr: '"grid"'
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: grid}]

  - id: gridform-fiber
    defines: fiber
    adds: yes
    clause: 3.1.2
    text: The grid is of glass fiber.
    when: given(product) and product == "gridform"
    expr: '"glass"'
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: glass}]

  - id: gridform-strength
    defines: f_fu_star
    adds: yes
    clause: Table 1
    text: The suggested guaranteed strength of the main bars, which is the mean less three standard deviations.
    when: given(product) and product == "gridform"
    expr: 70.8*ksi
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 70.8 ksi}]

  - id: gridform-modulus
    defines: E_f
    adds: yes
    clause: Table 1
    text: The mean modulus of the main bars.
    when: given(product) and product == "gridform"
    expr: 5191*ksi
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 5191 ksi}]

  - id: gridform-cross-strength
    defines: f_fu_star_cross
    member: bridge-deck
    adds: yes
    clause: Table 1
    text: The suggested guaranteed strength of the cross rods.
    when: given(product) and product == "gridform" and bar_shape == "grid"
    expr: 153*ksi
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 153 ksi}]

  - id: gridform-cross-modulus
    defines: E_f_cross
    member: bridge-deck
    adds: yes
    clause: Table 1
    text: The suggested modulus of the cross rods.
    when: given(product) and product == "gridform" and bar_shape == "grid"
    expr: 6930*ksi
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 6930 ksi}]

  - id: gridform-height
    defines: h_bar
    member: bridge-deck
    adds: yes
    clause: 3.2.2
    text: The height of the I-bar.
    when: given(product) and product == "gridform" and bar_shape == "grid"
    table: {by: bar, rows: {I-1.5: 1.5}}
    unit: in
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, bar: I-1.5}, expect: 1.5 in}]

  - id: gridform-centroid
    defines: x_bar
    member: bridge-deck
    adds: yes
    clause: "5.1"
    text: The I-bar is not symmetric, and its centroid is nearer to the face of the concrete.
    when: given(product) and product == "gridform" and bar_shape == "grid"
    table: {by: bar, rows: {I-1.5: 0.67}}
    unit: in
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, bar: I-1.5}, expect: 0.67 in}]

  - id: gridform-web
    defines: t_web
    adds: yes
    clause: "5.1"
    text: The thickness of the web of the I-bar.
    when: given(product) and product == "gridform"
    table: {by: bar, rows: {I-1.5: 0.16}}
    unit: in
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, bar: I-1.5}, expect: 0.16 in}]

  - id: gridform-gross-area
    defines: A_b_gross
    adds: yes
    clause: "5.1"
    text: The area of the I-bar between its holes.
    when: given(product) and product == "gridform"
    table: {by: bar, rows: {I-1.5: 0.4021}}
    unit: in^2
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, bar: I-1.5}, expect: 0.4021 in^2}]

  - id: gridform-rod
    defines: d_cross
    adds: yes
    clause: "5.1"
    text: The diameter of the cross rods.
    when: given(product) and product == "gridform"
    expr: 0.50*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 0.5 in}]

  - id: gridform-rod-spacing
    defines: s_cross
    member: bridge-deck
    adds: yes
    clause: "5.1"
    text: The cross rods are 4 in. apart.
    when: given(product) and product == "gridform" and bar_shape == "grid"
    expr: 4*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform}, expect: 4 in}]

  - id: gridform-net-area
    defines: A_b
    adds: yes
    clause: "5.1"
    text: The hole for the cross rod is taken out of the web.
    when: given(product) and product == "gridform"
    requires: {holds: A_b_gross > d_cross*t_web, text: The hole must leave some of the bar}
    expr: A_b_gross - d_cross*t_web
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, bar: I-1.5}, expect: 0.3221 in^2}]

warnings:
  - id: gridform-strength-above-suggested
    when: given(product) and product == "gridform" and given(f_fu_star) and f_fu_star > 70.8*ksi
    text: >
      The strength given is above the 70.8 ksi that the Gridform manual suggests as guaranteed. The 104 ksi of its worked
      example is a mean, and is not meant for design.
