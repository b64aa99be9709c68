# Layers and T sections with steel bars by strain compatibility, and the strength of steel stirrups.
rules:
  - id: beam-block-depth
    defines: a
    member: beam
    exception: yes
    text: The stress block covers the fraction β1 of the depth to the neutral axis.
    when: analysis == "strain-compatibility"
    expr: beta_1*c
    examples: [{given: {analysis: strain-compatibility, beta_1: 0.8, c: 5 in}, expect: 4 in}]

  - id: beam-block-force
    defines: C_n
    member: beam
    text: A uniform stress of 0.85 f′c acts on the stress block.
    expr: 0.85*f_c*A_cc
    examples: [{given: {f_c: 4 ksi, A_cc: 100 in^2}, expect: 340 kip}]

  - id: beam-neutral-axis
    defines: c
    member: beam
    exception: yes
    text: The neutral axis lies where the forces in the concrete and the steel balance.
    when: analysis == "strain-compatibility"
    solve: C_n == T_n
    between: [d_t/10000, d_t]
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 30 in, f_c: 4 ksi, f_y: 80 ksi, A_s: 5.95 in^2}, expect: 7.059 in}
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 30 in, f_c: 4 ksi, f_y: 81 ksi, A_s: 5.95 in^2}, expect: out-of-scope}

  - id: beam-net-tensile-strain
    defines: eps_t
    member: beam
    exception: yes
    text: The net tensile strain is that of the outermost layer.
    when: given(layers)
    expr: eps_cu*(d_t - c)/c
    examples: [{given: {layers: [{d_i: 20 in}, {d_i: 18 in}], c: 5 in}, expect: 0.009}]

  - id: beam-steel-stress
    defines: f_s
    member: beam
    exception: yes
    text: The steel is elastic up to its yield strength.
    when: analysis == "strain-compatibility"
    expr: Min(E_s*eps_t, f_y)
    examples: [{given: {analysis: strain-compatibility, eps_t: 0.001, f_y: 60 ksi}, expect: 29 ksi}]

  - id: layer-steel-stress
    defines: f_i
    member: beam
    in: layer
    text: Each layer is elastic up to its yield strength, at the strain of its own depth.
    expr: Min(E_s*eps_cu*Max(d_i - c, 0)/c, f_y)
    examples: [{given: {layer.d_i: 15 in, c: 10 in, f_y: 60 ksi}, expect: 43.5 ksi}]

  - id: tee-steel-strength
    defines: M_n
    member: beam
    exception: yes
    text: The nominal strength is the force in the steel times its distance from the centroid of the stress block.
    when: analysis == "strain-compatibility" and not given(layers)
    expr: T_n*(d - y_c)
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 30 in, f_c: 4 ksi, f_y: 80 ksi, A_s: 5.95 in^2}, expect: 1093.7 kip*ft}

  - id: layered-steel-strength
    defines: M_n
    member: beam
    exception: yes
    text: The nominal strength is the moment of the layers' forces about the centroid of the stress block.
    when: given(layers)
    expr: Sum(A_i*f_i*d_i, layers) - T_n*y_c
    examples:
      - {given: {b: 12 in, f_c: 5 ksi, f_y: 51 ksi, layers: [{A_i: 3 in^2, d_i: 20 in}, {A_i: 1 in^2, d_i: 16 in}]}, expect: 289 kip*ft}

  - id: stirrup-yield-strength
    defines: f_yt
    member: beam
    text: Stirrups count for a yield strength of no more than 60 ksi.
    expr: Min(f_y, 60000*psi)
    examples:
      - {given: {f_y: 80 ksi}, expect: 60 ksi}
      - {given: {f_y: 40 ksi}, expect: 40 ksi}

  - id: vertical-stirrup-strength
    defines: V_s
    member: beam
    text: The stirrups that cross a crack at 45° all yield.
    when: stirrups == "vertical"
    expr: stirrup.A_v*stirrup.f_yt*d/stirrup.s
    examples: [{given: {A_v: 0.22 in^2, f_y: 60 ksi, d: 20 in, stirrup.s: 8 in}, expect: 33 kip}]

  - id: inclined-stirrup-strength
    defines: V_s
    member: beam
    text: More inclined stirrups cross the crack, and each gives the vertical part of its force.
    when: stirrups == "inclined"
    requires: {holds: stirrup.angle >= 45*deg, text: Stirrups must stand at 45° or more}
    expr: stirrup.A_v*stirrup.f_yt*d/stirrup.s*(sin(stirrup.angle) + cos(stirrup.angle))
    examples:
      - {given: {A_v: 0.22 in^2, f_y: 60 ksi, d: 20 in, stirrup.s: 8 in, angle: 45 deg}, expect: 46.67 kip}
      - {given: {A_v: 0.22 in^2, f_y: 60 ksi, d: 20 in, stirrup.s: 8 in, angle: 44 deg}, expect: out-of-scope}

  - id: other-stirrup-strength
    defines: V_s
    member: beam
    text: Only separate stirrups are covered.
    when: stirrups in ("none", "spiral")
    out_of_scope: A strength is worked out only for vertical or inclined stirrups
    examples: [{given: {stirrups: spiral}, expect: out-of-scope}]

  - id: section-shear-limit
    defines: V_u_max
    member: beam
    text: However many stirrups there are, the web must not crush.
    expr: phi_v*(V_c + 8*sqrt(f_c*psi)*b_w*d)
    examples: [{given: {V_c: 28 kip, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 105 kip}]

checks:
  - id: shear-section
    title: Size of the section for shear
    member: beam
    text: The factored shear must be within the limit that the size of the section sets.
    demand: V_u
    capacity: V_u_max
    examples: [{given: {V_u: 50 kip, V_u_max: 100 kip}, expect: 0.5}]
