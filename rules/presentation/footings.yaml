# How the standard report shows footings and retaining walls.
routine: [l_base, b_base, c_col, side, tension_face, exposure, d_p, A_ftg, A_1, M_face, V_face, x_M, q_heel, x_q, l_lift, gamma_D,
  column_position, beta_col, b_bars, h_plain, H_wall, q_slope, W_q]
explained: [l_contact, M_resisting, H_sliding, H_resisting, M_sc, x_V]
tabled: {surcharge: M_cant, face: "", factors: ""}
quiet: [side, tension_face, plain, forces]
limits:
  base-reinforcement: least
  plain-thickness: least
subjects: {wall_material: the wall}
choices:
  wall_material: {concrete: of concrete, masonry: of masonry}
conditions:
  l_contact >= l_base: [the whole base bears, part of the base lifts off]
  l_contact < l_base: [part of the base lifts off, the whole base bears]
  excess_reduction == "yes": [only the stress that is needed is developed, the whole strength is developed]
