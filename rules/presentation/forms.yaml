# What each member's form on the page shows, in the order of a drawing. docs/web.md explains the entries.
forms:
  beam:
    Spans: [support without spans, l without spans, spans, (span.bar), ends with spans, (support.bar)]
    Section: [b without b_w, h, c_c, (b_w), (b_f), (h_f), (d)]
    Concrete: [f_c, w_c, exposure, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar without layers, (n_bars) with bar, (s) with n_bars, negative.bar with spans or forces, (negative.n_bars), (layers)]
    Stirrups: [stirrup.bar, (stirrup.s) with stirrup.bar, legs, (s_wide), (f_fb_star) with product or E_f]
    Loads: [w_SD without loads or forces, w_L without loads or forces, loads without forces, load.type, load.w, load.P, load.at,
      load.start, load.end, forces without loads or spans, force.type, force.M, force.V, sustained_live]
    Limits: [attached]
  one-way-slab:
    Spans: [support without spans, l without spans, spans, (span.bar), ends with spans, (support.bar)]
    Section: [h, c_c, b, (negative.c_c), (d)]
    Concrete: [f_c, w_c, exposure, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, (s) with bar, negative.bar with spans, (negative.s) with negative.bar, shrinkage.bar, (shrinkage.s)]
    Loads: [q_SD without loads, q_L without loads, loads, load.type, load.q, load.P, load.at, load.start, load.end, sustained_live]
    Limits: [attached]
  section:
    Section: [b, d, (h), (support) with l, (l) with support]
    Concrete: [f_c, exposure]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, n_bars without s or A_f or A_s, s without n_bars or A_f or A_s, (A_f) with bar, (A_s) with bar, negative.bar with forces]
    Loads: [M_u without forces, V_u without forces, forces, force.type, force.M, force.V]
  column:
    Section: [b without diameter, h without diameter, diameter without b or h, c_c]
    Height: [l_u, bracing, (k_e), (Q), (second_order)]
    Concrete: [f_c, exposure, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, n_b without diameter, n_h without diameter, n_bars with diameter]
    Ties: [stirrups with diameter, stirrup.bar, (stirrup.s) with stirrup.bar, (legs), (f_fb_star) with product or E_f]
    Loads: [P_u without forces, M_u without forces, V_u without forces, (lateral.M_u), forces, force.type, force.P, force.M, force.V,
      force.reversible, sustained_live with forces]
  wall:
    Wall: [wall_type, h, l_c, ends, restraint without loads or forces or ends, l_w without loads or forces or ends, c_c]
    Concrete: [f_c, exposure, (w_c), (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      curtains, d with loads, bar, (s) with bar, horizontal.bar, (horizontal.s) with horizontal.bar, (f_fb_star) with product or E_f]
    Loads: [loads, load.type, load.density, load.q, load.start, load.end, forces, force.type, force.P, force.M,
      P_u per length without loads or forces or ends, e_u without loads or forces or ends, V_u without loads or forces or ends,
      (M_u) per length with P_u, sustained_live with loads or forces]
  retaining-wall:
    Stem: [h_soil, h, c_c]
    Base: [h_ftg, l_toe, l_heel, c_base, h_toe, h_key, t_key with h_key]
    Concrete: [f_c, w_c, exposure, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, (s) with bar, anchorage, excess_reduction, horizontal.bar, (horizontal.s) with horizontal.bar, curtains,
      heel.bar, (heel.s) with heel.bar, toe.bar, (toe.s) with toe.bar, shrinkage.bar, (shrinkage.s) with shrinkage.bar, (shrinkage.curtains)]
    Soil: [gamma_soil, efp, q_surcharge, (sustained_live), efp_passive, mu, q_a]
  footing:
    Footing: [l_ftg, b_ftg, h, c_c, l_col, b_col]
    Concrete: [f_c, w_c, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, (s) with bar, (n_bars) with s, anchorage, excess_reduction, (crosswise.bar), top.bar with forces]
    Loads: [P_D without forces, P_L without forces, forces, force.type, force.P, force.M, force.V, force.reversible, sustained_live]
    Soil: [q_over, q_a, mu with forces]
  wall-footing:
    Footing: [b_ftg, h, c_c, t_wall, wall_material]
    Concrete: [f_c, w_c, plain, (d_agg)]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, (f_y),
      bar, (s) with bar, anchorage, excess_reduction, shrinkage.bar, (top.bar)]
    Loads: [P_D without forces, P_L without forces, forces, force.type, force.P, force.M, force.V, sustained_live]
    Soil: [q_over, q_a, (mu)]
  bridge-deck:
    Girders: [girder, S, w_fl, n_girders]
    Deck: [h, c_top, c_bottom, formwork, (b)]
    Concrete: [f_c, w_c, exposure, d_agg]
    Bars: [product, (fiber) with product or E_f, (f_fu_star) with product or E_f, (E_f) with product or f_fu_star, bar, (s) with bar,
      (cross.bar) with bar, (cross.s) with bar]
    Loads: [q_SD, q_L, C_pos, C_neg]
    Limits: [pedestrians, aesthetics]
