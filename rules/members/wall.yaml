id: wall
title: Wall
about: A solid cast-in-place wall under earth, water or wind pressure, with its axial load and in-plane shear.
starter: wall.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml, mechanics/loads/line.yaml, mechanics/column/section.yaml,
       mechanics/column/forces.yaml, mechanics/column/slenderness.yaml, mechanics/column/service.yaml,
       aci-definitions/column-strength.yaml, aci-definitions/column-diagram.yaml, mechanics/wall]

inputs: [wall_type, h, l_c, ends, restraint, l_w, c_c, f_c, w_c, exposure, d_agg, product, curtains, d, bar, s, horizontal.bar,
         outer_bars, fiber, f_fu_star, E_f, f_y, f_fb_star, loads, forces, sustained_live, P_u, e_u, M_u, V_u, M_plane, wall_method,
         fire_rating, seismic_category, seismic_system]

contexts:
  horizontal: {group: section, meaning: horizontal bars, own: [bar, s, n_bars, d_b, A_b]}
  # A force that does not grow with the strip was typed as a total.
  wider: {group: section, meaning: on a wider strip, bind: {b_unit: main.b_unit + l_w}}

quantities:
  wall_type: {meaning: Kind of wall, choices: [bearing, nonbearing, basement],
      aliases: {foundation: basement, pool: nonbearing, tank: nonbearing}, input: geometry}
  l_w: {meaning: Length of the wall, kind: span, input: geometry, possible: 1 ft .. 200 ft, usual: 3 ft .. 100 ft, must: l_w > h}
  l_c: {meaning: Unsupported height, kind: span, input: geometry, usual: 3 ft .. 40 ft,
      agrees: [{holds: "not given(spans) or l_c >= MaxOver(l, spans)", text: It is the longest of the spans. Leave it out}]}
  b_unit: {symbol: b, meaning: Width of the strip, kind: length, input: geometry, possible: 1 in .. 120 in,
      default: {us: 12 in, si: 1 m}, assumed: Results for the strip are for this width.}
  restraint: {meaning: "Ends: braced with one or both restrained against rotation, braced and pinned, or unbraced",
      choices: [restrained, pinned, unbraced], input: geometry,
      agrees: [{holds: 'not (given(loads) or given(ends)) or (restraint == "unbraced" and (first_end == "free" or last_end == "free"))
                        or (restraint != "unbraced" and first_end != "free" and last_end != "free")',
                text: "Leave out `restraint`, and give `ends`: a free-standing wall has `[fixed, free]`"}]}
  wall_method: {meaning: "Method: the simplified one, or a strip in bending", choices: [simplified, strip], input: methods}
  curtains: {symbol: n_c, meaning: Curtains of bars, kind: count, whole: yes, input: reinforcement, possible: 1 .. 2, usual: 1 .. 2,
      must: 2*main.c_c + curtains*(main.d_b + horizontal.d_b) <= h}
  outer_bars: {meaning: Bars nearest the faces, choices: [horizontal, vertical], input: reinforcement,
      default: horizontal, assumed: The vertical bars have the lesser depth.}
  e_u: {symbol: e, meaning: Eccentricity of the resultant of the vertical and lateral loads, kind: offset,
      input: loads, usual: 0 in .. 12 in, must: not (given(e_u) and given(M_u))}
  M_plane: {symbol: "M_u,ip", meaning: Factored in-plane moment, kind: moment, input: loads, total: yes}
  rho_l: {meaning: Ratio of the vertical bars to the gross area, kind: ratio, override: at-most}
  rho_t: {meaning: Ratio of the horizontal bars to the gross area, kind: ratio, override: at-most}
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

amend:
  h: {meaning: Thickness of the wall, usual: 4 in .. 36 in}
  spans: {takes: [l]}
  b: {meaning: Loaded length, must: not given(b) or b == l_w}
  d:
    meaning: "Effective depth: of a single curtain, or for in-plane shear"
    possible: 0.5 in .. 2400 in
    usual: 2 in .. 1200 in
    must: [d <= 0.8*l_w,
           {holds: 'not given(d) or d >= h or not given(curtains) or curtains == 1', text: "It places a single curtain. For two, give the cover `c_c`"}]
    agrees:
      - {holds: 'd >= h or Min(d, h - d) - d_b/2 >= c_c - 0.125*inch', text: The curtain lies nearer a face than the cover `c_c` allows}
  ends: {meaning: "The base and the top: pinned, fixed or free"}
  w_c: {default: 150 pcf, assumed: Normalweight concrete.}
  exposure: {must: wall_type != "basement" or exposure != "interior"}
  c_c: {meaning: Clear cover to the outermost bars}
  P: {per_length: b_unit,
      agrees: [{holds: not given(l_w) or given(width) or P == 0 or wider.P != P,
                text: "A wall takes it per length, as in `2 kip/ft`. Divide a total by the length of the wall"}]}
  M: {per_length: b_unit,
      agrees: [{holds: not given(l_w) or given(width) or M == 0 or wider.M != M,
                text: "A wall takes it per length, as in `2 kip/ft`. Divide a total by the length of the wall"}]}
  M_other: {per_length: b_unit,
      agrees: [{holds: not given(l_w) or given(width) or M_other == 0 or wider.M_other != M_other,
                text: "A wall takes it per length, as in `2 kip/ft`. Divide a total by the length of the wall"}]}
  V: {per_length: b_unit,
      agrees: [{holds: not given(l_w) or given(width) or V == 0 or wider.V != V,
                text: "A wall takes it per length, as in `2 kip/ft`. Divide a total by the length of the wall"}]}
  V_lateral: {meaning: In-plane shear, per_length: b, total: yes}
  M_lateral: {meaning: In-plane moment, per_length: b, total: yes}
  width: {must: [{holds: 'given(P) or given(M)', text: "A pressure acts on the whole wall. Leave out `width`"}]}
  T: {if_unused: Torsion is not covered.}
  P_u: {meaning: "Factored axial load, with the wall's own weight", per_length: b, override: free,
      must: [{holds: 'not (given(P_u) and given(forces))', text: "With `forces`, give it in a row there"},
             {holds: 'not given(strip.top.P_u)', text: "Give it per length, without `strip.`"}]}
  M_u: {meaning: "Factored out-of-plane moment, from eccentricity and lateral load", override: free,
      must: [{holds: 'not (given(M_u) and given(forces))', text: "With `forces`, give it in a row there"},
             {holds: 'not (given(M_u) and wall_part == "strip")', text: "Give it per length, without `strip.`"}],
      agrees: [{holds: not given(M_s) or M_u <= 1.63*M_s, text: The service moment cannot cause it}]}
  V_u: {meaning: "Factored shear: in the plane of the wall, or across the strip", total: yes, override: free,
      must: [{holds: 'not (given(V_u) and wall_part == "strip" and (given(loads) or given(forces)))', text: "Give it as `V` in a row of `forces`"}],
      agrees: [{holds: wall_part == "whole" or (V_u >= 0.98*M_u/l_c and (bracing != "braced" or V_u >= 1.96*M_u/l_c)),
                text: "A moment needs a shear of at least 2 M/l, or M/l in a cantilever"}]}
  k_e: {must: not (given(k_e) and given(restraint)),
      agrees: [{holds: 'not (given(loads) or given(ends)) or (k_e >= 2 and (first_end == "free" or last_end == "free"))
                        or (k_e <= 1 and first_end != "free" and last_end != "free")',
                text: "Leave out `k_e`, and give `ends`: a free-standing wall has `[fixed, free]`"}]}

refusals:
  - {names: [l, L, H, l_u, support], text: "For the unsupported height write `l_c`, for the length `l_w`, and for the supports `ends`."}

checks:
  - {run: [proportions], when: given(l_w) and l_w <= 3*h}
  - {run: [other-loads], when: given(M_D) or given(M_L) or given(V_D) or given(V_L) or given(w_L) or given(w_u)}
  - {run: [other-anchorage], when: given(l_e) or given(l_lap)}
  - {run: [minimum-thickness], under: strength}
  - {run: [eccentricity, axial-compression], under: strength, when: wall_method == "simplified"}
  - {run: [interaction, untied-bars], in: [strip], under: strength, when: strip_check == "needed"}
  - run: [interaction]
    in: [strip.top]
    under: strength
    when: strip_check == "needed" and (given(loads) or given(forces) or M_plane_peak > 0)
  - {run: [interaction], in: [strip.reverse, strip.reverse.top], under: strength, when: strip_check == "needed" and bar_layout == "one-sided"}
  - {run: [stability, second-order], in: [strip], under: strength, when: strip_check == "needed" and strip.P_u_slender > 0}
  - {run: [shear], in: [strip], under: strength, when: strip_check == "needed"}
  - {run: [shear], in: [strip.reverse], under: strength, when: strip_check == "needed" and bar_layout == "one-sided" and (given(loads) or given(forces))}
  - run: [crack-spacing, crack-width, service-stress]
    in: [strip]
    under: service without earthquake
    when: strip_check == "needed"
    where: f_bar > 0
  - run: [crack-spacing, crack-width, service-stress]
    in: [strip.reverse]
    under: service without earthquake
    when: strip_check == "needed" and bar_layout == "one-sided"
    where: f_bar > 0
  - {run: [sustained-stress], in: [strip], under: sustained, when: strip_check == "needed"}
  - {run: [sustained-stress], in: [strip.reverse], under: sustained, when: strip_check == "needed" and bar_layout == "one-sided"}
  - {run: [in-plane-moment], under: strength, when: M_plane_peak > 0}
  - {run: [shear], under: strength, when: not (given(loads) or given(forces)) or V_u_peak > 0}
  - {run: [minimum-reinforcement, horizontal-reinforcement, maximum-spacing, horizontal-spacing], under: strength}
  - run: [curtains, clear-spacing, cover]
  - {run: [clear-spacing, cover, bar-modulus], in: [horizontal]}
  - run: [concrete-strength, bar-modulus, others]
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [proportions, other-loads, other-anchorage, eccentricity, axial-compression, stability, interaction, shear, in-plane-moment]
reserves: [M_u, V_u, P_u, P_n, phi, M_n, V_c, a, c, c_b, eps_f, eps_t, d]
optional: [bar-modulus, untied-bars, crack-spacing, crack-width, service-stress, sustained-stress]
figures: [wall]

warnings:
  - id: wall-of-one-storey
    when: given(V_u) and V_u > 0 and not given(M_plane)
    text: The in-plane moment is taken as the shear times the unsupported height. Where stories above add to it, give `M_plane`.
  - id: wall-earth-pressure
    when: wall_type == "basement" and not given(loads)
    text: The eccentricity or moment given must include the earth pressure.
  - id: wall-curtain-in-the-middle
    when: given(loads) and curtains == 1 and bar_layout == "centered"
    text: The single curtain is taken in the middle of the wall. To place it nearer the tension face, give its depth `d`.

not_checked:
  - Sliding at joints, and the floors and footings that hold the wall's ends
  - {text: Shear across the thickness, when: strip_check == "not-needed"}
  - {text: Horizontal spanning and ring tension; deflection; watertightness, when: given(loads)}
  - {text: Load combinations other than the one given. Less axial load means more eccentricity, when: not (given(loads) or given(forces))}
  - Concentrated loads, openings and the bars around them
  - Anchorage and splices of the bars, and ties around vertical bars
  - Fire resistance and seismic detailing
