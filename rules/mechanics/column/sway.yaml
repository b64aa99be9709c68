# The end moments of a column in a story that can sway.
quantities:
  M_sway: {symbol: "M_2,s", meaning: Part of the end moment that sway magnifies, kind: moment}
  M_sideways: {meaning: Moment from a sideways load, kind: moment, field: yes, input: loads}
  M_sideways_other: {meaning: Moment at the far end from a sideways load, kind: moment, field: yes, input: loads}
  M_sideways_lateral: {meaning: Moment about the other axis from a sideways load, kind: moment, field: yes, input: loads}
  M_sway_near: {symbol: "M_A,s", meaning: Moment from sideways loads, kind: moment}
  M_sway_far: {symbol: "M_B,s", meaning: Moment at the far end from sideways loads, kind: moment}

rules:
  - id: column-in-a-swaying-story
    defines: length_effects
    exception: yes
    clause: Definition
    text: A column whose story's sway is given is taken as slender, unless it is in the moments and `k_e` shows a short column.
    when: bracing == "sway" and (given(Q) or (given(second_order) and not given(k_e)))
    expr: '"magnified"'
    examples: [{given: {bracing: sway, Q: 0.1}, expect: magnified}]

  - id: sway-in-the-moments
    defines: delta_s
    exception: yes
    clause: Definition
    text: The moments come from a second-order analysis, so they already hold the story's sway.
    when: bracing == "sway" and given(second_order)
    expr: "1"
    examples: [{given: {bracing: sway, second_order: included}, expect: 1}]

  - id: sway-not-known
    defines: delta_s
    exception: yes
    clause: Scope
    text: The sway of a story depends on all its columns.
    when: bracing == "sway" and not (given(second_order) or given(Q))
    out_of_scope: >
      The column is slender and can sway. Give the story's stability index `Q`, or `second_order: included` for moments from a
      second-order analysis, or `bracing: cantilever` for a free-standing pole
    examples: [{given: {bracing: sway}, expect: out-of-scope}]

  - id: end-moment-with-sway
    defines: M_2
    exception: yes
    clause: Statics
    text: Sway magnifies the whole end moment, or the part from sideways loads where gravity load offsets some of it.
    when: bracing == "sway" and not given(second_order)
    expr: M_u + (delta_s - 1)*M_sway
    examples: [{given: {bracing: sway, Q: 0.1, delta_s: 1.25, M_u: 40 kip*ft, M_sway: 60 kip*ft}, expect: 55 kip*ft}]

  - id: whole-moment-sways
    defines: M_sway
    clause: Statics
    text: The moment is not split by type of load, so all of it is magnified.
    when: not given(forces)
    expr: M_u
    examples: [{given: {M_u: 40 kip*ft}, expect: 40 kip*ft}]

  - id: sway-moment-by-type
    defines: M_sway
    clause: Statics
    text: The greater of the whole moment and that from sideways loads.
    when: given(forces) and axis == "main"
    expr: Max(M_u, Abs(M_sway_near), Abs(M_sway_far))
    examples: [{given: {forces: [{type: dead}], M_near: 40 kip*ft, M_far: 0 kip*ft, M_sway_near: 9 kip*ft, M_sway_far: 60 kip*ft}, expect: 60 kip*ft}]

  - id: lateral-sway-moment-by-type
    defines: M_sway
    clause: Statics
    text: The greater of the whole moment and that from sideways loads.
    when: given(forces) and axis == "lateral"
    expr: Max(M_u, Abs(M_sway_near))
    examples: [{given: {forces: [{type: dead}], axis: lateral, M_near: 40 kip*ft, M_far: 0 kip*ft, M_sway_near: 60 kip*ft}, expect: 60 kip*ft}]

  - id: sideways-moment
    defines: M_sideways
    in: force
    clause: Definition
    text: Wind, earthquake, earth and fluid push sideways, and so may a row that is already combined.
    when: given(M) and (not given(type) or type in ("wind", "earthquake", "earth", "fluid"))
    expr: M
    examples: [{given: {force.type: wind, force.M: 9 kip*ft}, expect: 9 kip*ft}]

  - id: sideways-far-moment
    defines: M_sideways_other
    in: force
    clause: Definition
    text: Wind, earthquake, earth and fluid push sideways, and so may a row that is already combined.
    when: (given(M) or given(M_other)) and (not given(type) or type in ("wind", "earthquake", "earth", "fluid"))
    expr: M_other
    examples: [{given: {force.type: wind, force.M_other: 9 kip*ft}, expect: 9 kip*ft}]

  - id: sideways-lateral-moment
    defines: M_sideways_lateral
    in: force
    clause: Definition
    text: Wind, earthquake, earth and fluid push sideways, and so may a row that is already combined.
    when: given(M_lateral) and (not given(type) or type in ("wind", "earthquake", "earth", "fluid"))
    expr: M_lateral
    examples: [{given: {force.type: wind, force.M_lateral: 9 kip*ft}, expect: 9 kip*ft}]

  - id: sideways-sum
    defines: M_sway_near
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M_sideways}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft}, {type: wind, M: 5 kip*ft}]}, expect: 5 kip*ft}]

  - id: sideways-far-sum
    defines: M_sway_far
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M_sideways_other}
    examples: [{given: {forces: [{type: dead, M_other: 10 kip*ft}, {type: wind, M_other: 5 kip*ft}]}, expect: 5 kip*ft}]

  - id: sideways-lateral-sum
    defines: M_sway_near
    in: lateral
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M_sideways_lateral}
    examples: [{given: {forces: [{type: dead, M_lateral: 10 kip*ft}, {type: wind, M_lateral: 5 kip*ft}]}, expect: 5 kip*ft}]
