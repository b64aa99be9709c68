id: retaining-wall
title: Retaining wall
about: A cantilever wall of even thickness behind level, drained backfill, checked on a length of one foot or one meter.
starter: retaining-wall.yaml
uses: [mechanics/foundation/soil-pressure.yaml, mechanics/foundation/cantilever.yaml, mechanics/foundation/plain.yaml,
       mechanics/foundation/retaining.yaml, aci-definitions/footing-bars.yaml, ibc/18-foundations.yaml]

inputs: [h_soil, h, h_ftg, l_toe, l_heel, h_toe, h_key, t_key, b, c_c, c_base, f_c, w_c, exposure, d_agg, product, bar, s, anchorage, l_lap,
         horizontal.bar, curtains, heel.bar, toe.bar, toe.plain, shrinkage.bar, excess_reduction, fiber, f_fu_star, E_f, f_y,
         gamma_soil, efp, q_surcharge, sustained_live, efp_passive, mu, q_a, w_max, rupture_method,
         fire_rating, seismic_category, seismic_system]

# What is given with no prefix is the stem's.
contexts:
  stem: {group: section, meaning: stem, own: [M_u, V_u, M_s, M_sus, l_e]}
  heel:
    group: section
    meaning: heel
    bind: {h: h_ftg, c_c: c_base, l_cant: l_heel, tension_face: '"top"', anchorage: '"straight"'}
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s, d, l_e, bar_position, plain, M_u, V_u, M_s, M_sus]
  toe:
    group: section
    meaning: toe
    bind: {h: h_ftg, c_c: c_base, l_cant: l_toe, tension_face: '"bottom"', anchorage: '"straight"'}
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s, d, l_e, bar_position, plain, M_u, V_u, M_s, M_sus]
  key: {group: section, meaning: key, bind: {h: t_key}, own: [M_u]}
  horizontal: {group: section, meaning: horizontal, own: [bar, s, n_bars, d_b, A_b, A_f, A_s]}
  shrinkage: {meaning: along the base, bind: {h: h_ftg}, own: [bar, s, n_bars, d_b, A_b, A_f, A_s, curtains]}
  reverse: {group: face, meaning: other face, own: [M_u]}
  upward: {group: face, meaning: above the base, bind: {anchorage: '"straight"', l_e: h_soil - c_c}}
  reduced: {meaning: reduced}
  nominal: {group: factors, meaning: nominal}
  surcharged: {group: surcharge, meaning: surcharged, bind: {q_heel: q_surcharge}}
  bare: {group: surcharge, meaning: no surcharge, bind: {M_surcharge: 0*kip*ft}}

quantities:
  h_soil: {symbol: h_s, meaning: Height of the stem and its backfill, kind: span, input: geometry, usual: 2 ft .. 25 ft,
      agrees: [{holds: h_soil == stem.h_soil, text: The stem holds the whole backfill. Give `h_soil` once}]}
  h_ftg: {symbol: h_b, meaning: Thickness of the base, kind: length, input: geometry, possible: 4 in .. 240 in, usual: 10 in .. 48 in}
  l_toe: {meaning: Length of the toe in front of the stem, kind: span, input: geometry, possible: 0 ft .. 100 ft, usual: 0 ft .. 15 ft}
  l_heel: {meaning: Length of the heel behind the stem, kind: span, input: geometry, possible: 0 ft .. 100 ft, usual: 0 ft .. 25 ft}
  h_toe: {meaning: Lasting depth of soil on the toe, kind: offset, input: geometry, usual: 0 in .. 60 in,
      default: 0 in, assumed: No soil on the toe is counted., must: h_toe < h_soil}
  h_key: {meaning: Depth of the key below the base, kind: offset, input: geometry, usual: 0 in .. 36 in,
      default: 0 in, assumed: The base has no key.}
  t_key: {meaning: Thickness of the key, kind: length, input: geometry, possible: 4 in .. 240 in, usual: 8 in .. 36 in,
      must: t_key <= l_base}
  c_base: {symbol: "c_c,b", meaning: Clear cover in the base, kind: length, input: geometry, possible: 0.5 in .. 12 in, usual: 3 in .. 4 in,
      default: 3 in, assumed: The base is cast against the ground.}
  curtains: {symbol: n_c, meaning: Faces with bars along the wall, kind: count, whole: yes, input: reinforcement,
      possible: 1 .. 2, usual: 1 .. 2, default: "1", assumed: Bars along the wall lie at one face only.}
  A_along: {symbol: A_h, meaning: Area of the bars along the wall, kind: bar-area}
  gamma_soil: {symbol: γ, meaning: Unit weight of the soil, unit: pcf, si: kN/m^3, input: loads,
      possible: 30 pcf .. 200 pcf, usual: 90 pcf .. 140 pcf}
  efp: {symbol: γ_a, meaning: Equivalent fluid density, unit: pcf, si: kN/m^3, input: loads,
      possible: 5 pcf .. 200 pcf, usual: 30 pcf .. 100 pcf}
  efp_passive: {symbol: γ_p, meaning: Passive equivalent fluid density, unit: pcf, si: kN/m^3, input: limits,
      possible: 0 pcf .. 1500 pcf, usual: 0 pcf .. 450 pcf, default: 0 pcf, assumed: No passive pressure is counted.}
  q_surcharge: {symbol: q, meaning: Live surcharge on the backfill, kind: area-load, input: loads, usual: 0 psf .. 600 psf}
  q_heel: {meaning: Surcharge whose weight is counted, kind: area-load}

amend:
  b: {meaning: Length of the strip, default: {us: 12 in, si: 1 m}, assumed: Results are for this length of wall.}
  h: {meaning: Thickness of the stem, usual: 6 in .. 36 in,
      agrees: [not given(heel.h) or heel.h <= h_ftg, not given(toe.h) or toe.h <= h_ftg]}
  c_c: {meaning: Clear cover in the stem, usual: 1.5 in .. 4 in}
  exposure: {must: exposure != "interior"}
  d: {agrees: d <= h - c_c - d_b/2 + 0.125*inch}
  n_bars: {agrees: n_bars*s <= 1.02*b}
  anchorage: {meaning: End of the stem's bars in the base, default: hook, assumed: The stem's bars must end in a standard hook.}
  sustained_live: {meaning: Part of the surcharge that is sustained}

refusals:
  - names: [M_u, V_u, P_u, M_s, M_sus, "[MVPw]_[DL]", w_u, forces, loads, P, M, V]
    member: retaining-wall
    text: The wall's forces are worked out from the soil and `q_surcharge`. Other loads on it are not covered.
  - {names: [q_L, q_over], member: retaining-wall, text: Write `q_surcharge` for the load on the backfill.}
  - {names: [H, l, l_c], member: retaining-wall, text: "Write `h_soil` for the height of the stem, and `h` for its thickness."}
  - names: [k, K, K_a, k_a, K_o, K_0, K_p, k_p]
    member: retaining-wall
    text: Give an earth pressure coefficient times the soil's unit weight, as `efp`, or as `efp_passive` in front of the wall.
  - names: [phi, c, gamma]
    member: retaining-wall
    text: Describe the soil by `gamma_soil`, `efp`, `mu` and `q_a`. Its angle of friction and its cohesion are not inputs.
  - {names: [B, L, b_ftg, l_ftg], member: retaining-wall, text: "The width of the base is `l_toe` plus `h` plus `l_heel`."}

rules:
  - id: retaining-exposure
    defines: exposure
    clause: Definition
    text: A retaining wall stands in the weather and against the ground.
    expr: '"exterior"'
    examples: [{expect: exterior}]

  - id: retaining-surcharge-beyond-heel
    defines: q_heel
    clause: Definition
    text: The surcharge may stop short of the heel, and push without weighing on it.
    expr: 0*psf
    examples: [{expect: 0 psf}]

  - id: heel-reverse-face
    defines: tension_face
    in: heel.reverse
    clause: Definition
    text: The heel has no bars at its bottom.
    expr: '"bottom"'
    examples: [{expect: bottom}]

  - id: toe-reverse-face
    defines: tension_face
    in: toe.reverse
    clause: Definition
    text: The toe has no bars at its top.
    expr: '"top"'
    examples: [{expect: top}]

  - id: retaining-service-moment
    defines: M_s
    clause: Statics
    text: The moment at the critical section under service load.
    expr: M_face
    examples: [{given: {M_face: 2 kip*ft}, expect: 2 kip*ft}]

  - id: retaining-sustained-moment
    defines: M_sus
    clause: Statics
    text: The moment at the critical section under sustained load.
    expr: M_face
    examples: [{given: {M_face: 2 kip*ft}, expect: 2 kip*ft}]

  - id: stem-bar-position
    defines: bar_position
    in: stem
    clause: Definition
    text: Vertical bars are not top bars.
    expr: '"other"'
    examples: [{expect: other}]

  - id: stem-embedment
    defines: l_e
    in: stem
    clause: Geometry
    text: The stem's bars reach the cover at the underside of the base.
    expr: h_ftg - c_base
    examples: [{given: {h_ftg: 15 in}, expect: 12 in}]

  - id: heel-embedment
    defines: l_e
    in: heel
    clause: Geometry
    text: The bars run the whole width of the base, and must develop on each side of the stem's face.
    expr: Min(l_heel, l_base - l_heel) - c_c
    examples:
      - {given: {l_heel: 4 ft, l_base: 7 ft}, expect: 33 in}
      - {given: {l_heel: 2 ft, l_base: 7 ft}, expect: 21 in}

  - id: toe-embedment
    defines: l_e
    in: toe
    clause: Geometry
    text: The bars run the whole width of the base, and must develop on each side of the stem's face.
    expr: Min(l_toe, l_base - l_toe) - c_c
    examples:
      - {given: {l_toe: 2 ft, l_base: 7 ft}, expect: 21 in}
      - {given: {l_toe: 4 ft, l_base: 7 ft}, expect: 33 in}

  - id: retaining-bars-along
    defines: A_along
    clause: Geometry
    text: The bars of each face, within the width of the strip.
    expr: curtains*A_b*b/s
    examples: [{given: {curtains: 2, A_b: 0.2 in^2, s: 8 in}, expect: 0.6 in^2}]

places:
  bars:
    - {in: [stem]}
    - {in: [heel], when: l_heel > 0 and heel.plain == "no"}
    - {in: [toe], when: l_toe > 0 and toe.plain == "no"}
  base-bars:
    - {in: [heel], when: l_heel > 0 and heel.plain == "no"}
    - {in: [toe], when: l_toe > 0 and toe.plain == "no"}
  plain-base:
    - {in: [heel], when: l_heel > 0 and heel.plain == "yes"}
    - {in: [toe], when: l_toe > 0 and toe.plain == "yes"}
  bare-faces:
    - {in: [heel.reverse], when: l_heel > 0}
    - {in: [toe.reverse], when: l_toe > 0 and toe.reverse.M_greatest > 0}
    - {in: [key], when: h_key > 0}

checks:
  - run: [overturning, sliding, soil-bearing]
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear, development], at: bars, under: strength}
  - {run: [development], in: [stem.upward], under: strength}
  - {run: [lap-splice], in: [stem], when: given(l_lap)}
  - {run: [plain-flexure, plain-thickness], at: plain-base, under: strength}
  - {run: [plain-flexure], at: bare-faces, under: strength, where: M_u > 0}
  - {run: [crack-spacing, crack-width, service-stress, product-service-stress], at: bars, under: service, where: M_s > 0}
  # Unless the job says how much of the surcharge stays, all of the service load does.
  - {run: [sustained-stress], at: bars, under: service, when: not given(sustained_live)}
  - {run: [sustained-stress], at: bars, under: sustained, when: given(sustained_live)}
  - {run: [maximum-spacing, clear-spacing, cover, bar-modulus], at: bars}
  - {run: [minimum-depth], at: base-bars}
  - run: [horizontal-reinforcement, horizontal-spacing]
  - {run: [base-reinforcement, shrinkage-spacing], when: given(shrinkage.bar)}
  - run: [concrete-strength]
  - {run: [others], at: bars, under: strength}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [overturning, sliding, soil-bearing, flexure, shear, plain-flexure, development]
reserves: [M_u, V_u]
optional: [minimum-strain, crack-spacing, crack-width, service-stress, sustained-stress, product-service-stress, bar-modulus]
results: [stem.l_st, shrinkage.A_ts_min, p_earth]
figures: [retaining-wall]

warnings:
  - id: base-bars-not-given
    when: not given(shrinkage.bar)
    text: No bars along the base are given (`shrinkage.bar`), so none are checked. The calculation states what they must provide.
  - id: key-without-passive-pressure
    when: h_key > 0 and efp_passive <= 0
    text: A key resists only through passive pressure. Give `efp_passive`.
  - id: retaining-base-lifts
    when: M_tipping < M_resisting and nominal.l_lift > 0
    text: The resultant lies outside the middle third, so part of the base lifts off under nominal loads.

not_checked:
  - Water behind the wall, sloping backfill, compaction, frost and earthquake
  - Loads on the stem other than the soil and its surcharge, such as a fence, a guardrail or a floor
  - Slope stability, settlement, the tilt and deflection of the wall, and the soil's properties themselves
  - The detailing of the joint between stem and base, the shape of the hooks, and cut-off bars
  - {text: Laps of the stem's bars with dowels, when: not given(l_lap)}
  - Drainage, joints along the wall, and corners
