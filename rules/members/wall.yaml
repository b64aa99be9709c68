id: wall
title: Wall
about: A solid cast-in-place wall by the simplified method, under one combination of factored axial load and in-plane shear.
starter: wall.yaml

inputs: [wall_type, h, l_w, l_c, restraint, c_c, f_c, exposure, d_agg, product, bar, s, horizontal.bar, curtains,
         fiber, f_fu_star, E_f, f_y, f_fb_star, P_u, e_u, M_u, V_u, M_plane]

contexts:
  horizontal: {group: section, meaning: horizontal bars, own: [bar, s, n_bars, d_b, A_b]}

quantities:
  wall_type: {meaning: Kind of wall, choices: [bearing, nonbearing, basement], aliases: {foundation: basement}, input: geometry}
  h: {meaning: Thickness of the wall, usual: 4 in .. 36 in}
  l_w: {meaning: Length of the wall, kind: span, input: geometry, possible: 1 ft .. 200 ft, usual: 3 ft .. 100 ft, must: l_w > h}
  l_c: {meaning: Unsupported height, kind: span, input: geometry, usual: 3 ft .. 40 ft}
  b: {meaning: Loaded length, must: b == l_w}
  d: {meaning: Effective depth for in-plane shear, must: d <= 0.8*l_w, possible: 0.5 in .. 2400 in, usual: 24 in .. 1200 in}
  restraint: {meaning: "Ends: braced with one or both restrained against rotation, braced and pinned, or unbraced",
      choices: [restrained, pinned, unbraced], input: geometry}
  exposure: {must: wall_type != "basement" or exposure == "exterior"}
  c_c: {meaning: Clear cover to the outermost bars}
  curtains: {symbol: n_c, meaning: Curtains of bars, kind: count, whole: yes, input: reinforcement, possible: 1 .. 2, usual: 1 .. 2,
      must: 2*c_c + curtains*(d_b + horizontal.d_b) <= h}
  P_u: {meaning: "Factored axial load, with the wall's own weight", per_length: b}
  e_u: {symbol: e, meaning: Eccentricity of the resultant of the vertical and lateral loads, kind: offset,
      input: loads, usual: 0 in .. 12 in, must: not (given(e_u) and given(M_u))}
  M_u: {meaning: "Factored out-of-plane moment, from eccentricity and lateral load"}
  V_u: {meaning: Factored in-plane shear, total: yes}
  M_plane: {symbol: "M_u,ip", meaning: Factored in-plane moment, kind: moment, input: loads, total: yes}
  k_e: {must: not (given(k_e) and given(restraint))}
  rho_l: {meaning: Ratio of the vertical bars to the gross area, kind: ratio}
  rho_t: {meaning: Ratio of the horizontal bars to the gross area, kind: ratio}
  rho_l_min: {meaning: Least ratio of vertical bars, kind: ratio}
  rho_t_min: {meaning: Least ratio of horizontal bars, kind: ratio}
  rho_t_req: {meaning: Ratio of horizontal bars that the shear needs, kind: ratio}
  s_l_max: {meaning: Greatest spacing of the vertical bars, kind: length}
  s_t_max: {meaning: Greatest spacing of the horizontal bars, kind: length}
  s_wall_max: {symbol: s_max, meaning: Greatest spacing of the bars in any wall, kind: length}
  f_fb_star: {symbol: "f*_fb", meaning: Guaranteed strength of the bent part of a bar, kind: bar-strength, input: materials,
      usual: 30 ksi .. 250 ksi}
  bend_ratio: {symbol: "r_b/d_b", meaning: Inside radius of a bend over the bar diameter, kind: number, input: reinforcement,
      possible: 3 .. 100, usual: 3 .. 8, default: "3", assumed: The tightest bend that is allowed.}
  f_fb: {meaning: Design strength of a bent bar, kind: bar-strength}
  f_bars: {symbol: f_t, meaning: Design stress of the horizontal bars in shear, kind: bar-stress}
  V_bars: {symbol: V_t, meaning: Nominal shear strength of the horizontal bars, kind: force}
  V_n: {meaning: Nominal in-plane shear strength, kind: force}
  V_n_max: {meaning: Greatest nominal in-plane shear strength, kind: force}

rules:
  - id: wall-length
    defines: b
    clause: Geometry
    text: The whole length of the wall carries the load evenly.
    expr: l_w
    examples: [{given: {l_w: 10 ft}, expect: 120 in}]

  - id: wall-web
    defines: b_w
    clause: Geometry
    text: For shear in its plane, the wall's thickness is the width of the web.
    expr: h
    examples: [{given: {h: 8 in}, expect: 8 in}]

  - id: wall-no-shear-depth
    defines: d
    clause: Geometry
    text: The depth of a slab or a beam does not hold for shear in the plane of a wall.
    out_of_scope: This edition gives no effective depth for a wall
    examples: [{expect: out-of-scope}]

  - id: wall-vertical-ratio
    defines: rho_l
    clause: Definition
    text: The vertical bars of every curtain, over the gross area.
    expr: curtains*A_b/(s*h)
    examples: [{given: {curtains: 2, A_b: 0.2 in^2, s: 10 in, h: 8 in}, expect: 0.005}]

  - id: wall-horizontal-ratio
    defines: rho_t
    clause: Definition
    text: The horizontal bars of every curtain, over the gross area.
    expr: curtains*horizontal.A_b/(horizontal.s*h)
    examples: [{given: {curtains: 2, horizontal.A_b: 0.2 in^2, horizontal.s: 10 in, h: 8 in}, expect: 0.005}]

  - id: wall-tension-ratio
    defines: rho_f
    clause: Definition
    text: For in-plane shear, the vertical bars in half the length count as the tension bars.
    expr: rho_l*l_w/(2*d)
    examples: [{given: {rho_l: 0.004, l_w: 10 ft, d: 8 ft}, expect: 0.0025}]

  - id: wall-in-plane-moment
    defines: M_plane
    clause: Statics
    text: The in-plane shear acts at the top of the unsupported height.
    expr: V_u*l_c
    examples: [{given: {V_u: 6 kip, l_c: 12 ft}, expect: 72 kip*ft}]

  - id: wall-design-axial-strength
    defines: phi_P_n
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi_c*P_n
    examples: [{given: {phi_c: 0.65, P_n: 400 kip}, expect: 260 kip}]

checks:
  - {run: [proportions], when: l_w <= 3*h}
  - {run: [other-loads], when: given(M_D) or given(M_L) or given(V_D) or given(V_L) or given(w_L) or given(w_u)}
  - {run: [other-anchorage], when: given(l_e) or given(l_lap)}
  - run: [minimum-thickness, eccentricity, axial-compression]
  - {run: [in-plane-moment], when: M_plane > 0}
  - run: [shear]
  - run: [minimum-reinforcement, horizontal-reinforcement, maximum-spacing, horizontal-spacing, curtains, clear-spacing, cover]
  - {run: [clear-spacing, cover, bar-modulus], in: [horizontal]}
  - run: [concrete-strength, bar-modulus, others]
optional: [bar-modulus]
figures: [wall]

warnings:
  - id: wall-of-one-storey
    when: V_u > 0 and not given(M_plane)
    text: The in-plane moment is taken as the shear times the unsupported height. Where storeys above add to it, give `M_plane`.
  - id: wall-earth-pressure
    when: wall_type == "basement"
    text: The eccentricity or moment given must include the earth pressure.

not_checked:
  - Sliding at joints, and out-of-plane shear
  - Walls whose resultant lies outside the middle third of the thickness or of the length, and walls in net tension
  - Load combinations other than the one given. Check each one, since less axial load means more eccentricity
  - Concentrated loads, openings and the bars round them
  - Anchorage and splices of the bars, and ties round vertical bars
  - Fire resistance and seismic detailing
