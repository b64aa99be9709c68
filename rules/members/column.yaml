id: column
title: Column
about: A rectangular or round column, pile or drilled pier, short or slender, under axial force and moments about both axes.
starter: column.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml, mechanics/column, aci-definitions/column-strength.yaml,
       aci-definitions/round-column-strength.yaml, aci-definitions/column-sustained-load.yaml, aci-definitions/column-diagram.yaml]

inputs: [b, h, diameter, c_c, l_u, bracing, k_e, Q, second_order, f_c, exposure, d_agg, product, bar, n_b, n_h, n_bars,
         fiber, f_fu_star, E_f, f_y, stirrups, stirrup.bar, stirrup.s, legs, f_fb_star,
         forces, sustained_live, P_u, M_u, lateral.M_u, V_u, curvature, end_ratio, beta_dns, rupture_method,
         fire_rating, seismic_category, seismic_system]

contexts:
  lateral:
    group: section
    meaning: about the other axis
    own: [curvature, end_ratio, M_u, V_u, M_sus, legs, c, d, s_clear, A_f, A_s]
    bind: {axis: '"lateral"', b: main.h, n_b: main.n_h, n_h: main.n_b}

quantities:
  diameter: {symbol: D, meaning: Diameter of a round column, kind: length, input: geometry, possible: 4 in .. 240 in, usual: 8 in .. 96 in,
      must: [{holds: 'not (given(main.b) or given(main.h))', text: "A round column has no `b` or `h`. Leave them out"},
             {holds: 'not (given(main.n_b) or given(main.n_h) or given(main.rows))', text: "Count the bars of a round column with `n_bars` alone"}]}
  h_least: {symbol: "h_min", meaning: Least dimension of the column, kind: length}
  axis: {meaning: Axis of bending, choices: [main, lateral]}
  Q: {meaning: Stability index of the story, kind: number, input: loads, possible: 0 .. 0.99, usual: 0.01 .. 0.3, checked: yes,
      must: [{holds: 'not given(second_order)', text: "Give `Q` or `second_order`, not both"}],
      if_unused: "It counts only with `bracing: sway`."}
  second_order: {meaning: The story's sway is included in the moments, choices: [included], input: loads}

  curvature: {meaning: Curvature in which the end moments bend the column, choices: [single, double], input: loads,
      default: single, assumed: Single curvature has the stricter slenderness limit.}
  end_ratio: {symbol: "|M_1/M_2|", meaning: "Smaller end moment over the greater, without sign", kind: number, input: loads,
      possible: 0 .. 1, usual: 0 .. 1,
      agrees: [{holds: not (given(main.end_ratio) and given(forces)), text: "With `forces`, give `M_other` in each row in its place"}]}

  n_b: {meaning: "Bars along each face of width b, corners included", kind: count, whole: yes, input: reinforcement,
      possible: 2 .. 40, usual: 2 .. 12}
  n_h: {meaning: "Bars along each face of depth h, corners included", kind: count, whole: yes, input: reinforcement,
      possible: 2 .. 40, usual: 2 .. 12}
  s_face: {symbol: s_b, meaning: Clear distance between the bars of a face, kind: offset}
  stirrups: {meaning: Ties or a spiral, choices: [ties, spiral], aliases: {tied: ties, hoops: ties, vertical: ties},
      input: reinforcement, default: ties, assumed: No credit is taken for a spiral.,
      must: [{holds: 'stirrups == "ties" or given(diameter)', text: "A spiral needs a round column, with a `diameter`"}]}
  legs_min: {symbol: "n_legs,min", meaning: Legs of ties and crossties that the bars of a face need, kind: count}

  n_t: {meaning: Bars that count as tension bars for shear, kind: count}
  legs: {symbol: n_legs, meaning: Legs of each tie in the plane of bending, kind: count, whole: yes, input: reinforcement,
      possible: 2 .. 40, usual: 2 .. 8, default: "2", assumed: No credit is taken for crossties.,
      must: "not given(legs) or legs <= MaxOver(n_row, rows)"}
  A_ties: {override: at-most, symbol: A_v, meaning: Area of all legs of one tie, kind: area}
  A_ties_min: {symbol: "A_v,min", meaning: Least area of one tie for shear, kind: area}
  f_fb_star: {symbol: "f*_fb", meaning: Guaranteed strength of the bent part of a bar, kind: bar-strength, input: materials,
      usual: 30 ksi .. 250 ksi}
  bend_ratio: {symbol: "r_b/d_b", meaning: Inside radius of a bend over the bar diameter, kind: number, input: reinforcement,
      possible: 3 .. 100, usual: 3 .. 8, default: "3", assumed: The tightest bend that is allowed.}
  f_fb: {meaning: Design strength of the bent part of a bar, kind: bar-strength}
  f_ties: {symbol: f_t, meaning: Design stress of the ties in shear, kind: bar-stress}
  V_ties: {symbol: V_t, meaning: Nominal shear strength of the ties, kind: force}
  V_u_bare: {symbol: "V_u,0", meaning: Factored shear above which ties must serve as shear reinforcement, kind: force}
  V_u_max: {meaning: Greatest factored shear that the section may take, kind: force}
  s_v_max: {meaning: Greatest spacing of ties that serve as shear reinforcement, kind: length}

amend:
  b: {meaning: "Width of the column, across the plane of bending", usual: 8 in .. 96 in}
  h: {meaning: "Depth of the column, in the plane of bending", usual: 8 in .. 96 in}
  c_c: {meaning: Clear cover to the ties}
  l_u: {input: geometry, possible: 0 ft .. 500 ft, usual: 0 ft .. 40 ft}
  bracing: {meaning: "Bracing against sidesway: braced, in a story that sways, or a free-standing cantilever", input: geometry,
      aliases: {nonsway: braced, unbraced: sway, pole: cantilever, free-standing: cantilever}}
  k_e: {must: [bracing == "braced" or k_e >= 1, bracing != "cantilever" or k_e >= 2]}
  P_u: {must: [{holds: 'not (given(P_u) and given(forces))', text: "With `forces`, give it in a row there"}]}
  M_u: {meaning: Greater factored end moment that acts with the axial force, override: free, agrees: [],
      must: [{holds: 'not (given(M_u) and given(forces))', text: "With `forces`, give it in a row there"}]}
  V_u:
    override: free
    must: [{holds: 'not (given(V_u) and given(forces))', text: "With `forces`, give it in a row there"}]
    agrees:
      - {holds: V_u >= 0.8*V_u_least, text: "The moments need more shear than this. Give the shear that goes with them, or leave it out"}
      - {holds: bracing != "cantilever" or M_u >= V_u*l_u/3, text: Give as `M_u` the moment at the base of the cantilever}
  n_bars: {meaning: Number of bars, possible: 3 .. 156, usual: 4 .. 60,
      must: [given(diameter) or n_bars == n_total, not given(diameter) or n_bars <= 78]}
  rows: {input: reinforcement}
  d_row: {input: reinforcement, must: d_edge - 0.125*inch <= d_row <= h - d_edge + 0.125*inch}
  n_row: {whole: yes, input: reinforcement, possible: 2 .. 40, usual: 2 .. 12}
  d_edge: {must: [2*d_edge < h, 2*d_edge < b]}
  s: {meaning: Spacing between centers}
  A_st: {override: at-most}
  A_f: {meaning: Area of the FRP tension bars for shear, must: A_f <= n_t*A_b}
  A_s: {meaning: Area of the tension steel for shear, must: A_s <= n_t*A_b}

conditions:
  bent_laterally: (given(forces) or given(lateral.M_u)) and lateral.M_u_peak > 0
  sheared_laterally: (given(forces) or given(lateral.M_u) or given(lateral.V_u)) and lateral.V_u_peak > 0

refusals:
  - {names: [D], text: "For a round column write `diameter`, and for the depth of a rectangle `h`."}
  - {names: [l, L, H, l_c], text: For the unsupported length write `l_u`.}

checks:
  - {run: [other-loads], when: given(M_D) or given(M_L) or given(w_L) or given(w_u)}
  - {run: [other-anchorage], when: given(l_e) or given(l_lap)}
  - {run: [biaxial-load], when: given(rows) and bent_laterally}
  - {run: [slenderness], under: strength, when: not given(forces)}
  - {run: [slenderness], in: [lateral], under: strength, when: not given(forces)}
  - {run: [axial-compression, axial-tension, interaction], under: strength}
  - run: [least-moment]
    in: [lateral]
    under: strength
    when: not given(diameter) and lateral.P_u_slender > 0
  # With forces these come later, since a name such as M_u stands for the combination of the first check that reads it.
  - {run: [slenderness], under: strength, when: given(forces)}
  - {run: [slenderness], in: [lateral], under: strength, when: given(forces)}
  - {run: [stability, second-order], under: strength, when: P_u_slender > 0 or (given(Q) and bracing == "sway")}
  - {run: [stability, second-order], in: [lateral], under: strength, when: lateral.P_u_slender > 0}
  - {run: [sustained-tension], when: P_u_tension > 0}
  - {run: [creep-rupture], under: strength, when: sustained_forces != "from-rows"}
  - {run: [creep-rupture], under: sustained, when: sustained_forces == "from-rows"}
  - run: [creep-rupture]
    in: [lateral]
    under: strength
    when: sustained_forces != "from-rows" and not given(diameter) and bent_laterally
  - run: [creep-rupture]
    in: [lateral]
    under: sustained
    when: sustained_forces == "from-rows" and not given(diameter) and bent_laterally
  - run: [shear, shear-section, minimum-stirrups, stirrup-spacing]
    under: strength
    when: (given(V_u) or given(V_D) or given(V_L) or V_u_peak > 0) and not (given(diameter) and sheared_laterally)
  - run: [shear, shear-section, minimum-stirrups, stirrup-spacing]
    in: [lateral]
    under: strength
    when: not given(diameter) and sheared_laterally
  - run: [shear, shear-section, minimum-stirrups, stirrup-spacing]
    in: [resultant]
    under: strength
    when: given(diameter) and sheared_laterally
  - {run: [biaxial-shear], under: strength, when: not given(diameter) and sheared_laterally and V_u_peak > 0}
  - {run: [torsion], under: strength, when: (given(forces) or given(T_u)) and T_u_peak > 0}
  - run: [minimum-reinforcement, maximum-reinforcement, clear-spacing, tie-size, tie-spacing]
  - {run: [crossties], when: given(legs) and not (given(diameter) or given(rows))}
  - {run: [crossties], in: [lateral], when: given(lateral.legs) and not (given(diameter) or given(rows))}
  - {run: [bar-count], when: given(diameter)}
  - {run: [spiral-ratio, spiral-pitch, spiral-clearance], when: given(stirrups) and stirrups == "spiral"}
  - run: [cover, concrete-strength, bar-modulus]
  - {run: [bar-modulus], in: [stirrup]}
  - run: [others]
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [other-loads, other-anchorage, biaxial-load, slenderness, stability, axial-compression, axial-tension, interaction,
               shear, torsion]
reserves: [M_u, V_u, P_u, phi, M_n, V_c, a, c, c_b, eps_f, eps_t, d]
optional: [creep-rupture, sustained-tension, bar-modulus, biaxial-shear]
results: [legs_min, lateral.legs_min]
figures: [column]

warnings:
  - id: column-in-tension
    when: P_u_tension > 0
    text: The column is in net tension. Its splices and anchorage are not checked.
  - id: column-needs-crossties
    when: not given(diameter) and ((legs_min > 2 and not given(legs)) or (lateral.legs_min > 2 and not given(lateral.legs)) or (given(rows) and n_total > 4))
    text: Bars between the corners need crossties. Give `legs` and `lateral.legs` to have their number checked.
  - id: column-in-the-ground
    when: given(exposure) and exposure == "cast-against-earth"
    text: >
      A pile or pier is checked as a column. The building code's lower limits on the stress in a deep foundation,
      and the strength of the soil, are not checked.

not_checked:
  - Splices, dowels and joints; the hooks and laps of the ties
  - {text: A greater moment between the ends than at them, when: given(forces) or given(end_ratio)}
  - {text: Load combinations other than the one given. Less axial force can mean less strength, when: not given(forces)}
  - {text: Shear other than that which the end moments need, when: not (given(forces) or given(V_u))}
  - {text: Torsion, when: not (given(forces) or given(T_u))}
  - {text: The limit on the story's second-order moments, when: given(second_order)}
  - {text: Drift and the stiffness of the base, when: bracing != "braced"}
  - Crack width and deflection
  - Fire resistance and seismic detailing
