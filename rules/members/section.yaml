id: section
title: Rectangular section
about: One rectangular section with one layer of bars, under a given moment and shear.
default: yes
starter: section.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml, mechanics/spans/faces.yaml, mechanics/spans/own-forces.yaml,
       mechanics/spans/section.yaml]
inputs: [b, h, d, f_c, product, bar, A_f, A_s, fiber, exposure, f_fu_star, E_f, f_y, M_u, V_u, forces, negative.bar, rupture_method]
amend:
  b_w: {must: b_w <= b}
  d: {agrees: not given(c_c) or d <= h - c_c - d_b/2 + 0.125*inch}
  n_bars: {must: n_bars*d_b < b}

places:
  sections:
    - when: not given(forces)
    - {in: [positive, negative, root], when: given(forces),
       where: (face == "given" and (M_u > 0 or V_u > 0)) or (face == "none" and moment_sign > 0 and M_u == 0 and V_u > 0)}
checks:
  - {run: [flexure], in: [positive, negative], when: given(forces), where: face == "none" and M_u > 0}
  - {run: [flexure, minimum-strain], at: sections}
  - {run: [shear], at: sections, where: given(V_u) or given(V_D) or given(V_L) or (given(forces) and V_u > 0)}
  - {run: [development], at: sections, where: given(l_e)}
  - {run: [lap-splice], at: sections, where: given(l_lap)}
  - run: [concrete-strength]
  - {run: [bar-modulus, others], at: sections}
  - {run: [bar-strength], at: sections, when: given(f_fu_star) and given(bar)}
  - {run: [axial-force], when: given(P_u) and P_u != 0}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [flexure, shear, axial-force, development, lap-splice]
optional: [minimum-strain, concrete-strength, bar-modulus, bar-strength]
results:
  - {run: [positive.M_u, negative.M_u], when: given(forces)}
figures: [section]
not_checked:
  - Minimum reinforcement, deflection, crack control, sustained stress and detailing, which need a member
  - {text: Shear, when: not (given(V_u) or given(V_D) or given(V_L) or (given(forces) and V_u > 0))}
  - {text: Development, when: not given(l_e)}
  - Axial force
  - Torsion
  - Fire resistance
  - Seismic detailing
