id: wall-footing
title: Wall footing
about: A strip footing of even thickness under the middle of a wall, reinforced or plain, checked on a length of one foot or one meter.
starter: wall-footing.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml,
       mechanics/foundation/soil-pressure.yaml, mechanics/foundation/cantilever.yaml,
       mechanics/foundation/spread.yaml, mechanics/foundation/plain.yaml, aci-definitions/footing-bars.yaml, ibc/18-foundations.yaml]

inputs: [b_ftg, h, t_wall, wall_material, c_c, f_c, w_c, d_agg, plain, product, bar, s, anchorage, excess_reduction, shrinkage.bar,
         top.bar, fiber, f_fu_star, E_f, f_y, forces, P_D, P_L, sustained_live, q_over, q_a, mu, w_max, rupture_method]

contexts:
  shrinkage: {meaning: bars along the wall, bind: {b: b_ftg}}

quantities:
  b: {meaning: Length of the strip, default: {us: 12 in, si: 1 m}, assumed: Results are for this length of wall.}
  b_ftg: {symbol: B, meaning: Width of the footing, kind: span, input: geometry, usual: 1 ft .. 20 ft}
  h: {usual: 8 in .. 48 in}
  t_wall: {symbol: t_w, meaning: Thickness of the wall, kind: length, input: geometry, possible: 2 in .. 240 in, usual: 6 in .. 36 in,
      must: t_wall < b_ftg}
  wall_material: {meaning: Material of the wall, choices: [concrete, masonry], aliases: {cmu: masonry, block: masonry, brick: masonry},
      input: geometry, default: concrete, assumed: A masonry wall would bend the footing more.}
  bar: {meaning: Size of the bars across the footing}
  n_bars: {agrees: not given(s) or (n_bars - 1)*s <= b}
  P: {per_length: b}
  M: {per_length: b}
  V: {per_length: b}
  P_D: {meaning: Dead load from the wall, kind: shear, input: loads, must: not (given(P_D) and given(forces))}
  P_L: {meaning: Live load from the wall, kind: shear, input: loads, must: not (given(P_L) and given(forces))}

rules:
  - id: strip-footing-length
    defines: l_base
    clause: Geometry
    text: The footing bends across its width.
    expr: b_ftg
    examples: [{given: {b_ftg: 3 ft}, expect: 3 ft}]

  - id: strip-footing-strip
    defines: b_base
    clause: Geometry
    text: The footing is worked as a strip.
    expr: b
    examples: [{given: {b: 12 in}, expect: 1 ft}]

  - id: strip-footing-area
    defines: A_ftg
    clause: Geometry
    text: The base of the strip.
    expr: b_ftg*b
    examples: [{given: {b_ftg: 3 ft}, expect: 3 ft^2}]

  - id: strip-footing-force
    defines: P_col
    clause: Statics
    text: The wall's forces in this combination.
    when: given(forces)
    combine: {forces: P}

  - id: strip-footing-gravity-force
    defines: P_col
    clause: Statics
    text: The wall's dead and live load in this combination.
    when: not given(forces)
    combine: {dead: P_D, live: P_L}

  - id: strip-footing-moment
    defines: M_col
    clause: Statics
    text: The wall's moments, which bend the footing across its width.
    when: given(forces)
    combine: {forces: M}

  - id: strip-footing-no-moment
    defines: M_col
    clause: Statics
    text: Dead and live load act at the center of the wall.
    when: not given(forces)
    expr: 0*kip*ft
    examples: [{expect: 0 kip*ft}]

  - id: strip-footing-shear
    defines: V_col
    clause: Statics
    text: The wall's shears across its thickness.
    when: given(forces)
    combine: {forces: V}

  - id: strip-footing-no-shear
    defines: V_col
    clause: Statics
    text: Dead and live load are vertical.
    when: not given(forces)
    expr: 0*kip
    examples: [{expect: 0 kip}]

  - id: strip-footing-sliding-force
    defines: H_sliding
    clause: Statics
    text: The footing may slide either way.
    expr: Abs(V_col)
    examples: [{given: {V_col: -2 kip}, expect: 2 kip}]

  - id: strip-footing-gross-pressure
    defines: q_gross
    clause: Statics
    text: The pressure is greatest at the edge toward which the moment turns.
    expr: q_max
    examples: [{given: {q_max: 3 ksf}, expect: 3 ksf}]

  - id: strip-footing-face-moment
    defines: M_face
    clause: Statics
    text: The moment in the projection.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-face-shear
    defines: V_face
    clause: Statics
    text: The shear in the projection.
    expr: V_cant
    examples: [{given: {V_cant: 2 kip}, expect: 2 kip}]

  - id: strip-footing-service-moment
    defines: M_s
    clause: Statics
    text: The moment at the critical section under service load.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-sustained-moment
    defines: M_sus
    clause: Statics
    text: The moment at the critical section under sustained load.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-embedment
    defines: l_e
    clause: Geometry
    text: The bars run from the critical section to the cover at the edge.
    expr: l_cant - c_c
    examples: [{given: {l_cant: 24 in, c_c: 3 in}, expect: 21 in}]

  - id: strip-footing-long-bar-spacing
    defines: s
    in: shrinkage
    clause: Geometry
    text: The bars along the wall are spread evenly within the cover.
    when: given(n_bars)
    requires: {holds: n_bars >= 2, text: At least two bars must run along the wall}
    expr: (b_ftg - 2*c_c - d_b)/(n_bars - 1)
    examples:
      - {given: {b_ftg: 20 in, c_c: 3 in, shrinkage.d_b: 1 in, shrinkage.n_bars: 2}, expect: 13 in}

  - id: strip-footing-loaded-area
    defines: A_1
    clause: Geometry
    text: The wall bears on its whole thickness.
    expr: t_wall*b
    examples: [{given: {t_wall: 8 in}, expect: 96 in^2}]

  - id: strip-footing-spread
    defines: spread_ratio
    clause: Geometry
    text: The footing is no longer than the wall, so it does not confine the loaded area on all sides.
    expr: "1"
    examples: [{expect: 1}]

  - id: strip-footing-bearing-force
    defines: B_u
    clause: Statics
    text: Only a downward force bears on the concrete.
    expr: Max(P_col, 0)
    examples: [{given: {P_col: 9 kip}, expect: 9 kip}]

checks:
  - {run: [soil-bearing], under: service}
  - {run: [overturning, sliding, uplift], under: service, when: given(forces)}
  - {run: [plain-flexure, plain-thickness], under: strength, when: plain == "yes"}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear, development], under: strength, when: plain == "no"}
  - {run: [concrete-bearing], under: strength}
  - {run: [crack-spacing, crack-width, service-stress, product-service-stress], under: service without earthquake,
     where: M_s > 0, when: plain == "no"}
  - {run: [sustained-stress], under: sustained, when: plain == "no"}
  - {run: [maximum-spacing, clear-spacing, minimum-depth, cover, bar-modulus], when: plain == "no"}
  - {run: [shrinkage-reinforcement, shrinkage-spacing], when: plain == "no" and given(shrinkage.bar)}
  - {run: [top-bars], under: strength, when: given(forces) and not given(top.bar)}
  - {run: [plain-flexure], in: [top], under: strength, when: given(forces) and not given(top.bar)}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear, development], in: [top], under: strength, when: given(top.bar)}
  - {run: [crack-spacing, crack-width, service-stress, product-service-stress], in: [top], under: service without earthquake,
     where: M_s > 0, when: given(top.bar)}
  - {run: [sustained-stress], in: [top], under: sustained, when: given(top.bar)}
  - {run: [maximum-spacing, clear-spacing, cover], in: [top], when: given(top.bar)}
  - {run: [concrete-strength, others], under: strength}
optional: [minimum-strain, crack-spacing, crack-width, service-stress, sustained-stress, product-service-stress, bar-modulus]
results: [shrinkage.A_ts_min, s_ts_max]
figures: [wall-footing]

warnings:
  - id: long-bars-not-given
    when: plain == "no" and not given(shrinkage.bar)
    text: No bars along the wall are given (`shrinkage.bar`), so none are checked. The calculation states what they must provide.

not_checked:
  - Settlement, frost depth, buoyancy and the allowable soil pressure itself
  - A wall off the center of the footing, forces along the wall, and spanning under openings or over soft ground
  - The wall itself, its dowels, and the shape of the hooks
  - {text: The building code's limits on plain concrete in seismic design categories C to F, when: plain == "yes"}
