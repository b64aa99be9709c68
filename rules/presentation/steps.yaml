# What the standard report folds, tables and rounds. docs/reports.md describes the keys.
routine: [C_M, C_V, C_w, K_1, M_a, I_e_span, b, b_w, d_v, d_t, c_c, shape, analysis, stirrups, minimum_stirrups, bending,
  bar_position, rows, n_row, V_u_0, l_M, c, a, eps_c, A_fv_s, s_v_req]
explained: [Delta_L, Delta_LT, M_ratio, k_e, V_u_punching, q_gross]
materials: [E_c, f_r, lambda, root_f_c, eps_cu, d_b, A_b, F_fu_star, f_fu_star, E_f, C_E, f_fu, eps_fu, n_f,
  f_fb_star, f_fb, f_y, E_s, eps_ty, n_s]
drawings: {bar: exact, c_c: exact, l_d: up, l_dh: up, l_st: up, l_thf: up, s_wide: down, s_v_max: down, x_c: up, x_wide: up, x_m: up,
  A_ts_min: exact, s_ts_max: down}
tabled: {level: M_a, section: "", layers: d_i, rows: d_row}
quiet: [j_row, n_bars, layers, rows, duration, phi_P_nt, c_c, d_agg]
limits:
  aggregate-size: greatest
  bar-fit: least
  bar-modulus: least
  bar-strength: least
  bottom-cover: least
  clear-spacing: least
  concrete-strength: least
  cover: least
  curtains: least
  deck-strength: least
  deck-thickness: least
  eccentricity: greatest
  flange-width: greatest
  horizontal-reinforcement: least
  horizontal-spacing: greatest
  layer-clearance: least
  layer-spacing: least
  maximum-reinforcement: greatest
  maximum-spacing: greatest
  minimum-depth: least
  minimum-reinforcement: least
  minimum-thickness: least
  shrinkage-main-bars: least
  shrinkage-reinforcement: least
  shrinkage-spacing: greatest
  slenderness: greatest
  stirrup-bend: least
  stirrup-spacing: greatest
  stirrup-tail: least
  tie-size: least
  tie-spacing: greatest
  top-cover: least
  wide-stirrup-spacing: greatest
