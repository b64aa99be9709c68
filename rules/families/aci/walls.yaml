# Walls by the simplified method: thickness, axial load, in-plane shear and bars.
rules:
  - id: wall-thickness-bearing
    defines: h_min
    member: wall
    text: A bearing wall is at least 4 in. thick, and 1/25 of its unsupported height.
    when: wall_type == "bearing"
    expr: Max(4*inch, l_c/25)
    examples:
      - {given: {wall_type: bearing, l_c: 8 ft}, expect: 4 in}
      - {given: {wall_type: bearing, l_c: 25 ft}, expect: 12 in}

  - id: wall-thickness-basement
    defines: h_min
    member: wall
    text: An exterior basement or foundation wall is at least 7.5 in. thick. It is held to a bearing wall's slenderness too.
    when: wall_type == "basement"
    expr: Max(7.5*inch, l_c/25)
    examples:
      - {given: {wall_type: basement, l_c: 8 ft}, expect: 7.5 in}
      - {given: {wall_type: basement, l_c: 25 ft}, expect: 12 in}

  - id: wall-thickness-nonbearing
    defines: h_min
    member: wall
    text: A nonbearing wall is at least 4 in. thick, and 1/30 of its unsupported height.
    when: wall_type == "nonbearing"
    requires: {holds: P_u <= 1.4*160*pcf*A_g*l_c, text: "The load is more than the wall's own factored weight, so it is a bearing wall"}
    expr: Max(4*inch, l_c/30)
    examples:
      - {given: {wall_type: nonbearing, l_c: 8 ft, A_g: 10 ft^2, P_u: 17.92 kip}, expect: 4 in}
      - {given: {wall_type: nonbearing, l_c: 8 ft, A_g: 10 ft^2, P_u: 18 kip}, expect: out-of-scope}
      - {given: {wall_type: nonbearing, l_c: 25 ft, A_g: 10 ft^2, P_u: 1 kip}, expect: 10 in}

  - id: wall-moment
    defines: M_u
    member: wall
    text: The factored axial load acts at its greatest eccentricity.
    when: given(e_u)
    expr: Abs(P_u)*e_u
    examples: [{given: {P_u: 120 kip, e_u: 1 in}, expect: 10 kip*ft}]

  - id: wall-factored-shear
    defines: V_u
    member: wall
    text: In-plane shear comes from lateral load, whose combinations are the engineer's.
    when: given(V_D) or given(V_L)
    out_of_scope: Give the factored V_u of one load combination
    examples: [{given: {V_D: 10 kip}, expect: out-of-scope}]

  - id: wall-length-factor
    defines: k_e
    member: wall
    text: The effective length depends on how the top and bottom of the wall are held.
    table: {by: restraint, rows: {restrained: 0.8, pinned: 1.0, unbraced: 2.0}}
    unit: ""
    examples:
      - {given: {restraint: restrained}, expect: 0.8}
      - {given: {restraint: pinned}, expect: 1}
      - {given: {restraint: unbraced}, expect: 2}

  - id: wall-axial-strength
    defines: P_n
    member: wall
    text: With the resultant in the middle third, the axial strength follows from the gross area and the slenderness.
    expr: 0.55*f_c*A_g*(1 - (k_e*l_c/(32*h))**2)
    examples: [{given: {f_c: 4 ksi, l_w: 100 in, h: 10 in, k_e: 0.8, l_c: 200 in}, expect: 1650 kip}]

  - id: wall-shear-depth
    defines: d
    member: wall
    text: For in-plane shear, the effective depth is 80 % of the wall's length.
    expr: 0.8*l_w
    examples: [{given: {l_w: 10 ft}, expect: 96 in}]

  - id: wall-bar-stress
    defines: f_bars
    member: wall
    text: Shear reinforcement counts for a yield strength of at most 60 ksi.
    expr: Min(horizontal.f_y, 60000*psi)
    examples: [{given: {f_y: 80 ksi}, expect: 60 ksi}]

  - id: wall-bar-shear
    defines: V_bars
    member: wall
    text: The horizontal bars within the effective depth carry shear.
    expr: rho_t*h*f_bars*d
    examples: [{given: {rho_t: 0.005, h: 8 in, f_bars: 30 ksi, d: 100 in}, expect: 120 kip}]

  - id: wall-shear-with-bars
    defines: V_n
    member: wall
    text: The concrete and the horizontal bars share the shear, up to the cap.
    expr: Min(V_c + V_bars, V_n_max)
    examples:
      - {given: {V_u: 76 kip, V_c: 100 kip, V_bars: 120 kip, V_n_max: 500 kip}, expect: 220 kip}
      - {given: {V_u: 76 kip, V_c: 100 kip, V_bars: 520 kip, V_n_max: 500 kip}, expect: 500 kip}

  - id: wall-vertical-minimum-small-bars
    defines: rho_l_min
    member: wall
    text: Under light shear, vertical bars up to No. 5, of Grade 60 or above, must make up 0.12 %.
    when: (V_u <= 0 or V_u <= 0.5*phi_V_c) and d_b <= 0.625*inch and f_y >= 60000*psi
    expr: "0.0012"
    examples: [{given: {V_u: 50 kip, phi_V_c: 100 kip, d_b: 0.625 in, f_y: 60 ksi}, expect: 0.0012}]

  - id: wall-vertical-minimum
    defines: rho_l_min
    member: wall
    text: Under light shear, other vertical bars must make up 0.15 %.
    when: (V_u <= 0 or V_u <= 0.5*phi_V_c) and (d_b > 0.625*inch or f_y < 60000*psi)
    expr: "0.0015"
    examples:
      - {given: {V_u: 50 kip, phi_V_c: 100 kip, d_b: 0.63 in, f_y: 60 ksi}, expect: 0.0015}
      - {given: {V_u: 50 kip, phi_V_c: 100 kip, d_b: 0.5 in, f_y: 59 ksi}, expect: 0.0015}

  - id: wall-vertical-minimum-high-shear
    defines: rho_l_min
    member: wall
    text: Under heavier shear, vertical bars must make up 0.25 %, and more in a squat wall whose horizontal bars work hard.
    when: V_u > 0 and V_u > 0.5*phi_V_c
    expr: 0.0025 + Min(0.5*Max(2.5 - l_c/l_w, 0), 1)*Max(rho_t_req - 0.0025, 0)
    examples:
      - {given: {V_u: 51 kip, phi_V_c: 100 kip, l_c: 10 ft, l_w: 10 ft, rho_t_req: 0.0065}, expect: 0.0055}
      - {given: {V_u: 51 kip, phi_V_c: 100 kip, l_c: 10 ft, l_w: 40 ft, rho_t_req: 0.0065}, expect: 0.0065}

  - id: wall-horizontal-need
    defines: rho_t_req
    member: wall
    text: The ratio of horizontal bars that would just carry the shear that the concrete does not.
    expr: Max(V_u/phi_v - V_c, 0)/V_bars*rho_t
    examples: [{given: {V_u: 150 kip, V_c: 100 kip, V_bars: 200 kip, rho_t: 0.006}, expect: 0.003}]

  - id: wall-horizontal-minimum-small-bars
    defines: rho_t_min
    member: wall
    text: Under light shear, horizontal bars up to No. 5, of Grade 60 or above, must make up 0.20 %.
    when: (V_u <= 0 or V_u <= 0.5*phi_V_c) and horizontal.d_b <= 0.625*inch and horizontal.f_y >= 60000*psi
    expr: "0.0020"
    examples: [{given: {V_u: 50 kip, phi_V_c: 100 kip, horizontal.d_b: 0.625 in, f_y: 60 ksi}, expect: 0.002}]

  - id: wall-horizontal-minimum
    defines: rho_t_min
    member: wall
    text: Other horizontal bars, and any under heavier shear, must make up 0.25 %.
    when: (V_u > 0 and V_u > 0.5*phi_V_c) or horizontal.d_b > 0.625*inch or horizontal.f_y < 60000*psi
    expr: "0.0025"
    examples:
      - {given: {V_u: 51 kip, phi_V_c: 100 kip, horizontal.d_b: 0.5 in, f_y: 60 ksi}, expect: 0.0025}
      - {given: {V_u: 50 kip, phi_V_c: 100 kip, horizontal.d_b: 0.63 in, f_y: 60 ksi}, expect: 0.0025}
      - {given: {V_u: 50 kip, phi_V_c: 100 kip, horizontal.d_b: 0.5 in, f_y: 59 ksi}, expect: 0.0025}

  - id: wall-spacing-limit
    defines: s_wall_max
    member: wall
    text: Bars may be no farther apart than three times the thickness, or 18 in.
    expr: Min(3*h, 18*inch)
    examples:
      - {given: {h: 5 in}, expect: 15 in}
      - {given: {h: 8 in}, expect: 18 in}

  - id: wall-vertical-spacing
    defines: s_l_max
    member: wall
    text: Where the concrete alone carries the shear, the general limit holds.
    when: V_u <= 0 or V_u <= phi_V_c
    expr: s_wall_max
    examples: [{given: {V_u: 100 kip, phi_V_c: 100 kip, s_wall_max: 12 in}, expect: 12 in}]

  - id: wall-vertical-spacing-in-shear
    defines: s_l_max
    member: wall
    text: Where bars are needed for shear, the vertical ones are also within 1/3 of the wall's length.
    when: V_u > 0 and V_u > phi_V_c
    expr: Min(s_wall_max, l_w/3)
    examples: [{given: {V_u: 101 kip, phi_V_c: 100 kip, s_wall_max: 12 in, l_w: 30 in}, expect: 10 in}]

  - id: wall-horizontal-spacing
    defines: s_t_max
    member: wall
    text: Where the concrete alone carries the shear, the general limit holds.
    when: V_u <= 0 or V_u <= phi_V_c
    expr: s_wall_max
    examples: [{given: {V_u: 100 kip, phi_V_c: 100 kip, s_wall_max: 12 in}, expect: 12 in}]

  - id: wall-horizontal-spacing-in-shear
    defines: s_t_max
    member: wall
    text: Where bars are needed for shear, the horizontal ones are also within 1/5 of the wall's length.
    when: V_u > 0 and V_u > phi_V_c
    expr: Min(s_wall_max, l_w/5)
    examples: [{given: {V_u: 101 kip, phi_V_c: 100 kip, s_wall_max: 12 in, l_w: 30 in}, expect: 6 in}]

  - id: wall-cover-sheltered
    defines: c_c_min
    member: wall
    text: A wall that is exposed to neither weather nor ground needs 3/4 in. of cover.
    when: exposure == "interior"
    requires: {holds: d_b <= 1.41*inch, text: This cover is for bars up to No. 11}
    expr: 0.75*inch
    examples:
      - {given: {exposure: interior, d_b: 1.41 in}, expect: 0.75 in}
      - {given: {exposure: interior, d_b: 1.42 in}, expect: out-of-scope}

  - id: wall-cover-exposed-small-bars
    defines: c_c_min
    member: wall
    text: In a formed wall exposed to weather or ground, bars up to No. 5 need 1 1/2 in. of cover.
    when: exposure == "exterior" and d_b <= 0.625*inch
    expr: 1.5*inch
    examples: [{given: {exposure: exterior, d_b: 0.625 in}, expect: 1.5 in}]

  - id: wall-cover-exposed-large-bars
    defines: c_c_min
    member: wall
    text: In a formed wall exposed to weather or ground, bars larger than No. 5 need 2 in. of cover.
    when: exposure == "exterior" and d_b > 0.625*inch
    expr: 2*inch
    examples: [{given: {exposure: exterior, d_b: 0.63 in}, expect: 2 in}]

  - id: plane-concrete-shear
    defines: V_c
    member: wall
    exception: yes
    text: The `d` that is given places the curtain, and is not the depth for in-plane shear.
    when: given(d) and d < h and not given(plane.d)
    expr: plane.V_c
    examples: [{given: {d: 5 in, h: 8 in, plane.V_c: 9 kip}, expect: 9 kip}]

  - id: plane-bar-shear
    defines: V_bars
    member: wall
    exception: yes
    text: The `d` that is given places the curtain, and is not the depth for in-plane shear.
    when: given(d) and d < h and not given(plane.d)
    expr: plane.V_bars
    examples: [{given: {d: 5 in, h: 8 in, plane.V_bars: 9 kip}, expect: 9 kip}]

  - id: plane-shear-cap
    defines: V_n_max
    member: wall
    exception: yes
    text: The `d` that is given places the curtain, and is not the depth for in-plane shear.
    when: given(d) and d < h and not given(plane.d)
    expr: plane.V_n_max
    examples: [{given: {d: 5 in, h: 8 in, plane.V_n_max: 9 kip}, expect: 9 kip}]

checks:
  - id: minimum-thickness
    case: wall
    title: Minimum thickness
    member: wall
    detailing: yes
    text: A wall must have at least the tabulated thickness.
    demand: h_min
    capacity: h
    examples: [{given: {h_min: 6 in, h: 8 in}, expect: 0.75}]

  - id: eccentricity
    title: Resultant in the middle third
    member: wall
    detailing: yes
    text: The simplified method holds where the resultant of all factored loads lies in the middle third of the thickness.
    requires:
      holds: M_u <= P_u*h/6
      text: >
        The resultant is not a compression in the middle third, so the wall is checked as a strip.
        Give its pressures as `loads`, or the shear across its thickness as `strip.V_u`
    demand: M_u
    capacity: P_u*h/6
    examples:
      - {given: {P_u: 120 kip, h: 12 in, M_u: 20 kip*ft}, expect: 1}
      - {given: {P_u: 120 kip, h: 12 in, M_u: 20.1 kip*ft}, expect: out-of-scope}

  - id: axial-compression
    case: wall
    title: Axial compression
    member: wall
    text: The factored axial load may not exceed the design strength by the simplified method.
    requires:
      holds: M_u <= P_u*h/6
      text: >
        The resultant is not a compression in the middle third, so the wall is checked as a strip.
        Give its pressures as `loads`, or the shear across its thickness as `strip.V_u`
    demand: P_u
    capacity: phi_P_n
    examples:
      - {given: {P_u: 120 kip, h: 12 in, M_u: 20 kip*ft, phi_P_n: 240 kip}, expect: 0.5}
      - {given: {P_u: 120 kip, h: 12 in, M_u: 20.1 kip*ft, phi_P_n: 240 kip}, expect: out-of-scope}

  - id: shear
    case: wall
    title: In-plane shear
    member: wall
    text: The design strength in the plane of the wall must be at least the factored shear.
    when: wall_part == "whole"
    requires: {holds: P_u >= 0, text: A wall in net tension is not covered}
    demand: V_u
    capacity: phi_v*V_n
    examples: [{given: {P_u: 0 kip, V_u: 60 kip, V_n: 100 kip}, expect: 0.8}]

  - id: minimum-reinforcement
    case: wall
    title: Minimum vertical bars
    member: wall
    detailing: yes
    text: The vertical bars must make up the minimum ratio of the gross area.
    demand: rho_l_min
    capacity: rho_l
    examples: [{given: {rho_l_min: 0.003, rho_l: 0.004}, expect: 0.75}]

  - id: horizontal-reinforcement
    title: Minimum horizontal bars
    member: wall
    detailing: yes
    text: The horizontal bars must make up the minimum ratio of the gross area.
    demand: rho_t_min
    capacity: rho_t
    examples: [{given: {rho_t_min: 0.003, rho_t: 0.004}, expect: 0.75}]

  - id: maximum-spacing
    case: wall
    title: Spacing of vertical bars
    member: wall
    detailing: yes
    text: The vertical bars must be within their spacing limit.
    demand: s
    capacity: s_l_max
    examples: [{given: {s: 9 in, s_l_max: 12 in}, expect: 0.75}]

  - id: horizontal-spacing
    title: Spacing of horizontal bars
    member: wall
    detailing: yes
    text: The horizontal bars must be within their spacing limit.
    demand: horizontal.s
    capacity: s_t_max
    examples: [{given: {horizontal.s: 9 in, s_t_max: 12 in}, expect: 0.75}]

  - id: curtains
    title: Two curtains of bars
    member: wall
    detailing: yes
    text: A wall thicker than 10 in. needs bars near each face.
    when: h > 10*inch
    demand: "2"
    capacity: curtains
    examples:
      - {given: {h: 10.1 in, curtains: 1}, expect: 2}
      - {given: {h: 10 in, curtains: 1}, expect: not-applicable}

  - id: shear
    case: strip
    title: Shear across the thickness
    member: wall
    text: The concrete alone must carry the factored shear. Compression gets no credit.
    when: wall_part == "strip"
    requires: {holds: top.P_u >= 0, text: Shear in a wall that is in net tension is not covered}
    demand: V_u
    capacity: phi_V_c
    examples:
      - {given: {wall_part: strip, P_u: 0 kip, V_u: 3 kip, phi_V_c: 4 kip}, expect: 0.75}
      - {given: {wall_part: strip, P_u: -1 kip, V_u: 3 kip, phi_V_c: 4 kip}, expect: out-of-scope}

  - id: untied-bars
    title: Bars in compression
    member: wall
    text: Vertical bars that make up more than 1 % of the wall need ties where they are counted in compression.
    when: rho_l > 0.01 and P_u > 0.1*f_c*A_g
    out_of_scope: The bars would need ties, which a wall is not checked for. Check it as a column
    examples:
      - {given: {rho_l: 0.0101, P_u: 41 kip, f_c: 4 ksi, A_g: 100 in^2}, expect: out-of-scope}
      - {given: {rho_l: 0.01, P_u: 41 kip, f_c: 4 ksi, A_g: 100 in^2}, expect: not-applicable}
      - {given: {rho_l: 0.0101, P_u: 40 kip, f_c: 4 ksi, A_g: 100 in^2}, expect: not-applicable}
