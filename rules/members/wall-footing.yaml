id: wall-footing
title: Wall footing
about: A strip footing of even thickness under the middle of a wall, reinforced or plain, checked on a length of one foot or one meter.
starter: wall-footing.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml,
       mechanics/foundation/soil-pressure.yaml, mechanics/foundation/cantilever.yaml,
       mechanics/foundation/spread.yaml, mechanics/foundation/wall-footing.yaml, mechanics/foundation/plain.yaml,
       aci-definitions/footing-bars.yaml, ibc/18-foundations.yaml]

inputs: [b_ftg, h, t_wall, wall_material, b, c_c, f_c, w_c, d_agg, plain, product, bar, s, anchorage, excess_reduction, shrinkage.bar,
         top.bar, fiber, f_fu_star, E_f, f_y, forces, P_D, P_L, sustained_live, q_over, q_a, mu, w_max, rupture_method,
         fire_rating, seismic_category, seismic_system]

contexts:
  shrinkage: {meaning: bars along the wall, bind: {b: b_ftg}}

quantities:
  b_ftg: {symbol: B, meaning: Width of the footing, kind: span, input: geometry, usual: 1 ft .. 20 ft}
  t_wall: {symbol: t_w, meaning: Thickness of the wall, kind: length, input: geometry, possible: 2 in .. 240 in, usual: 6 in .. 36 in,
      must: t_wall < b_ftg}
  wall_material: {meaning: Material of the wall, choices: [concrete, masonry], aliases: {cmu: masonry, block: masonry, brick: masonry},
      input: geometry, default: concrete, assumed: A masonry wall would bend the footing more.}
  P_D: {meaning: Dead load from the wall, kind: shear, input: loads, if_unused: Give it as a row of `forces`.}
  P_L: {meaning: Live load from the wall, kind: shear, input: loads, if_unused: Give it as a row of `forces`.}

amend:
  b: {meaning: Length of the strip, default: {us: 12 in, si: 1 m}, assumed: Results are for this length of wall.}
  h: {usual: 8 in .. 48 in}
  d: {agrees: d <= h - c_c - d_b/2 + 0.125*inch}
  n_bars: {agrees: not given(s) or (n_bars - 1)*s <= b}
  P: {per_length: b}
  M: {per_length: b}
  V: {per_length: b}

refusals:
  - names: [M_u, V_u, P_u, M_s, M_sus, q_u, w_u, w_D, w_L, "[MV]_[DL]"]
    member: wall-footing
    text: >
      The footing's own moment and shear are worked out. Give the wall's forces per length, as in
      `forces: [{type: dead, P: 3 kip/ft, M: 0.5 kip-ft/ft}]`, or with the name of a `combination` if they are factored.
  - {names: [l_ftg, l], member: wall-footing, text: Write `b_ftg` for the width of the footing. It is checked per length of wall.}
  - {names: [t, T], member: wall-footing, text: "Write `t_wall` for the thickness of the wall, and `h` for that of the footing."}
  - {names: [k], member: wall-footing, text: "Here `k` is the depth of the cracked neutral axis over d. The soil is given by `q_a` alone."}

places:
  bars:
    - {when: plain == "no"}
    - {in: [top], when: given(top.bar)}

checks:
  - {run: [soil-bearing], under: service}
  - {run: [overturning, sliding, uplift], under: service, when: given(forces)}
  - {run: [plain-flexure, plain-thickness], under: strength, when: plain == "yes"}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear, development], at: bars, under: strength}
  - {run: [top-bars], under: strength, when: given(forces) and not given(top.bar)}
  - {run: [plain-flexure], in: [top], under: strength, when: given(forces) and not given(top.bar), where: M_u > 0}
  - {run: [concrete-bearing], under: strength}
  - {run: [crack-spacing, crack-width, service-stress, product-service-stress], at: bars, under: service without earthquake,
     where: M_s > 0}
  - {run: [sustained-stress], at: bars, under: sustained}
  - {run: [maximum-spacing, clear-spacing, cover, bar-modulus], at: bars}
  - {run: [minimum-depth], when: plain == "no"}
  - {run: [shrinkage-reinforcement, shrinkage-spacing], when: plain == "no" and given(shrinkage.bar)}
  - {run: [concrete-strength, others], under: strength}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [soil-bearing, overturning, sliding, uplift, flexure, shear, top-bars, plain-flexure, development]
reserves: [M_u, V_u]
optional: [minimum-strain, crack-spacing, crack-width, service-stress, sustained-stress, product-service-stress, bar-modulus]
results: [{run: [shrinkage.A_ts_min, s_ts_max], when: plain == "no"}]
figures: [wall-footing]

warnings:
  - id: projection-too-short-for-bars
    when: plain == "no" and anchorage == "straight" and l_cant - c_c < 12*inch
    text: >
      The projection is too short to develop straight bars. If the concrete alone can carry it, give `plain: yes`
      and no bars across the footing.
  - id: long-bars-not-given
    when: plain == "no" and not given(shrinkage.bar)
    text: No bars along the wall are given (`shrinkage.bar`), so none are checked. The calculation states what they must provide.

not_checked:
  - Settlement, frost depth, buoyancy and the allowable soil pressure itself
  - A wall off the center of the footing, forces along the wall, and spanning under openings or over soft ground
  - The wall itself, its dowels, and the shape of the hooks
  - {text: The building code's limits on plain concrete in seismic design categories C to F, when: plain == "yes"}
