# Stirrup legs across a wide web, and skin bars on a deep one.
rules:
  - id: leg-spacing-limit
    defines: s_legs_max
    member: beam
    text: Across the width, the legs may be no farther apart than d, or 24 in.
    when: V_u/phi_v - V_c <= 4*sqrt(f_c*psi)*b_w*d
    expr: Min(d, 24*inch)
    examples:
      - {given: {V_u: 57 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 20 in}
      - {given: {V_u: 57 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 60 in}, expect: 24 in}

  - id: leg-spacing-limit-high-shear
    defines: s_legs_max
    member: beam
    text: Where the stirrups must carry a high shear, their legs may be no farther apart than d/2, or 12 in.
    when: V_u/phi_v - V_c > 4*sqrt(f_c*psi)*b_w*d
    expr: Min(d/2, 12*inch)
    examples:
      - {given: {V_u: 57.1 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 10 in}
      - {given: {V_u: 200 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 60 in}, expect: 12 in}

  - id: skin-depth
    defines: h_skin
    member: beam
    text: A beam deeper than 36 in. needs skin bars.
    expr: 36*inch
    examples: [{expect: 36 in}]

  - id: skin-spacing-limit
    defines: s_skin_max
    member: beam
    text: Skin bars run on both side faces over the tension half of the depth, at the spacing for crack control.
    expr: side.s_max
    examples: [{given: {side.s_max: 10 in}, expect: 10 in}]

checks:
  - id: leg-spacing
    title: Spacing of the stirrups' legs
    member: beam
    detailing: yes
    text: Where the beam needs its stirrups, their legs must be within the spacing limit across the width.
    when: has_stirrups and (V_u > V_u_bare or V_u > bare.phi_V_c)
    demand: s_legs
    capacity: s_legs_max
    mend: "Give the stirrups more legs, as in `legs: 4`."
    examples:
      - {given: {stirrup.s: 6 in, V_u: 10 kip, V_u_bare: 8 kip, s_legs: 30 in, s_legs_max: 20 in}, expect: 1.5}
      - {given: {stirrup.s: 6 in, V_u: 10 kip, V_u_bare: 12 kip, phi_V_c: 9 kip, s_legs: 30 in, s_legs_max: 20 in}, expect: 1.5}
      - {given: {stirrup.s: 6 in, V_u: 10 kip, V_u_bare: 12 kip, phi_V_c: 11 kip}, expect: not-applicable}

  - id: skin-spacing
    case: given
    title: Skin bars
    member: beam
    detailing: yes
    text: The skin bars of a deep web must be within their spacing limit.
    when: given(skin.s)
    requires: {holds: skin.s > skin.d_b, text: Skin bars must be farther apart than their diameter}
    demand: skin.s
    capacity: s_skin_max
    examples: [{given: {skin.bar: No. 4 @ 8 in, s_skin_max: 10 in}, expect: 0.8}]

  - id: skin-spacing
    case: lacking
    title: Skin bars
    member: beam
    detailing: yes
    text: A beam deeper than 36 in. needs skin bars on both side faces.
    when: h > 36*inch and not given(skin.s)
    out_of_scope: "A beam deeper than 36 in. needs skin bars. Give their size and spacing, as in `skin.bar: No. 4 @ 8 in`"
    examples:
      - {given: {h: 36.1 in}, expect: out-of-scope}
      - {given: {h: 36 in}, expect: other-case}
