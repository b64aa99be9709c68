# Beams with steel bars.

rules:
  - id: beam-steel-area
    defines: A_s
    member: beam
    clause: Geometry
    text: The area of all the bars.
    when: not given(layers)
    expr: n_bars*A_b
    examples: [{given: {A_b: 0.79 in^2, n_bars: 3}, expect: 2.37 in^2}]

  - id: layered-steel-area
    defines: A_s
    member: beam
    clause: Geometry
    text: The area of all the layers.
    when: given(layers)
    requires:
      - {holds: not (given(bar) or given(n_bars)), text: "With layers, give the bars in each layer and nowhere else"}
      - {holds: "MinOver(f_y, layers) == f_y == MaxOver(f_y, layers)", text: All layers must be of the same grade}
    expr: Sum(A_i, layers)
    examples:
      - {given: {f_y: 60 ksi, layers: [{bar: 3 No. 8}, {bar: 2 No. 6}]}, expect: 3.25 in^2}
      - {given: {f_y: 60 ksi, layers: [{bar: 3 No. 8}, {bar: 2 No. 6, f_y: 80 ksi}]}, expect: out-of-scope}

  - id: steel-compression-strain
    defines: eps_c
    member: beam
    clause: Definition
    text: A section with steel bars reaches its strength when the concrete crushes.
    expr: eps_cu
    examples: [{given: {eps_cu: 0.003}, expect: 0.003}]

  - id: steel-tension-force
    defines: T_n
    member: beam
    clause: Statics
    text: The force in the one layer of steel.
    when: not given(layers)
    expr: A_s*f_s
    examples: [{given: {A_s: 2 in^2, f_s: 60 ksi}, expect: 120 kip}]

  - id: layered-steel-tension-force
    defines: T_n
    member: beam
    clause: Statics
    text: The sum of the forces in the layers.
    when: given(layers)
    expr: Sum(A_i*f_i, layers)
    examples: [{given: {layers: [{A_i: 2 in^2, f_i: 60 ksi}, {A_i: 1 in^2, f_i: 50 ksi}]}, expect: 170 kip}]

  - id: beam-steel-neutral-axis-ratio
    defines: k
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: The compressed concrete and the transformed steel have equal first moments about the neutral axis.
    when: analysis == "strain-compatibility"
    solve: b*(k*d)**2/2 - (b - b_w)*Max(k*d - h_f, 0)**2/2 == n_s*A_s*(d - k*d)
    between: ["0", "1"]
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 20 in, n_s: 10, A_s: 6 in^2}, expect: 0.3817}
      - {given: {b_w: 10 in, b_f: 100 in, h_f: 1 in, support: simple, d: 20 in, n_s: 10, A_s: 6 in^2}, expect: 0.3386}

  - id: beam-steel-cracked-inertia
    defines: I_cr
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: Only the compressed parts of the flange and web, and the transformed steel, count.
    when: analysis == "strain-compatibility"
    requires: {holds: not given(layers) or k*d <= d_inner, text: Every layer must be in tension}
    expr: b*(k*d)**3/3 - (b - b_w)*Max(k*d - h_f, 0)**3/3 + n_s*(A_s*(d - k*d)**2 + I_bars)
    examples:
      - given: {b_w: 10 in, b_f: 30 in, h_f: 2 in, support: simple, d: 20 in, k: 0.4, n_s: 10, A_s: 3 in^2, I_bars: 18 in^4}
        expect: 8180 in^4

  - id: steel-stirrup-area
    defines: A_v
    member: beam
    clause: Geometry
    text: Every leg of a stirrup crosses the crack.
    expr: stirrup.legs*stirrup.A_b
    examples: [{given: {stirrup.A_b: 0.16 in^2}, expect: 0.32 in^2}]

  - id: steel-minimum-stirrups-provided
    defines: minimum_stirrups
    member: beam
    clause: Definition
    text: The stirrups have at least the minimum area.
    when: has_stirrups and stirrup.A_v >= A_v_min
    expr: '"provided"'
    examples: [{given: {A_v: 0.2 in^2, A_v_min: 0.2 in^2}, expect: provided}]

  - id: steel-minimum-stirrups-lacking
    defines: minimum_stirrups
    member: beam
    clause: Definition
    text: There are no stirrups, or they have less than the minimum area.
    when: stirrups == "none" or stirrup.A_v < A_v_min
    expr: '"not-provided"'
    examples: [{given: {A_v: 0.19 in^2, A_v_min: 0.2 in^2}, expect: not-provided}]

  - id: steel-spacing-for-minimum-area
    defines: s_v_area
    member: beam
    clause: Definition
    text: The minimum area grows in proportion to the spacing.
    expr: stirrup.s*stirrup.A_v/A_v_min
    examples: [{given: {stirrup.s: 6 in, A_v: 0.3 in^2, A_v_min: 0.1 in^2}, expect: 18 in}]

  - id: beam-calculated-steel-stress
    defines: f_ss_calc
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: The outermost layer has the greatest service stress.
    when: analysis == "strain-compatibility"
    expr: n_s*M_a*(d_t - k*d)/I_cr
    examples:
      - {given: {analysis: strain-compatibility, n_s: 8, M_a: 1000 kip*in, d_t: 21 in, d: 20 in, k: 0.25, I_cr: 4000 in^4}, expect: 32 ksi}
