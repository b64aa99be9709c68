# Beams with FRP bars. The bars are elastic, so layers act through their area, their centroid and their second moment.

rules:
  - id: beam-frp-area
    defines: A_f
    member: beam
    clause: Geometry
    text: The area of all the bars.
    when: not given(layers)
    expr: n_bars*A_b
    examples: [{given: {A_b: 0.16 in^2, n_bars: 6}, expect: 0.96 in^2}]

  - id: layered-frp-area
    defines: A_f
    member: beam
    clause: Geometry
    text: The area of all the layers.
    when: given(layers)
    requires:
      - {holds: not (given(bar) or given(n_bars)), text: "With layers, give the bars in each layer and nowhere else"}
      - {holds: "MinOver(E_f, layers) == E_f == MaxOver(E_f, layers)", text: All layers must have the same modulus}
    expr: Sum(A_i, layers)
    examples:
      - {given: {E_f: 8000 ksi, layers: [{bar: 3 No. 8}, {bar: 2 No. 6}]}, expect: 3.25 in^2}
      - {given: {E_f: 8000 ksi, bar: No. 5, layers: [{bar: 3 No. 8}, {bar: 2 No. 6}]}, expect: out-of-scope}
      - {given: {E_f: 8000 ksi, layers: [{bar: 3 No. 8}, {bar: 2 No. 6, E_f: 7000 ksi}]}, expect: out-of-scope}

  - id: frp-neutral-axis-from-block
    defines: c
    member: beam
    clause: Definition
    text: The stress block covers the fraction β1 of the depth to the neutral axis.
    when: analysis == "closed-form" and (rho_f > rho_fb or rupture_method == "equilibrium")
    expr: a/beta_1
    examples: [{given: {rho_f: 0.01, rho_fb: 0.005, a: 1.7 in, beta_1: 0.85}, expect: 2 in}]

  - id: frp-neutral-axis-at-balance
    defines: c
    member: beam
    clause: Definition
    text: Where the bars rupture, the neutral axis is taken at its balanced depth, which is the deepest that it can be.
    when: rho_f <= rho_fb and rupture_method == "balanced"
    expr: c_b
    examples: [{given: {rho_f: 0.004, rho_fb: 0.005, c_b: 3 in}, expect: 3 in}]

  # An edition that covers layers and T sections replaces these two by their ids.
  - id: beam-neutral-axis-crushing
    defines: c
    member: beam
    exception: yes
    clause: Definition
    text: The closed forms do not hold for layers or T sections.
    when: analysis == "strain-compatibility"
    out_of_scope: This edition has no provision for layers or T sections
    examples: [{given: {analysis: strain-compatibility}, expect: out-of-scope}]

  - id: beam-flexural-strength
    defines: M_n
    member: beam
    exception: yes
    clause: Definition
    text: The closed forms do not hold for layers or T sections.
    when: analysis == "strain-compatibility"
    out_of_scope: This edition has no provision for layers or T sections
    examples: [{given: {analysis: strain-compatibility}, expect: out-of-scope}]

  - id: frp-compression-strain
    defines: eps_c
    member: beam
    clause: Plane sections
    text: Strain varies linearly from the outermost layer, through the neutral axis taken, to the compression face.
    expr: eps_f*c/(d_t - c)
    examples: [{given: {eps_f: 0.012, c: 4 in, d_t: 20 in}, expect: 0.003}]

  - id: frp-tension-force
    defines: T_n
    member: beam
    clause: Plane sections
    text: The mean stress in the bars is that at their centroid.
    expr: A_f*f_f*(d - c)/(d_t - c)
    examples: [{given: {A_f: 4 in^2, f_f: 80 ksi, d: 19 in, d_t: 20 in, c: 4 in}, expect: 300 kip}]

  - id: beam-frp-neutral-axis-ratio
    defines: k
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: The compressed concrete and the transformed bars have equal first moments about the neutral axis.
    when: analysis == "strain-compatibility"
    solve: b*(k*d)**2/2 - (b - b_w)*Max(k*d - h_f, 0)**2/2 == n_f*A_f*(d - k*d)
    between: ["0", "1"]
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 20 in, n_f: 5, A_f: 12 in^2}, expect: 0.3817}
      - {given: {b_w: 10 in, b_f: 100 in, h_f: 1 in, support: simple, d: 20 in, n_f: 5, A_f: 12 in^2}, expect: 0.3386}

  - id: beam-frp-cracked-inertia
    defines: I_cr
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: Only the compressed parts of the flange and web, and the transformed bars, count.
    when: analysis == "strain-compatibility"
    requires: {holds: not given(layers) or k*d <= d_inner, text: Every layer must be in tension}
    expr: b*(k*d)**3/3 - (b - b_w)*Max(k*d - h_f, 0)**3/3 + n_f*(A_f*(d - k*d)**2 + I_bars)
    examples:
      - given: {b_w: 10 in, b_f: 30 in, h_f: 2 in, support: simple, d: 20 in, k: 0.4, n_f: 5, A_f: 6 in^2, I_bars: 36 in^4}
        expect: 8180 in^4

  - id: beam-frp-service-stress
    defines: f_fs
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: The outermost layer has the greatest service stress.
    when: analysis == "strain-compatibility"
    expr: n_f*M_a*(d_t - k*d)/I_cr
    examples:
      - {given: {analysis: strain-compatibility, n_f: 2, M_a: 1000 kip*in, d_t: 21 in, d: 20 in, k: 0.25, I_cr: 2000 in^4}, expect: 16 ksi}

  - id: layered-strain-gradient
    defines: beta_cr
    member: beam
    exception: yes
    clause: Cracked elastic section
    text: Strain grows in proportion to the distance from the neutral axis, from the outermost layer to the tension face.
    when: given(layers)
    expr: (h - k*d)/(d_t - k*d)
    examples: [{given: {h: 24 in, k: 0.25, layers: [{A_i: 1 in^2, d_i: 21 in}, {A_i: 1 in^2, d_i: 19 in}]}, expect: 1.1875}]

  - id: bend-ratio
    defines: bend_ratio
    member: beam
    clause: Geometry
    text: The inside radius of the bend, in diameters of the bent bar.
    when: given(r_b)
    expr: r_b/d_b
    examples: [{given: {r_b: 2 in, d_b: 0.5 in}, expect: 4}]

  - id: frp-stirrup-area
    defines: A_fv
    member: beam
    clause: Geometry
    text: Every leg of a stirrup crosses the crack.
    expr: stirrup.legs*stirrup.A_b
    examples: [{given: {stirrup.A_b: 0.16 in^2}, expect: 0.32 in^2}]

  - id: frp-minimum-stirrups-provided
    defines: minimum_stirrups
    member: beam
    clause: Definition
    text: The stirrups have at least the minimum area.
    when: has_stirrups and stirrup.A_fv >= A_fv_min
    expr: '"provided"'
    examples: [{given: {A_fv: 0.2 in^2, A_fv_min: 0.2 in^2}, expect: provided}]

  - id: frp-minimum-stirrups-lacking
    defines: minimum_stirrups
    member: beam
    clause: Definition
    text: There are no stirrups, or they have less than the minimum area.
    when: stirrups == "none" or stirrup.A_fv < A_fv_min
    expr: '"not-provided"'
    examples: [{given: {A_fv: 0.19 in^2, A_fv_min: 0.2 in^2}, expect: not-provided}]

  - id: frp-spacing-for-minimum-area
    defines: s_v_area
    member: beam
    clause: Definition
    text: The minimum area grows in proportion to the spacing.
    expr: stirrup.s*stirrup.A_fv/A_fv_min
    examples: [{given: {stirrup.s: 6 in, A_fv: 0.3 in^2, A_fv_min: 0.1 in^2}, expect: 18 in}]

warnings:
  - id: stirrups-take-bar-modulus
    member: beam
    when: has_stirrups and stirrup.E_f == E_f and (given(E_f) or not given(stirrup.E_f))
    text: The stirrups are taken to have the modulus of the straight bars. Bent bars often have less, so give their own as `stirrup.E_f`.
