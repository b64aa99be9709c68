# The names that format 1 began with. This file is never edited.
# A user's folder that declares one of these where it could see it amends it. Any other name that it declares is its
# own, whatever we add later. A name that ends in a point is a context.

everywhere: [P_u, P_n, phi_P_n, phi_c, k_e, positive., negative., shrinkage., stirrup., dead., sustained., total.,
    l_n_adjacent, l_M, n_spans, end_support, M_o, l_n, girder, n_girders, w_fl, c_top, c_bottom, formwork, bar_shape,
    h_bar, x_bar, t_web, A_b_gross, A_f_gross, s_layers, d_cross, s_cross, A_cross, f_fu_star_cross, E_f_cross, C_pos,
    C_neg, C_w, x_neg, S_table, x_table, M_HL93, b_strip, P_wheel, IM, w_tire, l_tire, q_lane, gamma_D_other,
    gamma_L_other, M_u_other, d_ps, rho_main, rho_cross, rho_ps, E_f_ps, b_o_UW, V_c_UW, punching_method, f_cs, I_strip,
    pedestrians, deck_span_ratio, creep_check, aesthetics, bar_position, anchorage, coating, psi_t, psi_e, psi_s, psi_g,
    K_tr, c_bond, f_fr, f_fe, l_dh, l_st, l_lap, l_a, rho_f_ts, beta_d, d_c_max, eta, eps_fs, span_deflection_ratio,
    span_depth_cracked, reinforcement_level, cracking, support, l, q_SD, q_L, sustained_live, w_D, w_L, w_u, C_M, C_V,
    M_D, M_L, M_u, M_s, M_sus, M_a, V_D, V_L, V_u, f_c, w_c, modulus_formula, E_c, f_r, lambda, root_f_c, beta_1,
    eps_cu, d_agg, exposure, product, fiber, f_fu_star, E_f, C_E, f_fu, eps_fu, n_f, f_y, E_s, eps_ty, n_s, beta_col,
    column_position, alpha_s, l_col, b, b_w, h, d, c_c, d_c, A_g, I_g, y_t, bar, n_bars, s, d_b, A_b, F_fu_star, A_f,
    A_s, rho_f, rho_fb, rho_s, rho_b, rho_prime, A_f_min, A_s_min, A_ts_min, s_ts_max, h_min, span_ratio, c_c_min,
    s_clear, s_clear_min, M_cr, k, I_cr, gamma, I_e, I_e_span, inertia_method, K_1, Delta, Delta_L, duration, xi,
    lambda_Delta, Delta_LT, surface, attached, Delta_L_max, Delta_LT_max, f_fs, f_ss, f_fs_sus_max, k_b, beta_cr, s_max,
    w_crack, w_max, rupture_method, f_f, f_s, eps_f, eps_t, a, c, c_b, M_n, phi, phi_M_n, phi_v, lambda_s, V_c, phi_V_c,
    b_o, V_u_punching, V_c_punching, l_d, l_e]

checks: [aggregate-size, axial-compression, axial-force, axial-tension, bar-fit, bar-modulus, bar-spread, bar-strength,
    biaxial-load, bottom-cover, central-band, clear-spacing, concrete-strength, concrete-stress, cover, crack-spacing,
    crack-width, curtains, deck-strength, deck-thickness, deflection-live, deflection-long-term, development,
    eccentricity, factored-line-load, flange-width, flexure, horizontal-reinforcement, horizontal-spacing,
    in-plane-moment, interaction, lap-splice, layer-clearance, layer-spacing, maximum-reinforcement, maximum-spacing,
    minimum-depth, minimum-reinforcement, minimum-stirrups, minimum-strain, minimum-thickness, other-anchorage,
    other-loads, product-service-stress, proportions, punching, punching-wisconsin, service-stress, shear,
    shear-section, shrinkage-main-bars, shrinkage-reinforcement, shrinkage-spacing, single-span-inputs, slab-depth,
    slenderness, soil-bearing, stirrup-bend, stirrup-spacing, stirrup-tail, support-anchorage, sustained-stress,
    sustained-tension, tie-size, tie-spacing, top-cover, wide-stirrup-spacing]

editions:
  4eq-2021: [4eq-2021]
  aashto-gfrp-2008: [mechanics/common, mechanics/frp, products/frp, aashto-gfrp-2008]
  aci-318-05: [mechanics/common, mechanics/steel, products/steel, aci-318-05]
  aci-318-14: [mechanics/common, mechanics/steel, products/steel, aci-318-14]
  aci-318-19: [aci-318-19]
  aci-440.11-22: [mechanics/common, mechanics/frp, products/frp, aci-440.11-22]
  aci-440.1r-06: [mechanics/common, mechanics/frp, products/frp, aci-440.1r-06]
  aci-440.1r-15: [aci-440.1r-15]
  gridform-2011: [gridform-2011]
  hussain-2023: [hussain-2023]
  ospina-gross: [ospina-gross]

members:
  beam: [members/beam.yaml]
  bridge-deck: [members/bridge-deck.yaml, aashto-lrfd-2007, mechanics/deck]
  column: [members/column.yaml]
  footing: [members/footing.yaml]
  one-way-slab: [members/one-way-slab.yaml]
  section: [members/section.yaml]
  wall: [members/wall.yaml]

files:
  4eq-2021/00-left-to-aci-318.yaml: [V_n, s_t_max, C_c]
  4eq-2021/00-taken-from-aci-440.11.yaml: [slenderness_max, phi_t, P_o, P_nt, kappa, f_row]
  4eq-2021/04-columns.yaml: [s_v_max, f_ties, f_fd, eps_fd, P_n_max, f_fb, V_ties, V_u_bare, A_ties_min]
  4eq-2021/04-walls.yaml: [f_bars, V_n_max, rho_l_min, rho_t_min, V_bars, s_wall_max, s_l_max]
  aci-318-14/09-beams.yaml: [V_u_end, V_u_bare, A_v_min, s_v_max]
  aci-318-14/10-column-shear.yaml: [f_ties, V_ties, V_u_bare, A_ties_min, s_v_max, V_u_max]
  aci-318-14/10-columns.yaml: [slenderness_max, phi_t, P_o, P_n_max, P_nt, kappa, C_c, f_displaced, f_row]
  aci-318-14/11-walls.yaml: [f_bars, V_bars, V_n_max, V_n, rho_l_min, rho_t_req, rho_t_min, s_wall_max, s_l_max,
      s_t_max]
  aci-318-14/13-footings.yaml: [gamma_band]
  aci-318-14/22-beam-strength.yaml: [C_n, f_i, f_yt, V_s, V_u_max]
  aci-318-19/09-beams.yaml: [V_u_bare, V_u_end, A_fv_min, s_v_max]
  aci-318-19/10-column-shear.yaml: [f_ties, V_ties, V_u_bare, A_ties_min, s_v_max]
  aci-318-19/10-columns.yaml: [slenderness_max, phi_t, P_o, P_n_max, P_nt, kappa, C_c, f_displaced, f_row]
  aci-318-19/11-walls.yaml: [V_bars, V_n_max, f_bars, V_n, rho_l_min, rho_t_req, rho_t_min, s_wall_max, s_l_max,
      s_t_max]
  aci-318-19/13-footings.yaml: [gamma_band]
  aci-318-19/22-beam-strength.yaml: [C_n, f_i, f_yt, V_f, V_s, V_u_max]
  aci-440.11-22/09-beams.yaml: [V_u_bare, A_fv_min, V_u_end, s_v_max, l_thf]
  aci-440.11-22/10-column-shear.yaml: [f_ties, f_fb_star, f_fb, V_u_bare, V_u_max, V_ties, A_ties_min, s_v_max]
  aci-440.11-22/10-columns.yaml: [slenderness_max, phi_t, P_o, P_nt, f_fd, eps_fd, kappa, f_row, P_n_max, C_c]
  aci-440.11-22/11-walls.yaml: [f_bars, V_n_max, V_n, rho_l_min, rho_t_min, s_wall_max, V_bars, s_l_max, s_t_max]
  aci-440.11-22/13-footings.yaml: [gamma_band]
  aci-440.11-22/22-beam-strength.yaml: [f_fb_star, f_fb, f_fv, V_f, V_u_max, C_n, A_fv_s]
  aci-440.1r-06/00-beams.yaml: [V_u_end]
  aci-440.1r-06/00-footings.yaml: [gamma_band]
  aci-440.1r-06/08-beams.yaml: [r_eq, C_n]
  aci-440.1r-06/09-stirrups.yaml: [f_fb, f_fv, V_f, A_fv_s, A_fv_min, l_thf, V_u_max, V_u_bare, s_v_max]
  aci-440.1r-15/00-beams.yaml: [V_u_end]
  aci-440.1r-15/00-footings.yaml: [gamma_band]
  aci-440.1r-15/07-beams.yaml: [C_n, r_eq]
  aci-440.1r-15/08-stirrups.yaml: [f_fb, V_f, f_fv, A_fv_s, V_u_max, V_u_bare, A_fv_min, s_v_max, l_thf]
  mechanics/common/beam-section.yaml: [shape, bending, analysis, b_f, h_f, y_g, c_side, d_i, A_i, d_t, d_inner, I_bars,
      c_bar, b_req, gap_i, gap, A_cc, y_c]
  mechanics/common/beam-shear.yaml: [stirrups, d_v, legs, V_u_0, l_v, V_u_end, s_v_req, s_wide, x_wide, x_c, x_m]
  mechanics/frp/beam.yaml: [eps_c, T_n, bend_ratio, A_fv, phi_V_n, minimum_stirrups, s_v_area]
  mechanics/steel/beam.yaml: [eps_c, T_n, A_v, phi_V_n, minimum_stirrups, s_v_area]
  members/beam.yaml: [shape, bending, analysis, b_f, h_f, y_g, c_side, c_bar, b_req, layers, d_i, A_i, f_i, gap_i, gap,
      d_t, d_inner, I_bars, A_cc, y_c, C_n, T_n, eps_c, r_eq, w_SD, shear_at, V_u_0, V_u_end, stirrups, legs, angle,
      r_b, bend_ratio, l_tail, l_thf, d_v, A_fv, A_v, A_fv_min, A_v_min, A_fv_s, f_fb_star, f_fb, f_fv, f_yt, V_f, V_s,
      phi_V_n, V_u_max, V_u_bare, minimum_stirrups, s_v_max, s_v_area, s_v_req, s_wide, l_v, x_wide, x_c, x_m, bare.,
      layer.]
  members/bridge-deck.yaml: [S, cross., wheel.]
  members/column.yaml: [l_u, bracing, curvature, end_ratio, M_ratio, r_g, slenderness, slenderness_max, n_b, n_h,
      n_total, rows, j_row, d_row, n_row, d_edge, d_t, d_mean, A_st, P_o, P_n_max, phi_P_n_max, P_nt, phi_t, phi_P_nt,
      f_fd, eps_fd, kappa, eps_row, f_row, f_displaced, C_c, T_bars, M_bars, n_t, legs, A_ties, A_ties_min, f_fb_star,
      bend_ratio, f_fb, f_ties, V_ties, V_u_bare, V_u_max, s_v_max, lateral., row.]
  members/footing.yaml: [l_ftg, b_ftg, b_col, l_cant, b_bars, P_D, P_L, P_s, q_over, q_a, q_gross, q_u, gamma_band,
      lengthwise., crosswise.]
  members/wall.yaml: [wall_type, l_w, l_c, restraint, curtains, e_u, M_plane, rho_l, rho_t, rho_l_min, rho_t_min,
      rho_t_req, s_l_max, s_t_max, s_wall_max, f_fb_star, bend_ratio, f_fb, f_bars, V_bars, V_n, V_n_max, horizontal.]
  ospina-gross/00-quantities.yaml: [tension_stiffening, rho_ratio, service_ratio, statical_ratio, cracking_ratio,
      bond_duration, xi_ts, psi_1, psi_2, psi_m, Delta_m, span_depth_max, deflection_use, camber, Delta_use,
      Delta_use_max]
  ospina-gross/01-span-depth.yaml: [Delta_m, psi_2, psi_1, cracking_ratio, bond_duration, xi_ts, psi_m, span_depth_max]
  ospina-gross/03-deflection-limits.yaml: [Delta_use_max, Delta_use]

choices:
  aesthetics: [concern, no-concern]
  analysis: [closed-form, strain-compatibility]
  anchorage: [straight, hook]
  attached: [none, not-damageable, damageable]
  bar_position: [top, other]
  bar_shape: [round, grid]
  bending: [positive, negative]
  bracing: [braced, sway]
  coating: [uncoated, epoxy]
  column_position: [interior, edge, corner]
  cracking: [reduced, full]
  creep_check: [required, multi-girder]
  curvature: [single, double]
  deflection_use: [floor-vibration, drainage, plane-floor-total, plane-floor-incremental, sensitive-equipment, masonry-wall, movable-partition, thermal-movement, plaster-ceiling, unit-ceiling, adjacent-element, appearance]
  end_support: [unrestrained, integral]
  exposure: [interior, exterior]
  fiber: [glass, carbon, aramid]
  formwork: [removable, stay-in-place]
  girder: [steel, precast, monolithic]
  inertia_method: [per-level, full-load]
  minimum_stirrups: [provided, not-provided]
  modulus_formula: [normalweight, density]
  pedestrians: [none, limited, significant]
  punching_method: [both, wisconsin]
  reinforcement_level: [minimum, maximum]
  restraint: [restrained, pinned, unbraced]
  rupture_method: [balanced, equilibrium]
  shape: [rectangular, tee]
  shear_at: [support, d]
  stirrups: [none, vertical, inclined, spiral]
  support: [simple, one-end-continuous, both-ends-continuous, cantilever]
  surface: [floor, flat-roof]
  tension_stiffening: [none, branson, mc90]
  wall_type: [bearing, nonbearing, basement]
