# The geometry of a beam: its shape, its layers and its cover.

rules:
  - id: rectangular-beam
    defines: shape
    member: beam
    clause: Geometry
    text: A beam with no flange is rectangular.
    when: not (given(b_f) or given(h_f))
    expr: '"rectangular"'
    examples: [{expect: rectangular}]

  - id: flanged-beam
    defines: shape
    member: beam
    clause: Geometry
    text: A beam with a flange at its top is a T section.
    when: given(b_f) or given(h_f)
    expr: '"tee"'
    examples: [{given: {h_f: 4 in}, expect: tee}]

  - id: sagging-beam
    defines: bending
    member: beam
    clause: Statics
    text: A simple span has its tension at the bottom.
    when: given(support) and support == "simple"
    expr: '"positive"'
    examples: [{given: {support: simple}, expect: positive}]

  - id: hogging-beam
    defines: bending
    member: beam
    clause: Statics
    text: A cantilever has its tension at the top.
    when: given(support) and support == "cantilever"
    expr: '"negative"'
    examples: [{given: {support: cantilever}, expect: negative}]

  - id: closed-form-analysis
    defines: analysis
    member: beam
    clause: Definition
    text: The closed forms hold for one layer of bars in a rectangular section.
    when: not given(layers) and shape == "rectangular"
    expr: '"closed-form"'
    examples: [{expect: closed-form}]

  - id: compatibility-analysis
    defines: analysis
    member: beam
    clause: Definition
    text: Layers of bars, or a flange, call for equilibrium and strain compatibility.
    when: given(layers) or shape == "tee"
    expr: '"strain-compatibility"'
    examples: [{given: {h_f: 4 in, support: simple}, expect: strain-compatibility}]

  - id: web-in-compression
    defines: b
    member: beam
    clause: Geometry
    text: With no flange in compression, the compression face is as wide as the web.
    when: given(b_w) and (shape == "rectangular" or bending == "negative")
    expr: b_w
    examples: [{given: {b_w: 10 in, b_f: 30 in, support: cantilever}, expect: 10 in}]

  - id: flange-in-compression
    defines: b
    member: beam
    clause: Geometry
    text: Under positive moment, the flange is the compression face.
    when: given(b_f) and shape == "tee" and bending == "positive"
    expr: b_f
    examples: [{given: {b_w: 10 in, b_f: 30 in, support: simple}, expect: 30 in}]

  - id: flange-width
    defines: b_f
    member: beam
    clause: Geometry
    text: The width given for the compression face of a T section is that of its flange.
    when: given(b)
    expr: b
    examples: [{given: {b: 30 in, h_f: 4 in, support: simple}, expect: 30 in}]

  - id: beam-web-width
    defines: b_w
    member: beam
    clause: Geometry
    text: A rectangular section is as wide in its web as at its compression face.
    when: shape == "rectangular"
    expr: b
    examples: [{given: {b: 12 in}, expect: 12 in}]

  - id: no-flange
    defines: h_f
    member: beam
    clause: Geometry
    text: A rectangular section has no flange.
    when: shape == "rectangular"
    expr: "0"
    examples: [{expect: 0 in}]

  - id: tee-gross-area
    defines: A_g
    member: beam
    exception: yes
    clause: Geometry
    text: The gross area is that of the web and of the flange's overhangs.
    when: shape == "tee"
    expr: b_w*h + (b_f - b_w)*h_f
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, h: 24 in}, expect: 320 in^2}]

  - id: tee-centroid
    defines: y_g
    member: beam
    clause: Geometry
    text: The centroid of the web and the overhangs, from the top.
    expr: (b_w*h**2 + (b_f - b_w)*h_f**2)/(2*A_g)
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, h: 24 in}, expect: 9.5 in}]

  - id: tee-gross-inertia
    defines: I_g
    member: beam
    exception: yes
    clause: Geometry
    text: The second moment of the concrete about the top, moved to the centroid.
    when: shape == "tee"
    expr: (b_w*h**3 + (b_f - b_w)*h_f**3)/3 - A_g*y_g**2
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, h: 24 in}, expect: 17627 in^4}]

  - id: tee-web-in-tension
    defines: y_t
    member: beam
    exception: yes
    clause: Geometry
    text: Under positive moment, the tension face is the bottom of the web.
    when: shape == "tee" and bending == "positive"
    expr: h - y_g
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, h: 24 in, support: simple}, expect: 14.5 in}]

  - id: tee-flange-in-tension
    defines: y_t
    member: beam
    exception: yes
    clause: Geometry
    text: Under negative moment, the tension face is the top of the flange.
    when: shape == "tee" and bending == "negative"
    expr: y_g
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, h: 24 in, support: cantilever}, expect: 9.5 in}]

  - id: side-cover
    defines: c_side
    member: beam
    clause: Geometry
    text: The flexural bars lie inside the stirrups.
    expr: c_c + d_v
    examples: [{given: {c_c: 1.5 in, stirrup.d_b: 0.5 in}, expect: 2 in}]

  - id: beam-effective-depth
    defines: d
    member: beam
    clause: Geometry
    text: The effective depth runs from the compression face to the center of the tension bars.
    when: not given(layers)
    expr: h - c_side - d_b/2
    examples:
      - {given: {h: 16 in, c_c: 1.5 in, stirrup.d_b: 0.45 in, d_b: 0.45 in}, expect: 13.825 in, source: 4eq-2021, note: section 5.1}
      - {given: {h: 6 in, c_c: 2 in, d_b: 2 in}, expect: 3 in}

  - id: layered-effective-depth
    defines: d
    member: beam
    clause: Geometry
    text: The effective depth runs from the compression face to the centroid of all the layers.
    when: given(layers)
    requires: {holds: d_inner >= d_t/2, text: "Give only the tension bars: every layer at least half as deep as the outermost"}
    expr: Sum(A_i*d_i, layers)/Sum(A_i, layers)
    examples:
      - {given: {layers: [{A_i: 3 in^2, d_i: 20 in}, {A_i: 1 in^2, d_i: 10 in}]}, expect: 17.5 in}
      - {given: {layers: [{A_i: 3 in^2, d_i: 20 in}, {A_i: 1 in^2, d_i: 9.9 in}]}, expect: out-of-scope}

  - id: beam-cover-from-depth
    defines: c_c
    member: beam
    clause: Geometry
    text: Where the effective depth is given, the clear cover follows from it.
    when: given(d)
    expr: h - d - d_b/2 - d_v
    examples: [{given: {h: 20 in, d: 17.5 in, d_b: 1 in, stirrup.d_b: 0.5 in}, expect: 1.5 in}]

  - id: outer-layer-from-cover
    defines: d_i
    member: beam
    in: layer1
    clause: Geometry
    text: The outermost layer lies against the stirrups, or at the cover where there are none.
    expr: h - c_side - d_b/2
    examples: [{given: {h: 6 in, c_c: 2 in, d_b: 2 in}, expect: 3 in}]

  - id: layer-area
    defines: A_i
    member: beam
    in: layer
    clause: Geometry
    text: The area of all the bars of a layer.
    expr: n_bars*A_b
    examples: [{given: {layer.n_bars: 3, A_b: 0.6 in^2}, expect: 1.8 in^2}]

  - id: outer-layer-bar
    defines: bar
    member: beam
    clause: Definition
    text: The outermost layer's bars stand for the section in rupture, crack control and development.
    when: given(layers) and given(layer1.bar)
    expr: layer1.bar
    examples: [{given: {layers: [{bar: 3 No. 8}, {bar: 2 No. 6}]}, expect: No. 8}]

  - id: single-layer-depth
    defines: d_t
    member: beam
    clause: Geometry
    text: One layer of bars is also the outermost.
    when: not given(layers)
    expr: d
    examples: [{given: {d: 20 in}, expect: 20 in}]

  - id: outer-layer-depth
    defines: d_t
    member: beam
    clause: Geometry
    text: The outermost layer has the greatest strain.
    when: given(layers)
    expr: MaxOver(d_i, layers)
    examples: [{given: {layers: [{d_i: 20 in}, {d_i: 18 in}]}, expect: 20 in}]

  - id: inner-layer-depth
    defines: d_inner
    member: beam
    clause: Geometry
    text: The innermost layer lies nearest to the neutral axis.
    expr: MinOver(d_i, layers)
    examples: [{given: {layers: [{d_i: 20 in}, {d_i: 18 in}]}, expect: 18 in}]

  - id: single-layer-spread
    defines: I_bars
    member: beam
    clause: Geometry
    text: The bars of one layer all lie at their centroid.
    when: not given(layers)
    expr: "0"
    examples: [{expect: 0 in^4}]

  - id: layer-spread
    defines: I_bars
    member: beam
    clause: Geometry
    text: The second moment of the layers' areas about the compression face, moved to their centroid.
    when: given(layers)
    expr: Max(Sum(A_i*d_i**2, layers) - Sum(A_i, layers)*d**2, 0)
    examples: [{given: {layers: [{A_i: 3 in^2, d_i: 20 in}, {A_i: 1 in^2, d_i: 16 in}]}, expect: 12 in^4}]

  - id: beam-cover-to-bar-centre
    defines: d_c
    member: beam
    clause: Geometry
    text: The outermost layer lies nearest to the tension face.
    expr: h - d_t
    examples: [{given: {h: 24 in, d_t: 21.5 in}, expect: 2.5 in}]

  - id: cover-to-flexural-bars
    defines: c_bar
    member: beam
    clause: Geometry
    text: The clear cover from the tension face to the flexural bars themselves.
    expr: d_c - d_b/2
    examples: [{given: {d_c: 2.5 in, d_b: 1 in}, expect: 2 in}]

  - id: cover-to-skin-bars
    defines: c_bar
    member: beam
    in: side
    clause: Geometry
    text: At the side face, skin bars lie inside the stirrups, as the flexural bars do.
    expr: c_side
    examples: [{given: {c_side: 2 in}, expect: 2 in}]

  - id: beam-bar-spacing
    defines: s
    member: beam
    clause: Geometry
    text: The bars of a layer are spread evenly across the web.
    when: given(n_bars) and n_bars > 1
    expr: (b_w - 2*c_side - d_b)/(n_bars - 1)
    examples: [{given: {b: 14 in, c_side: 2 in, d_b: 1 in, n_bars: 2}, expect: 9 in}]

  - id: single-bar-spacing
    defines: s
    member: beam
    clause: Geometry
    text: A single bar serves the whole width of the web.
    when: given(n_bars) and n_bars <= 1
    expr: b_w
    examples: [{given: {b: 6 in, n_bars: 1}, expect: 6 in}]

  - id: outer-layer-spacing
    defines: s
    member: beam
    clause: Definition
    text: The spacing of the outermost layer controls cracking.
    when: not given(n_bars) and given(layers) and given(layer1.n_bars)
    expr: layer1.s
    examples: [{given: {b: 14 in, c_side: 2 in, d_b: 1 in, layers: [{n_bars: 4}, {n_bars: 2}]}, expect: 3 in}]

  - id: layered-clear-spacing
    defines: s_clear
    member: beam
    exception: yes
    clause: Geometry
    text: The least clear distance between the bars of any layer.
    when: given(layers)
    expr: MinOver(s - d_b, layers)
    examples: [{given: {b: 14 in, c_side: 2 in, d_b: 1 in, layers: [{n_bars: 2}, {n_bars: 4}]}, expect: 2 in}]

  - id: width-needed
    defines: b_req
    member: beam
    clause: Geometry
    text: A layer needs its bars, the least clear distances between them, and the cover and stirrup at each side.
    when: not given(s)
    expr: 2*c_side + n_bars*d_b + (n_bars - 1)*s_clear_min
    examples:
      - {given: {c_side: 1.95 in, n_bars: 6, d_b: 0.45 in, s_clear_min: 1 in}, expect: 11.6 in}
      - {given: {c_side: 1 in, n_bars: 2, d_b: 0.5 in, s_clear_min: 2 in}, expect: 5 in}

  - id: width-needed-at-spacing
    defines: b_req
    member: beam
    clause: Geometry
    text: A layer needs its bars at the spacing given, and the cover and stirrup at each side.
    when: given(s)
    expr: 2*c_side + d_b + (n_bars - 1)*Max(s, d_b + s_clear_min)
    examples: [{given: {c_side: 2 in, n_bars: 3, d_b: 1 in, s: 4 in, s_clear_min: 1 in}, expect: 13 in}]

  - id: gap-at-first-layer
    defines: gap_i
    member: beam
    in: layer1
    clause: Geometry
    text: The clear distance between the first and second layers.
    expr: d_i - layer2.d_i - (d_b + layer2.d_b)/2
    examples: [{given: {layers: [{d_i: 20 in, d_b: 1 in}, {d_i: 18 in, d_b: 0.5 in}]}, expect: 1.25 in}]

  - id: gap-at-second-layer
    defines: gap_i
    member: beam
    in: layer2
    clause: Definition
    text: The second layer shares its gap with the first.
    expr: layer1.gap_i
    examples: [{given: {layer1.gap_i: 1.25 in}, expect: 1.25 in}]

  - id: gap-at-third-layer
    defines: gap_i
    member: beam
    in: layer3
    clause: Geometry
    text: The clear distance between the second and third layers.
    expr: layer2.d_i - d_i - (d_b + layer2.d_b)/2
    examples: [{given: {d_b: 1 in, layers: [{d_i: 20 in}, {d_i: 18 in}, {d_i: 15 in}]}, expect: 2 in}]

  - id: gap-at-fourth-layer
    defines: gap_i
    member: beam
    in: layer4
    clause: Geometry
    text: The clear distance between the third and fourth layers.
    expr: layer3.d_i - d_i - (d_b + layer3.d_b)/2
    examples: [{given: {d_b: 1 in, layers: [{d_i: 20 in}, {d_i: 18 in}, {d_i: 16 in}, {d_i: 13 in}]}, expect: 2 in}]

  - id: least-gap
    defines: gap
    member: beam
    clause: Geometry
    text: The least clear distance between neighboring layers.
    requires: {holds: layers <= 4, text: The distances are worked out for up to four layers}
    expr: MinOver(gap_i, layers)
    examples:
      - {given: {d_b: 1 in, layers: [{d_i: 20 in}, {d_i: 17 in}, {d_i: 14.5 in}, {d_i: 11 in}]}, expect: 1.5 in}

  - id: block-area
    defines: A_cc
    member: beam
    clause: Geometry
    text: The stress block covers the web to its depth, and the overhangs to no more than their thickness.
    expr: b_w*a + (b - b_w)*Min(a, h_f)
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, a: 6 in}, expect: 140 in^2}
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, a: 3 in}, expect: 90 in^2}

  - id: block-centroid
    defines: y_c
    member: beam
    clause: Geometry
    text: The force in the concrete acts at the centroid of the stress block.
    expr: (b_w*a**2 + (b - b_w)*Min(a, h_f)**2)/(2*A_cc)
    examples: [{given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, a: 6 in}, expect: 2.4286 in}]

  - id: beam-bond-cover
    defines: c_bond
    member: beam
    clause: Geometry
    text: The concrete splits toward the tension face, the side or the next bar, whichever is closest.
    when: not given(layers) or layers <= 1
    expr: Min(d_c, c_side + d_b/2, s/2)
    examples:
      - {given: {d_c: 2.5 in, c_side: 1 in, d_b: 1 in, s: 6 in}, expect: 1.5 in}
      - {given: {d_c: 2.5 in, c_side: 2 in, d_b: 1 in, s: 4 in}, expect: 2 in}

  - id: layered-bond-cover
    defines: c_bond
    member: beam
    clause: Geometry
    text: The concrete splits toward the tension face, the side, the next bar or the next layer, whichever is closest.
    when: given(layers) and layers > 1
    requires: {holds: "MaxOver(d_b, layers) <= d_b", text: "Development is worked out for the outermost bars, so they must be the largest"}
    expr: Min(d_c, c_side + d_b/2, MinOver(s, layers)/2, (gap + MinOver(d_b, layers))/2)
    examples:
      - {given: {d_c: 2.5 in, c_side: 2 in, d_b: 1 in, b: 14 in, layers: [{n_bars: 2, d_i: 20 in}, {n_bars: 2, d_i: 18 in}]}, expect: 1 in}
      - {given: {d_c: 2.5 in, c_side: 2 in, d_b: 1 in, b: 14 in, layers: [{n_bars: 2, d_i: 20 in}, {n_bars: 4, d_i: 14 in}]}, expect: 1.5 in}
      - {given: {d_c: 2.5 in, c_side: 1 in, d_b: 1 in, b: 14 in, layers: [{n_bars: 2, d_i: 20 in}, {n_bars: 2, d_i: 14 in}]}, expect: 1.5 in}
