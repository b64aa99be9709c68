id: footing
title: Spread footing
about: A square or rectangular footing of even thickness, under the forces of one rectangular concrete column at its center.
starter: footing.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/forces.yaml,
       mechanics/foundation/soil-pressure.yaml, mechanics/foundation/cantilever.yaml,
       mechanics/foundation/spread.yaml, mechanics/foundation/column-footing.yaml, mechanics/foundation/plain.yaml,
       aci-definitions/footing-bars.yaml, ibc/18-foundations.yaml]

inputs: [l_ftg, b_ftg, h, l_col, b_col, c_c, f_c, w_c, d_agg, product, bar, s, crosswise.bar, top.bar, anchorage, excess_reduction,
         fiber, f_fu_star, E_f, f_y, P_D, P_L, forces, sustained_live, q_over, q_a, mu, w_max, rupture_method,
         fire_rating, seismic_category, seismic_system]

# Outside these two contexts, d and the bar ratio are the means of both directions, as punching needs them.
contexts:
  lengthwise:
    group: section
    meaning: lengthwise, lower bars
    bind: {b: b_ftg, rho_f: A_f/(b*d)}
    own: [M_u, V_u, M_s, M_sus, l_e]
  crosswise:
    group: section
    meaning: crosswise, upper bars
    bind: {b: l_ftg, rho_f: A_f/(b*d), l_base: b_ftg, b_base: l_ftg, c_col: b_col, b_2: l_col + d_p}
    own: [M_u, V_u, M_s, M_sus, l_e]

quantities:
  l_ftg: {symbol: L, meaning: "Length of the footing, its longer side", kind: span, input: geometry, usual: 2 ft .. 30 ft}
  b_ftg: {symbol: B, meaning: "Width of the footing, its shorter side", kind: span, input: geometry, usual: 2 ft .. 30 ft,
      must: b_ftg <= l_ftg}
  b_col: {meaning: Side of the column along the footing's width, kind: length, input: geometry,
      possible: 2 in .. 600 in, usual: 8 in .. 72 in, must: b_col < b_ftg}
  b_bars: {meaning: Width between the centers of the outermost bars, kind: length}
  P_D: {meaning: Dead load from the column, kind: force, input: loads, if_unused: Give it as a row of `forces`.}
  P_L: {meaning: Live load from the column, kind: force, input: loads, if_unused: Give it as a row of `forces`.}
  P_s: {meaning: Service load from the column, kind: force, input: loads, agrees: P_s >= P_D + P_L}
  q_u: {meaning: Net factored soil pressure, kind: area-load, unit: ksf, possible: 0 ksf .. 300 ksf, usual: 0.5 ksf .. 30 ksf,
      agrees: q_u*l_ftg*b_ftg >= P_s}
  gamma_band: {symbol: γ_s, meaning: Share of the crosswise bars that the central band needs, kind: reduction}

amend:
  d: {agrees: d <= h - c_c - d_b/2 + 0.125*inch}
  l_col: {must: l_col < l_ftg}
  h: {usual: 10 in .. 72 in}
  c_c: {must: [c_c > 0, not given(crosswise.c_c) or crosswise.c_c >= lengthwise.c_c + lengthwise.d_b]}
  n_bars: {possible: 2 .. 500}
  P_u: {meaning: Factored load from the column, possible: 0 kip .. 1e5 kip, agrees: P_u >= P_s,
      must: not (given(P_u) and given(forces))}
  M_u:
    override: at-most
    if_unused: The footing's own moments and shears are worked out. Give the column's under `forces`.
    agrees: [{holds: given(forces) or M_u >= 0.98*q_u*b*l_cant**2/2, text: Give a moment from the column under `forces`}]
  V_u: {override: at-most, agrees: [], if_unused: Give the column's forces under `forces`.}
  M_s: {override: at-most, agrees: [], if_unused: Give the column's forces under `forces`.}
  M_sus: {override: at-most, agrees: [], if_unused: Give the column's forces under `forces`.}
  M_D: {agrees: [], if_unused: Give the column's forces under `forces`.}
  M_L: {agrees: [], if_unused: Give the column's forces under `forces`.}
  V_D: {agrees: [], if_unused: Give the column's forces under `forces`.}
  V_L: {agrees: [], if_unused: Give the column's forces under `forces`.}

refusals:
  - {names: [plain], member: footing, text: A plain footing is covered only under a wall. Give bars.}
  - {names: [l], member: footing, text: "Write `l_ftg` for the length of the footing, and `b_ftg` for its width."}

rules:
  - id: footing-base-length
    defines: l_base
    clause: Geometry
    text: The moment M bends the footing along its length.
    expr: l_ftg
    examples: [{given: {l_ftg: 6 ft}, expect: 6 ft}]

  - id: footing-base-width
    defines: b_base
    clause: Geometry
    text: The moment M bends the footing along its length.
    expr: b_ftg
    examples: [{given: {b_ftg: 5 ft}, expect: 5 ft}]

  - id: footing-column-side
    defines: c_col
    clause: Geometry
    text: The moment M bends the footing along its length.
    expr: l_col
    examples: [{given: {l_col: 18 in}, expect: 18 in}]

  - id: footing-area
    defines: A_ftg
    clause: Geometry
    text: The base is a rectangle.
    expr: l_ftg*b_ftg
    examples: [{given: {l_ftg: 6 ft, b_ftg: 5 ft}, expect: 30 ft^2}]

  - id: footing-loaded-area
    defines: A_1
    clause: Geometry
    text: The column bears on its whole section.
    expr: l_col*b_col
    examples: [{given: {l_col: 18 in, b_col: 12 in}, expect: 216 in^2}]

  - id: footing-column-position
    defines: column_position
    clause: Definition
    text: The footing surrounds the column on all four sides.
    expr: '"interior"'
    examples: [{expect: interior}]

  - id: footing-column-shape
    defines: beta_col
    clause: Geometry
    text: The longer side of the column over the shorter.
    expr: Max(l_col, b_col)/Min(l_col, b_col)
    examples: [{given: {l_col: 12 in, b_col: 30 in}, expect: 2.5}]

  - id: footing-projection-lengthwise
    defines: l_cant
    in: lengthwise
    clause: Geometry
    text: The column stands at the center.
    expr: (l_ftg - l_col)/2
    examples: [{given: {l_ftg: 5 ft, l_col: 12 in}, expect: 24 in}]

  - id: footing-projection-crosswise
    defines: l_cant
    in: crosswise
    clause: Geometry
    text: The column stands at the center.
    expr: (b_ftg - b_col)/2
    examples: [{given: {b_ftg: 5 ft, b_col: 12 in}, expect: 24 in}]

  - id: footing-upper-cover
    defines: c_c
    in: crosswise
    clause: Geometry
    text: The crosswise bars rest on the lengthwise bars.
    expr: lengthwise.c_c + lengthwise.d_b
    examples: [{given: {c_c: 3 in, d_b: 0.5 in}, expect: 3.5 in}]

  - id: footing-depth-lengthwise
    defines: d
    in: lengthwise
    clause: Geometry
    text: The effective depth runs from the top of the footing to the center of the bars.
    expr: h - c_c - d_b/2
    examples: [{given: {h: 6 in, c_c: 3 in, d_b: 1 in}, expect: 2.5 in}]

  - id: footing-depth-crosswise
    defines: d
    in: crosswise
    clause: Geometry
    text: The effective depth runs from the top of the footing to the center of the bars.
    expr: h - c_c - d_b/2
    examples: [{given: {h: 6 in, c_c: 3 in, d_b: 1 in}, expect: 1.5 in}]

  - id: footing-mean-depth
    defines: d
    clause: Geometry
    text: Punching works on the mean depth of the two layers.
    expr: d_p
    examples: [{given: {d_p: 14 in}, expect: 14 in}]

  - id: footing-layers-depth
    defines: d_p
    clause: Geometry
    text: The mean of the depths of the two layers.
    expr: (lengthwise.d + crosswise.d)/2
    examples: [{given: {h: 18 in, c_c: 3 in, d_b: 1 in}, expect: 14 in}]

  - id: footing-mean-ratio
    defines: rho_f
    clause: Definition
    text: Punching works on the geometric mean of the two ratios, which is never more than their average.
    expr: sqrt(lengthwise.rho_f*crosswise.rho_f)
    examples: [{given: {lengthwise.rho_f: 0.009, crosswise.rho_f: 0.004}, expect: 0.006}]

  - id: footing-bar-width
    defines: b_bars
    clause: Geometry
    text: The outermost bars keep their cover from the sides.
    expr: b - 2*lengthwise.c_c - d_b
    examples: [{given: {b: 30 in, c_c: 3 in, d_b: 1 in}, expect: 23 in}]

  - id: footing-bar-count
    defines: n_bars
    clause: Geometry
    text: Only the whole bars that fit within the cover count.
    when: given(s)
    expr: floor(b_bars/s) + 1
    examples:
      - {given: {b_bars: 53.55 in, s: 4 in}, expect: 14}
      - {given: {b_bars: 20 in, s: 12 in}, expect: 2}

  - id: footing-bar-spacing
    defines: s
    clause: Geometry
    text: The bars are spread evenly.
    when: given(n_bars) and not given(s)
    expr: b_bars/(n_bars - 1)
    examples: [{given: {b_bars: 20 in, n_bars: 5}, expect: 5 in}]

  - id: footing-frp-area
    defines: A_f
    clause: Geometry
    text: The area of all the bars in one direction.
    requires:
      holds: not (given(n_bars) and given(s)) or n_bars == floor(b_bars/s) + 1
      text: The count and the spacing given do not agree with the width. Give one of them, in the same form both ways
    expr: n_bars*A_b
    examples: [{given: {n_bars: 14, s: 4 in, b_bars: 53.55 in, A_b: 0.16 in^2}, expect: 2.24 in^2}]

  - id: footing-steel-area
    defines: A_s
    clause: Geometry
    text: The area of all the bars in one direction.
    requires:
      holds: not (given(n_bars) and given(s)) or n_bars == floor(b_bars/s) + 1
      text: The count and the spacing given do not agree with the width. Give one of them, in the same form both ways
    expr: n_bars*A_b
    examples: [{given: {n_bars: 6, s: 10 in, b_bars: 53 in, A_b: 0.44 in^2}, expect: 2.64 in^2}]

  - id: footing-embedment
    defines: l_e
    clause: Geometry
    text: The bars run from the face of the column to the cover at the edge.
    expr: l_cant - lengthwise.c_c
    examples: [{given: {l_cant: 24 in, c_c: 3 in}, expect: 21 in}]

  - id: footing-side-cover
    defines: c_side
    clause: Geometry
    text: The outermost bars keep their cover from the sides.
    expr: lengthwise.c_c
    examples: [{given: {c_c: 3 in}, expect: 3 in}]

  - id: footing-bond-cover
    defines: c_bond
    clause: Geometry
    text: The concrete splits toward the nearest face or the next bar, whichever is closer.
    expr: Min(lengthwise.c_c + d_b/2, s/2)
    examples:
      - {given: {c_c: 3 in, d_b: 1 in, s: 12 in}, expect: 3.5 in}
      - {given: {c_c: 3 in, d_b: 1 in, s: 4 in}, expect: 2 in}

  - id: footing-service-load
    defines: P_s
    clause: Statics
    text: Service load is dead plus live load, unfactored.
    expr: P_D + P_L
    examples: [{given: {P_D: 30 kip, P_L: 15 kip}, expect: 45 kip}]

  - id: footing-gross-pressure
    defines: q_gross
    clause: Statics
    text: The soil carries the column, the footing and all that lies on it, evenly.
    when: not given(forces)
    expr: P_s/(l_ftg*b_ftg) + w_c*h + q_over
    examples: [{given: {P_s: 45 kip, l_ftg: 6 ft, b_ftg: 5 ft, w_c: 150 pcf, h: 18 in, q_over: 200 psf}, expect: 1.925 ksf}]

  - id: footing-net-pressure
    defines: q_u
    clause: Statics
    text: Only the column's load bends the footing. Its own weight and the overburden pass straight to the soil.
    expr: P_u/(l_ftg*b_ftg)
    examples: [{given: {P_u: 60 kip, l_ftg: 5 ft, b_ftg: 5 ft}, expect: 2.4 ksf}]

  - id: footing-service-moment
    defines: M_s
    clause: Statics
    text: The moment at the face of the column under service load.
    when: not given(forces)
    expr: P_s/(l_ftg*b_ftg)*b*l_cant**2/2
    examples: [{given: {P_s: 45 kip, l_ftg: 6 ft, b_ftg: 5 ft, b: 5 ft, l_cant: 30 in}, expect: 23.44 kip*ft}]

  - id: footing-sustained-moment
    defines: M_sus
    clause: Statics
    text: The moment at the face of the column under dead load and the lasting part of the live load.
    when: not given(forces)
    expr: (P_D + sustained_live*P_L)/(l_ftg*b_ftg)*b*l_cant**2/2
    examples:
      - {given: {P_D: 30 kip, P_L: 15 kip, sustained_live: 40 %, l_ftg: 6 ft, b_ftg: 5 ft, b: 5 ft, l_cant: 30 in}, expect: 18.75 kip*ft}

  - id: footing-bearing-force
    defines: B_u
    clause: Statics
    text: The column bears on the concrete with all the force that the soil returns.
    when: not given(forces)
    expr: q_u*l_ftg*b_ftg
    examples: [{given: {q_u: 2 ksf, l_ftg: 6 ft, b_ftg: 5 ft}, expect: 60 kip}]

  - id: footing-punching-shear
    defines: V_u_punching
    clause: Statics
    text: The soil pressure outside the critical perimeter.
    when: not given(forces)
    requires:
      holds: l_col + d <= l_ftg and b_col + d <= b_ftg
      text: The critical perimeter must lie within the footing. Make it wider, or thinner
    expr: q_u*(l_ftg*b_ftg - (l_col + d)*(b_col + d))
    examples:
      - {given: {q_u: 2.5 ksf, l_ftg: 6 ft, b_ftg: 5 ft, l_col: 24 in, b_col: 12 in, d: 12 in}, expect: 60 kip}
      - {given: {q_u: 2.5 ksf, l_ftg: 6 ft, b_ftg: 2 ft, l_col: 24 in, b_col: 13 in, d: 12 in}, expect: out-of-scope}

conditions:
  top_bars: given(forces) and given(top.bar)
  no_top_bars: given(forces) and not given(top.bar)

places:
  bars:
    - {in: [lengthwise, crosswise]}
    - {in: [lengthwise.top, crosswise.top], when: top_bars}

checks:
  - {run: [soil-bearing], under: service}
  - {run: [overturning, sliding, uplift], under: service, when: given(forces)}
  - {run: [overturning], in: [crosswise], under: service, when: given(forces)}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear], at: bars, under: strength}
  - {run: [central-band], in: [crosswise], under: strength, when: l_ftg > b_ftg}
  - {run: [central-band], in: [crosswise.top], under: strength, when: l_ftg > b_ftg and top_bars}
  - {run: [top-bars], under: strength, when: no_top_bars}
  - {run: [plain-flexure], in: [lengthwise.top, crosswise.top], under: strength, when: no_top_bars,
     where: M_u > 0}
  - {run: [punching], under: strength}
  - {run: [punching], in: [top], under: strength, when: top_bars, where: P_col < 0}
  - {run: [moment-transfer], in: [lengthwise, crosswise], under: strength, when: given(forces)}
  - {run: [concrete-bearing], under: strength}
  - {run: [development], at: bars, under: strength}
  - {run: [crack-spacing, crack-width, service-stress, product-service-stress], at: bars, under: service without earthquake,
     where: not given(forces) or M_s > 0}
  - {run: [sustained-stress], at: bars, under: sustained}
  - {run: [maximum-spacing, clear-spacing, bar-modulus], at: bars}
  - {run: [minimum-depth], in: [crosswise]}
  - {run: [cover], in: [lengthwise]}
  - {run: [cover], in: [lengthwise.top], when: top_bars}
  - {run: [concrete-strength, others], under: strength}
  - {run: [other-loads], when: given(V_D) or given(V_L) or given(w_L) or given(w_u)}
  - {run: [other-anchorage], when: given(l_lap)}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [soil-bearing, overturning, sliding, uplift, flexure, shear, punching, top-bars, plain-flexure, development,
               other-loads, other-anchorage]
reserves: [M_u, V_u, P_u]
optional: [minimum-strain, crack-spacing, crack-width, service-stress, sustained-stress, product-service-stress, bar-modulus]
results: [lengthwise.f_fe, crosswise.f_fe]
figures: [footing]

warnings:
  - id: footing-area-given
    when: given(A_f) or given(A_s)
    text: The bar area given is taken for the whole width, in each direction, whatever the bar size and spacing give.

not_checked:
  - Settlement, frost depth, buoyancy and the allowable soil pressure itself
  - The column or pedestal, its dowels or anchors, and the shape of the hooks
  - Masonry piers and steel base plates; a column off the center; sloped, stepped and combined footings; pile caps
  - {text: Strut-and-tie action in a deep footing, when: lengthwise.l_cant < 2*h}
