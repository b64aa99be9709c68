# Walls with GFRP bars.
rules:
  - id: wall-thickness-bearing
    defines: h_min
    member: wall
    text: A bearing wall is at least 5.5 in. thick, and 1/24 of its unsupported height.
    when: wall_type == "bearing"
    expr: Max(5.5*inch, l_c/24)
    examples:
      - {given: {wall_type: bearing, l_c: 8 ft}, expect: 5.5 in}
      - {given: {wall_type: bearing, l_c: 25 ft}, expect: 12.5 in}

  - id: wall-thickness-basement
    defines: h_min
    member: wall
    text: An exterior basement or foundation wall is at least 7.5 in. thick. It is held to a bearing wall's slenderness too.
    when: wall_type == "basement"
    expr: Max(7.5*inch, l_c/24)
    examples:
      - {given: {wall_type: basement, l_c: 8 ft}, expect: 7.5 in}
      - {given: {wall_type: basement, l_c: 25 ft}, expect: 12.5 in}

  - id: wall-axial-strength
    defines: P_n
    member: wall
    text: With the resultant in the middle third, the axial strength follows from the gross area and the slenderness.
    requires:
      holds: (not given(fiber) or fiber == "glass") and (not given(horizontal.fiber) or horizontal.fiber == "glass")
      text: Only glass fiber bars are covered
    expr: 0.45*f_c*A_g*(1 - (k_e*l_c/(32*h))**2)
    examples: [{given: {f_c: 4 ksi, l_w: 100 in, h: 10 in, k_e: 0.8, l_c: 200 in}, expect: 1350 kip}]

  - id: wall-bar-stress
    defines: f_bars
    member: wall
    text: Horizontal bars count for a strain of 0.005, and for no more than the strength of a bend.
    expr: Min(0.005*horizontal.E_f, horizontal.f_fb)
    examples:
      - {given: {E_f: 8000 ksi, f_fb: 50 ksi}, expect: 40 ksi}
      - {given: {E_f: 8000 ksi, f_fb: 35 ksi}, expect: 35 ksi}

  - id: wall-shear-cap
    defines: V_n_max
    member: wall
    text: The nominal shear stress may not exceed a fifth of the concrete strength.
    expr: 0.2*f_c*h*d
    examples: [{given: {f_c: 4 ksi, h: 10 in, d: 100 in}, expect: 800 kip}]

  - id: wall-vertical-minimum
    defines: rho_l_min
    member: wall
    text: Below half the concrete's design shear strength, the vertical bars must make up 0.36 %.
    when: V_u <= 0 or V_u < 0.5*phi_V_c
    expr: "0.0036"
    examples: [{given: {V_u: 49.9 kip, phi_V_c: 100 kip}, expect: 0.0036}]

  - id: wall-vertical-minimum-high-shear
    defines: rho_l_min
    member: wall
    text: From half the concrete's design shear strength up, the vertical bars must make up 0.55 %.
    when: V_u > 0 and V_u >= 0.5*phi_V_c
    expr: "0.0055"
    examples: [{given: {V_u: 50 kip, phi_V_c: 100 kip}, expect: 0.0055}]

  - id: wall-horizontal-minimum
    defines: rho_t_min
    member: wall
    text: Below half the concrete's design shear strength, the horizontal bars must make up 0.36 %.
    when: V_u <= 0 or V_u < 0.5*phi_V_c
    expr: "0.0036"
    examples: [{given: {V_u: 49.9 kip, phi_V_c: 100 kip}, expect: 0.0036}]

  - id: wall-horizontal-minimum-high-shear
    defines: rho_t_min
    member: wall
    text: From half the concrete's design shear strength up, the horizontal bars must make up 0.55 %.
    when: V_u > 0 and V_u >= 0.5*phi_V_c
    expr: "0.0055"
    examples: [{given: {V_u: 50 kip, phi_V_c: 100 kip}, expect: 0.0055}]
