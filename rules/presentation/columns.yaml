# How the standard report shows columns and walls.
routine: [A_block, y_block, I_block, h_least, p_cp, n_t, d_mean, axis, bending, bar_layout, turn, steps_row, n_ring, k_ns, M_2, M_m, delta_s,
  delta_total, P_u_long, P_u_slender, P_u_tension, V_u_peak, M_u_peak, T_u_peak, M_plane_peak, length_effects, n_e, P_a, M_e, M_sus_other,
  sustained_forces, shows_sustained, V_u_least, e_kern, s_face, wall_part, wall_method, strip_check, M_excess, V_face, height, face,
  face_sign, P_share, M_span, V_span, l_u, bracing, M_sideways, M_sideways_other, M_sideways_lateral]
explained: [U_M, M_res, V_u_least, M_sway, P_a]
drawings: {legs_min: exact}
tabled: {turn: "", height: "", face: ""}
quiet: [steps_row, axis, bar_layout, wall_part, height, face, A_block, P_u_slender, M_plane_peak, M_sus_other, sustained_forces, bending]
limits:
  bar-count: least
  crossties: least
  in-plane-moment: greatest
  second-order: greatest
  spiral-clearance: least
  spiral-pitch: greatest
  spiral-ratio: least
  torsion: greatest
conditions:
  length_effects == "magnified": [the member is slender, the member is short]
  length_effects == "neglected": [the member is short, the member is slender]
  M_e > P_a*e_kern: [part of the section is in tension, the whole section is in compression]
  M_e <= P_a*e_kern: [the whole section is in compression, part of the section is in tension]
