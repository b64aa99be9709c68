# A line of spans under a list of loads. The solver reads `spans`, each span's `l`, `first_end` and `last_end`; of each
# load w_1, w_2, x_1, x_2, P_1, M_1 and `at`; and the terms of the member's rule for `w_uniform`, if it has one.
conditions:
  on_spans: given(loads) or given(spans) or given(ends)

contexts:
  support_before: {neighbor: support, step: -1, meaning: at the start of the span}
  support_same: {neighbor: support, step: 0, meaning: at the support of the span's number}
  support_after: {neighbor: support, step: 1, meaning: at the end of the span}

quantities:
  spans: {meaning: Spans between the centers of supports, item: span, most: 20, each: l, group: place, input: geometry,
      takes: [l, bar, n_bars, s, l_e, anchorage, positive, negative], implies: positive,
      must: [{holds: not (given(spans) and (given(along.l) or given(along.support))), text: "Give either `spans` and `ends`, or `support` and `l`"}]}
  supports: {meaning: Supports, item: support, most: 21, group: place, takes: [bar, n_bars, s, l_e, anchorage, negative, root, tip],
      implies: negative, field: yes}
  ends: {meaning: "The first and the last end: pinned, fixed or free", item: end, most: 2, each: fixity, fields: [fixity],
      takes: [], input: geometry,
      must: [{holds: ends == 2, text: "Give both ends, as in `ends: [pinned, free]`"},
             {holds: not (given(ends) and given(along.support)), text: "Give either `ends` or `support`"}]}
  fixity: {meaning: How an end is held, choices: [pinned, fixed, free], aliases: {pin: pinned, roller: pinned, simple: pinned},
      field: yes, input: geometry}
  first_end: {meaning: First end, choices: [pinned, fixed, free], field: yes}
  last_end: {meaning: Last end, choices: [pinned, fixed, free], field: yes}
  l_total: {meaning: Whole length, unit: ft, si: m, possible: 0.5 ft .. 10000 ft, field: yes}
  line: {meaning: Spans analyzed, kind: count, field: yes}
  w_uniform: {meaning: Load along the whole length, kind: line-load, field: yes}

  loads: {meaning: "Loads, each with its type", item: load, most: 200, input: loads, takes: [],
      fields: [type, w, q, width, P, M, at, start, end, w_end, q_end, density, case, reversible]}
  w: {meaning: Load per length, unit: kip/ft, si: kN/m, possible: -500 kip/ft .. 500 kip/ft, usual: -40 kip/ft .. 40 kip/ft,
      load: yes, field: yes, input: loads,
      must: [{holds: not (given(q) or given(density)), text: "Give `w`, `q` and `density` as separate loads"}]}
  w_end: {meaning: Load per length at the end of the stretch, unit: kip/ft, si: kN/m, possible: -500 kip/ft .. 500 kip/ft,
      usual: -40 kip/ft .. 40 kip/ft, load: yes, field: yes, input: loads,
      must: [{holds: given(w), text: "Give `w`, the load at the start, with it"}]}
  q: {meaning: Load per area, unit: psf, si: kPa, possible: -20000 psf .. 20000 psf, usual: -1000 psf .. 1000 psf,
      load: yes, field: yes, input: loads,
      must: [{holds: not given(density), text: "Give `q` and `density` as separate loads"}]}
  q_end: {meaning: Load per area at the end of the stretch, unit: psf, si: kPa, possible: -20000 psf .. 20000 psf,
      usual: -1000 psf .. 1000 psf, load: yes, field: yes, input: loads,
      must: [{holds: given(q), text: "Give `q`, the load at the start, with it"}]}
  density: {symbol: γ_eq, meaning: "Equivalent fluid density: the pressure grows from nothing at `end`", unit: pcf, si: kN/m^3,
      possible: -300 pcf .. 300 pcf, usual: -130 pcf .. 130 pcf, load: yes, field: yes, input: loads}
  width: {meaning: Width that the load comes from, unit: ft, si: m, possible: 1 in .. 500 ft, usual: 1 ft .. 60 ft,
      checked: yes, field: yes, input: loads, if_unused: It goes with `q`.}
  at: {symbol: x, meaning: Position from the first end, unit: ft, si: m, possible: 0 ft .. 10000 ft, usual: 0 ft .. 1000 ft,
      field: yes, input: loads,
      must: [at <= l_total,
             {holds: given(P) or given(M), text: "`at` goes with `P` or `M`. Place a spread load with `start` and `end`"}]}
  start: {meaning: Start of the stretch, unit: ft, si: m, possible: 0 ft .. 10000 ft, usual: 0 ft .. 1000 ft,
      field: yes, input: loads,
      must: [start < x_2,
             {holds: given(w) or given(q) or given(density), text: "`start` and `end` go with a spread load. Place `P` or `M` with `at`"}]}
  end: {meaning: End of the stretch, unit: ft, si: m, possible: 0.01 ft .. 10000 ft, usual: 0 ft .. 1000 ft,
      field: yes, input: loads,
      must: [end <= l_total,
             {holds: given(w) or given(q) or given(density), text: "`start` and `end` go with a spread load. Place `P` or `M` with `at`"}]}
  b_load: {meaning: Width that a load per area acts on, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  w_1: {meaning: Load per length at the start, unit: kip/ft, si: kN/m, possible: -1e5 kip/ft .. 1e5 kip/ft, field: yes}
  w_2: {meaning: Load per length at the end, unit: kip/ft, si: kN/m, possible: -1e5 kip/ft .. 1e5 kip/ft, field: yes}
  x_1: {meaning: Start of the load, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  x_2: {meaning: End of the load, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  P_1: {meaning: Point load on the member, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  M_1: {meaning: Couple on the member, unit: kip*ft, si: kN*m, possible: -1e7 kip*ft .. 1e7 kip*ft, field: yes}

rules:
  - id: one-span
    defines: spans
    clause: Definition
    evidence: mechanics
    text: With no list of spans, the member is one span.
    expr: "1"
    examples: [{expect: 1}]

  - id: supports-at-both-ends
    defines: supports
    clause: Definition
    evidence: mechanics
    text: There is a support at each end of each span.
    when: first_end != "free" and last_end != "free"
    expr: spans + 1
    examples: [{given: {spans: [9 ft, 9 ft]}, expect: 3}]

  - id: supports-with-one-overhang
    defines: supports
    clause: Definition
    evidence: mechanics
    text: A free end is not a support.
    when: (first_end == "free" and last_end != "free") or (first_end != "free" and last_end == "free")
    expr: spans
    examples: [{given: {spans: [9 ft, 4 ft], ends: [pinned, free]}, expect: 2}]

  - id: supports-with-two-overhangs
    defines: supports
    clause: Definition
    evidence: mechanics
    text: Neither free end is a support.
    when: first_end == "free" and last_end == "free"
    expr: spans - 1
    examples: [{given: {spans: [4 ft, 9 ft, 4 ft], ends: [free, free]}, expect: 2}]

  - id: whole-length
    defines: l_total
    clause: Geometry
    evidence: mechanics
    text: The member is as long as its spans together.
    expr: Sum(l, spans)
    examples: [{given: {spans: [9 ft, 4 ft]}, expect: 13 ft}]

  - id: first-end-given
    defines: first_end
    clause: Definition
    evidence: mechanics
    text: The first end is held as `ends` says.
    when: given(ends)
    requires: ends == 2
    expr: end1.fixity
    examples: [{given: {ends: [fixed, free]}, expect: fixed}]

  - id: first-end-pinned
    defines: first_end
    clause: Definition
    evidence: mechanics
    text: An end is pinned unless the job says otherwise.
    when: not given(ends) and (given(spans) or not given(along.support) or along.support == "simple")
    expr: '"pinned"'
    examples: [{given: {support: simple}, expect: pinned}]

  - id: first-end-of-cantilever
    defines: first_end
    clause: Definition
    evidence: mechanics
    text: A cantilever's root is its first end.
    when: not given(ends) and not given(spans) and given(along.support) and along.support == "cantilever"
    expr: '"fixed"'
    examples: [{given: {support: cantilever}, expect: fixed}]

  - id: first-end-of-continuous-span
    defines: first_end
    clause: Definition
    evidence: mechanics
    text: One span of a continuous member does not say how its ends are held.
    when: not given(ends) and not given(spans) and given(along.support) and along.support in ("one-end-continuous", "both-ends-continuous")
    out_of_scope: With `loads`, give every span under `spans`, in place of `support` and `l`
    examples: [{given: {support: both-ends-continuous}, expect: out-of-scope}]

  - id: last-end-given
    defines: last_end
    clause: Definition
    evidence: mechanics
    text: The last end is held as `ends` says.
    when: given(ends)
    requires: ends == 2
    expr: end2.fixity
    examples: [{given: {ends: [fixed, free]}, expect: free}]

  - id: last-end-pinned
    defines: last_end
    clause: Definition
    evidence: mechanics
    text: An end is pinned unless the job says otherwise.
    when: not given(ends) and (given(spans) or not given(along.support) or along.support == "simple")
    expr: '"pinned"'
    examples: [{given: {support: simple}, expect: pinned}]

  - id: last-end-of-cantilever
    defines: last_end
    clause: Definition
    evidence: mechanics
    text: A cantilever's root is its first end.
    when: not given(ends) and not given(spans) and given(along.support) and along.support == "cantilever"
    expr: '"free"'
    examples: [{given: {support: cantilever}, expect: free}]

  - id: last-end-of-continuous-span
    defines: last_end
    clause: Definition
    evidence: mechanics
    text: One span of a continuous member does not say how its ends are held.
    when: not given(ends) and not given(spans) and given(along.support) and along.support in ("one-end-continuous", "both-ends-continuous")
    out_of_scope: With `loads`, give every span under `spans`, in place of `support` and `l`
    examples: [{given: {support: both-ends-continuous}, expect: out-of-scope}]

  - id: line-of-spans
    defines: line
    clause: Elastic beam
    evidence: mechanics
    text: The analysis is linear, with one stiffness along the member and no redistribution. Live and roof live loads stand on whichever spans are worst.
    statics: {effect: line}
    examples: [{given: {spans: [9 ft, 9 ft], loads: [{type: live, w: 1 kip/ft}], h: 9 in, b: 12 in, w_c: 150 pcf}, expect: 2}]

  - id: load-width
    defines: b_load
    in: load
    clause: Definition
    evidence: mechanics
    text: A load per area acts on the width that is given with it.
    expr: width
    examples: [{given: {load.width: 8 ft}, expect: 8 ft}]

  - id: line-load-start
    defines: w_1
    in: load
    clause: Statics
    evidence: mechanics
    text: The load is given per length.
    when: given(w)
    expr: w
    examples: [{given: {load.w: 2 kip/ft}, expect: 2 kip/ft}]

  - id: area-load-start
    defines: w_1
    in: load
    clause: Statics
    evidence: mechanics
    text: The load per area acts on its width.
    when: given(q) and not given(w)
    expr: q*b_load
    examples: [{given: {load.q: 50 psf, load.b_load: 8 ft}, expect: 0.4 kip/ft}]

  - id: pressure-start
    defines: w_1
    in: load
    clause: Statics
    evidence: mechanics
    text: The pressure of earth or fluid grows with the depth below its top.
    when: given(density) and not (given(w) or given(q))
    expr: density*(x_2 - x_1)*b_load
    examples: [{given: {load.density: 45 pcf, load.x_2: 8 ft, load.x_1: 2 ft, load.b_load: 1 ft}, expect: 270 lbf/ft}]

  - id: level-load-end
    defines: w_2
    in: load
    clause: Statics
    evidence: mechanics
    text: The load is the same all along its stretch.
    when: not (given(w_end) or given(q_end) or given(density))
    expr: w_1
    examples: [{given: {load.w: 2 kip/ft}, expect: 2 kip/ft}]

  - id: line-load-end
    defines: w_2
    in: load
    clause: Statics
    evidence: mechanics
    text: The load changes in a straight line along its stretch.
    when: given(w_end)
    expr: w_end
    examples: [{given: {load.w: 2 kip/ft, load.w_end: 1 kip/ft}, expect: 1 kip/ft}]

  - id: area-load-end
    defines: w_2
    in: load
    clause: Statics
    evidence: mechanics
    text: The load changes in a straight line along its stretch.
    when: given(q_end) and not given(w_end)
    expr: q_end*b_load
    examples: [{given: {load.q: 50 psf, load.q_end: 10 psf, load.b_load: 8 ft}, expect: 0.08 kip/ft}]

  - id: pressure-end
    defines: w_2
    in: load
    clause: Statics
    evidence: mechanics
    text: Earth or fluid has no pressure at its top.
    when: given(density) and not (given(w_end) or given(q_end))
    expr: "0"
    examples: [{given: {load.density: 45 pcf}, expect: 0 kip/ft}]

  - id: load-from-start
    defines: x_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The load begins where the job says.
    when: given(start)
    expr: start
    examples: [{given: {load.w: 2 kip/ft, load.start: 3 ft, l: 9 ft}, expect: 3 ft}]

  - id: load-from-first-end
    defines: x_1
    in: load
    clause: Definition
    evidence: mechanics
    text: With no `start`, the load begins at the first end.
    when: not given(start)
    expr: "0"
    examples: [{expect: 0 ft}]

  - id: load-to-end
    defines: x_2
    in: load
    clause: Definition
    evidence: mechanics
    text: The load stops where the job says.
    when: given(end)
    expr: end
    examples: [{given: {load.w: 2 kip/ft, load.end: 3 ft, l: 9 ft}, expect: 3 ft}]

  - id: load-to-last-end
    defines: x_2
    in: load
    clause: Definition
    evidence: mechanics
    text: With no `end`, the load runs to the last end.
    when: not given(end)
    expr: l_total
    examples: [{given: {l: 9 ft}, expect: 9 ft}]

  - id: point-load
    defines: P_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The force is given.
    when: given(P)
    expr: P
    examples: [{given: {load.P: 3 kip}, expect: 3 kip}]

  - id: couple
    defines: M_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The couple is given, clockwise.
    when: given(M)
    expr: M
    examples: [{given: {load.M: 3 kip*ft}, expect: 3 kip*ft}]

  - id: no-line-load
    defines: w_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The load has no part that is spread.
    when: not (given(w) or given(q) or given(density))
    not_applicable: The load has no part that is spread
    examples: [{expect: not-applicable}]

  - id: no-point-load
    defines: P_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The load has no force.
    when: not given(P)
    not_applicable: The load has no force
    examples: [{expect: not-applicable}]

  - id: no-couple
    defines: M_1
    in: load
    clause: Definition
    evidence: mechanics
    text: The load has no couple.
    when: not given(M)
    not_applicable: The load has no couple
    examples: [{expect: not-applicable}]

refusals:
  - {of: choice, names: [ice, flood, temperature, thermal, impact, crane, wave, surcharge, self-weight],
     text: "There is no such type of load. Give it as the type whose factor your building code sets for it."}
