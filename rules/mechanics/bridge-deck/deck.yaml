# Geometry and statics of the bridge-deck member.
rules:
  - id: round-bar-height
    defines: h_bar
    clause: Geometry
    text: A round bar is as high as its diameter.
    when: bar_shape == "round"
    expr: d_b
    examples: [{given: {d_b: 0.75 in}, expect: 0.75 in}]

  - id: round-bar-centroid
    defines: x_bar
    clause: Geometry
    text: The centroid of a round bar lies at its center.
    when: bar_shape == "round"
    expr: d_b/2
    examples: [{given: {d_b: 0.75 in}, expect: 0.375 in}]

  - id: deck-effective-depth
    defines: d
    clause: Geometry
    text: The effective depth runs from the compression face to the centroid of the main bars.
    expr: h - c_c - x_bar
    examples: [{given: {h: 8 in, c_c: 1 in, bar_shape: grid, h_bar: 1.5 in, x_bar: 0.67 in}, expect: 6.33 in,
         source: gridform-2011, note: section 5.1}]

  - id: layer-distance
    defines: s_layers
    clause: Geometry
    text: The covers and the two layers of main bars leave this much between the layers.
    expr: h - (negative.c_c + positive.c_c + negative.h_bar + positive.h_bar)
    examples: [{given: {h: 8 in, c_top: 1.5 in, c_bottom: 1 in, h_bar: 1.5 in}, expect: 2.5 in}]

  - id: round-gross-area
    defines: A_f_gross
    clause: Geometry
    text: Round bars have no holes.
    when: bar_shape == "round"
    expr: A_f
    examples: [{given: {A_f: 0.88 in^2}, expect: 0.88 in^2}]

  - id: grid-gross-area
    defines: A_f_gross
    clause: Geometry
    text: The grid bars within the strip, with no deduction for their holes.
    when: bar_shape == "grid"
    expr: A_b_gross*b/s
    examples: [{given: {bar_shape: grid, A_b_gross: 0.4 in^2, s: 4 in}, expect: 1.2 in^2}]

  - id: round-cross-area
    defines: A_cross
    clause: Geometry
    text: The top and bottom layers each have these cross bars.
    when: bar_shape == "round"
    expr: cross.A_f
    examples: [{given: {cross.A_f: 0.62 in^2}, expect: 0.62 in^2}]

  - id: grid-cross-area
    defines: A_cross
    clause: Geometry
    text: The cross rods of one layer within the width of the strip.
    when: bar_shape == "grid"
    expr: pi/4*d_cross**2*b/s_cross
    examples: [{given: {bar_shape: grid, d_cross: 0.5 in, s_cross: 4 in}, expect: 0.589 in^2}]

  - id: both-cross-layers
    defines: A_f
    in: shrinkage
    clause: Geometry
    text: The cross bars of both layers resist shrinkage and temperature.
    expr: 2*A_cross
    examples: [{given: {A_cross: 0.6 in^2}, expect: 1.2 in^2}]

  - id: round-cross-spacing
    defines: s_cross
    clause: Definition
    text: The spacing given for the cross bars.
    when: bar_shape == "round"
    expr: cross.s
    examples: [{given: {cross.s: 6 in}, expect: 6 in}]

  - id: round-cross-strength
    defines: f_fu_star_cross
    clause: Definition
    text: Round cross bars are of the same product as the main bars, unless another is given.
    when: bar_shape == "round"
    expr: cross.f_fu_star
    examples: [{given: {cross.f_fu_star: 108 ksi}, expect: 108 ksi}]

  - id: round-cross-modulus
    defines: E_f_cross
    clause: Definition
    text: Round cross bars are of the same product as the main bars, unless another is given.
    when: bar_shape == "round"
    expr: cross.E_f
    examples: [{given: {cross.E_f: 6500 ksi}, expect: 6500 ksi}]

  - id: deck-dead-moment
    defines: M_D
    clause: Statics
    text: The moment from the deck's own weight and the superimposed dead load, by the coefficient given.
    expr: C_w*(w_c*h + q_SD)*b*S**2
    examples: [{given: {C_w: 0.08, w_c: 150 pcf, h: 8 in, q_SD: 25 psf, S: 10 ft}, expect: 1 kip*ft}]

  - id: deck-live-moment
    defines: M_L
    clause: Statics
    text: The moment from any uniform live load is added to that from HL-93.
    expr: (M_HL93 + C_w*q_L*S**2)*b
    examples: [{given: {M_HL93: 5 kip*ft/ft, C_w: 0.1, q_L: 100 psf, S: 10 ft}, expect: 6 kip*ft}]

  - id: grid-punching-depth
    defines: d_ps
    clause: Geometry
    text: A grid's cross rods lie at the depth of its main bars.
    when: bar_shape == "grid"
    expr: positive.d
    examples: [{given: {bar_shape: grid, positive.d: 6.33 in}, expect: 6.33 in}]

  - id: round-punching-depth
    defines: d_ps
    clause: Geometry
    text: Round cross bars rest on the main bars, so the mean of the two depths is taken.
    when: bar_shape == "round"
    expr: positive.d - (positive.d_b + cross.d_b)/4
    examples: [{given: {positive.d: 2.5 in, positive.d_b: 1 in, cross.d_b: 1 in}, expect: 2 in}]

  - id: main-bar-ratio
    defines: rho_main
    clause: Definition
    text: Only the bottom layer counts for punching.
    expr: positive.A_f/(b*d_ps)
    examples: [{given: {A_f: 0.72 in^2, d_ps: 6 in}, expect: 0.01}]

  - id: cross-bar-ratio
    defines: rho_cross
    clause: Definition
    text: Only the bottom layer counts for punching.
    expr: A_cross/(b*d_ps)
    examples: [{given: {A_cross: 0.36 in^2, d_ps: 6 in}, expect: 0.005}]

  - id: tire-perimeter
    defines: b_o
    clause: Geometry
    text: The critical section lies d/2 outside the tire's contact area.
    expr: 2*(w_tire + l_tire) + 4*d_ps
    examples: [{given: {d_ps: 6.33 in}, expect: 85.32 in, source: gridform-2011, note: section 5.4}]

  - id: concrete-service-stress
    defines: f_cs
    clause: Cracked elastic section
    text: A triangle of compressive stress balances the force in the bars.
    expr: 2*A_f*f_fs/(b*k*d)
    examples: [{given: {A_f: 0.9663 in^2, f_fs: 12.80 ksi, k: 0.1544, d: 6.33 in}, expect: 2109 psi, source: gridform-2011, note: section 5.9}]
