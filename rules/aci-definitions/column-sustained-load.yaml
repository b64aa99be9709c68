# A column's sustained forces: from its loads, as given, or bounded by the factored ones.
quantities:
  P_sus: {meaning: Axial force under sustained load, kind: force, input: loads, override: free,
      must: [{holds: 'not (given(P_sus) and sustained_forces == "from-rows")', text: "The rows of `forces` already give it"}],
      if_unused: Only FRP bars are checked under sustained load.,
      possible: -1e5 kip .. 1e5 kip, usual: -2000 kip .. 10000 kip,
      agrees: [{holds: 0.9*P_sus <= P_u, text: Even the least factor on it would give more than P_u. Give the loads by type as `forces`}]}
  shows_sustained: {meaning: The row shows sustained load, kind: number, field: yes}
  sustained_forces: {meaning: Sustained forces, choices: [from-rows, given, bounded]}
  M_sus_other: {symbol: "M_sus,y", meaning: Sustained moment about the other axis, kind: moment}
  M_u_peak: {symbol: "M_u,max", meaning: Greatest factored moment of any combination, kind: moment}

amend:
  M_sus: {override: free, agrees: 0.9*M_sus <= M_u,
      must: [{holds: 'not (given(M_sus) and sustained_forces == "from-rows")', text: "The rows of `forces` already give it"}],
      if_unused: Only FRP bars are checked under sustained load.}
  M_s: {if_unused: "A column is not checked at full service load. For creep rupture give `P_sus` and `M_sus`."}

rules:
  - id: row-shows-sustained-load
    defines: shows_sustained
    in: force
    clause: Definition
    text: A row with a type of load, or at the sustained level, shows what lasts.
    when: given(type) or (given(level) and level == "sustained")
    expr: "1"
    examples: [{given: {force.type: dead}, expect: 1}]

  - id: row-hides-sustained-load
    defines: shows_sustained
    in: force
    clause: Definition
    text: A row at another level does not show what lasts.
    when: not (given(type) or (given(level) and level == "sustained"))
    expr: "0"
    examples: [{expect: 0}]

  - id: sustained-forces-from-rows
    defines: sustained_forces
    clause: Definition
    text: The rows give the sustained forces.
    when: given(forces) and MaxOver(shows_sustained, forces) > 0
    expr: '"from-rows"'
    examples: [{given: {forces: [{type: dead, P: 9 kip}]}, expect: from-rows}]

  - id: sustained-forces-given
    defines: sustained_forces
    clause: Definition
    text: The sustained forces are given.
    when: not given(forces) and given(P_sus) and given(main.M_sus) and (given(lateral.M_sus) or not given(lateral.M_u))
    expr: '"given"'
    examples: [{given: {P_sus: 9 kip, M_sus: 9 kip*ft}, expect: given}]

  - id: sustained-forces-bounded
    defines: sustained_forces
    clause: Definition
    text: Only factored forces are given.
    when: >
      (given(forces) and MaxOver(shows_sustained, forces) <= 0)
      or not (given(forces) or (given(P_sus) and given(main.M_sus) and (given(lateral.M_sus) or not given(lateral.M_u))))
    expr: '"bounded"'
    examples: [{given: {forces: [{combination: LC1, P: 9 kip}]}, expect: bounded}]

  - id: sustained-axial-sum
    defines: P_sus
    clause: Statics
    text: The forces of the sustained combination act together.
    when: sustained_forces == "from-rows"
    combine: {forces: P}
    examples: [{given: {forces: [{type: dead, P: 10 kip}]}, expect: 14 kip}]

  - id: sustained-axial-bound
    defines: P_sus
    clause: Assumption
    text: The factored axial force bounds the sustained one.
    note: Sustained compression is assumed to be only a third of the factored one.
    when: sustained_forces != "from-rows"
    requires:
      holds: P_u >= 0
      text: Factored forces do not show the sustained stress in net tension. Give the loads by type as `forces`, or `P_sus` and `M_sus`
    expr: P_u/3
    examples:
      - {given: {P_u: 90 kip}, expect: 30 kip}
      - {given: {P_u: -1 kip}, expect: out-of-scope}

  - id: sustained-end-moment
    defines: M_sus
    clause: Statics
    text: The greater of the two end moments.
    when: sustained_forces == "from-rows" and axis == "main"
    expr: Max(Abs(M_near), Abs(M_far))
    examples: [{given: {sustained_forces: from-rows, M_near: 20 kip*ft, M_far: -30 kip*ft}, expect: 30 kip*ft}]

  - id: sustained-lateral-moment
    defines: M_sus
    clause: Statics
    text: The moment about the other axis, of either sign.
    when: sustained_forces == "from-rows" and axis == "lateral"
    expr: Abs(M_across)
    examples: [{given: {sustained_forces: from-rows, axis: lateral, M_across: -30 kip*ft}, expect: 30 kip*ft}]

  - id: sustained-moment-bound
    defines: M_sus
    clause: Assumption
    text: The factored moment bounds the sustained one.
    note: All of the moment is assumed to be sustained, at a factor of 1.2.
    when: sustained_forces != "from-rows"
    expr: M_u/1.2
    examples: [{given: {M_u: 120 kip*ft}, expect: 100 kip*ft}]

  - id: column-acting-axial-force
    defines: P_a
    clause: Definition
    text: A column's bars are checked under sustained load.
    expr: P_sus
    examples: [{given: {P_sus: 9 kip}, expect: 9 kip}]

  - id: column-acting-moment
    defines: M_e
    clause: Statics
    text: The sustained moment, with second-order effects.
    when: M_sus_other <= 0
    expr: delta_max*M_sus
    examples: [{given: {M_sus: 10 kip*ft, delta_max: 1.2, M_sus_other: 0 kip*ft}, expect: 12 kip*ft}]

  - id: column-acting-moment-both-ways
    defines: M_e
    clause: Statics
    text: A corner bar takes both moments, so the other one is added in the proportion of the sides.
    when: M_sus_other > 0 and not given(diameter)
    expr: delta_max*M_sus + M_sus_other*h/b
    examples: [{given: {M_sus: 10 kip*ft, delta_max: 1.2, M_sus_other: 4 kip*ft, b: 10 in, h: 20 in}, expect: 20 kip*ft}]

  - id: round-acting-moment
    defines: M_e
    clause: Statics
    text: The two moments add as vectors.
    when: M_sus_other > 0 and given(diameter)
    expr: sqrt((delta_max*M_sus)**2 + M_sus_other**2)
    examples: [{given: {M_sus: 25 kip*ft, delta_max: 1.2, M_sus_other: 40 kip*ft, diameter: 20 in}, expect: 50 kip*ft}]

  - id: other-sustained-moment
    defines: M_sus_other
    clause: Statics
    text: The sustained moment about the other axis, with second-order effects.
    when: given(forces) or given(lateral.M_u) or given(lateral.M_sus)
    expr: lateral.delta_max*lateral.M_sus
    examples: [{given: {lateral.M_sus: 10 kip*ft, delta_max: 1.2}, expect: 12 kip*ft}]

  - id: no-other-sustained-moment
    defines: M_sus_other
    clause: Definition
    text: No moment is given about the other axis.
    when: not (given(forces) or given(lateral.M_u) or given(lateral.M_sus))
    expr: "0"
    examples: [{expect: 0 kip*ft}]

  - id: main-sustained-moment
    defines: M_sus_other
    in: lateral
    clause: Statics
    text: The sustained moment about the main axis, with second-order effects.
    expr: main.delta_max*main.M_sus
    examples: [{given: {M_sus: 10 kip*ft, delta_max: 1.2}, expect: 12 kip*ft}]

  - id: greatest-moment
    defines: M_u_peak
    clause: Definition
    text: The greatest moment of the strength combinations.
    envelope: {of: M_u, under: strength}
    examples: [{given: {M_u: 9 kip*ft}, expect: 9 kip*ft}]
