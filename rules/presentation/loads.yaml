# Lists of loads and forces, and lines of spans.
routine: [spans, supports, first_end, last_end, l_total, b_load, w_1, w_2, x_1, x_2, P_1, M_1, w_added, w_live,
  moment_sign, face, plain_bars, start_held, end_held, I_e_mid, I_e_top, I_e_start, I_e_end, M_face,
  R_D, R_S, R_R, R_W, R_E, R_H, R_F]  # The tables of the analysis have these reactions.
drawings: {l_top_left: up, l_top_right: up}
quiet: [i_span, moment_sign]
explained: [line, M_other]
tabled: {combination: "", forces: "", loads: "", spans: "", supports: ""}
