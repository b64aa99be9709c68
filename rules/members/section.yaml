id: section
title: Rectangular section
about: One rectangular section with one layer of bars, under a given moment and shear.
default: yes
starter: section.yaml
inputs: [b, h, d, f_c, product, bar, A_f, A_s, fiber, exposure, f_fu_star, E_f, f_y, M_u, V_u, rupture_method]
quantities:
  b_w: {must: b_w <= b}
  d: {agrees: not given(c_c) or d <= h - c_c - d_b/2 + 0.125*inch}
  n_bars: {must: n_bars*d_b < b}
checks:
  - run: [flexure, minimum-strain]
  - {run: [shear], when: given(V_u) or given(V_D) or given(V_L)}
  - {run: [development], when: given(l_e)}
  - run: [concrete-strength, bar-modulus, others]
  - {run: [bar-strength], when: given(f_fu_star) and given(bar)}
  - {run: [axial-force], when: given(P_u) and P_u != 0}
optional: [minimum-strain, concrete-strength, bar-modulus, bar-strength]
figures: [section]
not_checked:
  - Minimum reinforcement, deflection, crack control, sustained stress and detailing, which need a member
  - Shear, unless a shear force is given
  - Axial force, torsion, fire and earthquake
