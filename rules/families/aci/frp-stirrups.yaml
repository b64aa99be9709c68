# Strength and detailing of FRP stirrups.
rules:
  - id: bend-strength
    defines: f_fb
    member: beam
    text: A bend weakens the bar, the more so the tighter it is.
    expr: Min((0.05*bend_ratio + 0.3)*f_fu, f_fu)
    examples:
      - {given: {f_fu: 144.9 ksi}, expect: 65.2 ksi, source: 4eq-2021, note: section 5.2}
      - {given: {f_fu: 100 ksi, bend_ratio: 20}, expect: 100 ksi}

  - id: stirrup-stress
    defines: f_fv
    member: beam
    text: The stirrups' strain is held to 0.004 to keep cracks narrow, and their stress to the strength of the bend.
    expr: Min(0.004*E_f, f_fb)
    examples:
      - {given: {E_f: 9427 ksi, f_fb: 65.2 ksi}, expect: 37.7 ksi, source: 4eq-2021, note: section 5.2}
      - {given: {E_f: 20000 ksi, f_fb: 65.2 ksi}, expect: 65.2 ksi}

  - id: vertical-stirrup-strength
    defines: V_f
    member: beam
    text: The stirrups that cross a crack at 45° all reach their design stress.
    when: stirrups == "vertical"
    expr: stirrup.A_fv*stirrup.f_fv*d/stirrup.s
    examples: [{given: {A_fv: 0.32 in^2, f_fv: 40 ksi, d: 20 in, stirrup.s: 8 in}, expect: 32 kip}]

  - id: inclined-stirrup-strength
    defines: V_f
    member: beam
    text: More inclined stirrups cross the crack, and each gives the vertical part of its force.
    when: stirrups == "inclined"
    requires: {holds: stirrup.angle >= 45*deg, text: "Stirrups must stand at 45° or more, as for steel"}
    expr: stirrup.A_fv*stirrup.f_fv*d/stirrup.s*(sin(stirrup.angle) + cos(stirrup.angle))
    examples:
      - {given: {A_fv: 0.32 in^2, f_fv: 40 ksi, d: 20 in, stirrup.s: 8 in, angle: 45 deg}, expect: 45.25 kip}
      - {given: {A_fv: 0.32 in^2, f_fv: 40 ksi, d: 20 in, stirrup.s: 8 in, angle: 44 deg}, expect: out-of-scope}

  - id: spiral-strength
    defines: V_f
    member: beam
    text: A continuous rectangular spiral gives the vertical part of its force. Its spacing is its pitch.
    when: stirrups == "spiral"
    expr: stirrup.A_fv*stirrup.f_fv*d/stirrup.s*sin(stirrup.angle)
    examples: [{given: {stirrups: spiral, A_fv: 0.32 in^2, f_fv: 40 ksi, d: 20 in, stirrup.s: 8 in, angle: 60 deg}, expect: 27.71 kip}]

  - id: no-stirrup-strength
    defines: V_f
    member: beam
    text: With no stirrups, the concrete carries all the shear.
    when: stirrups == "none"
    expr: "0"
    examples: [{expect: 0 kip}]

  - id: required-stirrups
    defines: A_fv_s
    member: beam
    text: Vertical stirrups must make up what the concrete lacks.
    requires: {holds: 'stirrups in ("none", "vertical")', text: This form is for vertical stirrups}
    expr: Max(V_u - phi_V_c, 0)/(phi_v*stirrup.f_fv*d)
    examples: [{given: {V_u: 35.55 kip, phi_V_c: 17.3 kip, f_fv: 37.7 ksi, d: 19.5 in}, expect: 0.0331 in^2/in}]

  - id: minimum-stirrup-area
    defines: A_fv_min
    member: beam
    text: The minimum stirrups keep the beam from failing as soon as a diagonal crack forms.
    expr: 50*psi*b_w*stirrup.s/stirrup.f_fv
    examples: [{given: {b: 12 in, stirrup.s: 20.1 in, f_fv: 37.7 ksi}, expect: 0.32 in^2, source: 4eq-2021, note: section 5.2}]

  - id: stirrup-tail-length
    defines: l_thf
    member: beam
    text: A stirrup needs a tail of 12 diameters beyond its bend.
    expr: 12*d_b
    examples: [{given: {d_b: 0.5 in}, expect: 6 in}]

checks:
  - id: stirrup-bend
    title: Radius of the stirrups' bends
    member: beam
    detailing: yes
    text: The inside radius of a bend must be at least three bar diameters.
    demand: "3"
    capacity: stirrup.bend_ratio
    examples: [{given: {stirrup.r_b: 2 in, stirrup.d_b: 0.5 in}, expect: 0.75}]

  - id: stirrup-tail
    title: Tails of the stirrups
    member: beam
    detailing: yes
    text: The tails must be long enough to anchor the stirrups.
    demand: stirrup.l_thf
    capacity: stirrup.l_tail
    examples: [{given: {stirrup.d_b: 0.5 in, l_tail: 8 in}, expect: 0.75}]

  - id: minimum-stirrups
    case: area
    title: Minimum stirrups
    member: beam
    text: Where the shear is above the threshold, the stirrups must have at least the minimum area.
    when: has_stirrups and V_u > V_u_bare
    demand: A_fv_min
    capacity: stirrup.A_fv
    examples: [{given: {V_u: 10 kip, V_u_bare: 8 kip, A_fv: 0.2 in^2, A_fv_min: 0.1 in^2}, expect: 0.5}]
