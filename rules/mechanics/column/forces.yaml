# The sums of the rows of `forces` in the combination at hand, which a column and a wall share.
quantities:
  M_near: {symbol: M_A, meaning: Moment at the near end, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  M_far: {symbol: M_B, meaning: Moment at the far end, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  M_across: {symbol: M_y, meaning: Moment about the other axis, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  V_along: {symbol: V_x, meaning: Shear of the combination, kind: force, possible: -1e6 kip .. 1e6 kip}
  V_across: {symbol: V_y, meaning: Shear along the other axis, kind: force, possible: -1e6 kip .. 1e6 kip}
  V_u_peak: {symbol: "V_u,max", meaning: Greatest factored shear of any combination, kind: force}

amend:
  sustained_live: {default: 100 %, assumed: All of the live load may be sustained.}

rules:
  - id: near-end-sum
    defines: M_near
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft}, {type: roof-live, M: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: far-end-sum
    defines: M_far
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M_other}
    examples: [{given: {forces: [{type: dead, M_other: 10 kip*ft}, {type: roof-live, M_other: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: lateral-moment-sum
    defines: M_across
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: M_lateral}
    examples: [{given: {forces: [{type: dead, M_lateral: 10 kip*ft}, {type: roof-live, M_lateral: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: shear-sum
    defines: V_along
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: V}
    examples: [{given: {forces: [{type: dead, V: 10 kip}, {type: roof-live, V: 5 kip}]}, expect: 20 kip}]

  - id: lateral-shear-sum
    defines: V_across
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: V_lateral}
    examples: [{given: {forces: [{type: dead, V_lateral: 10 kip}, {type: roof-live, V_lateral: 5 kip}]}, expect: 20 kip}]

  - id: shear-at-a-free-top
    defines: M
    in: force
    clause: Statics
    text: On a free-standing member, a shear that is given with no moment acts at the top.
    when: given(V) and bracing == "cantilever"
    expr: V*l_u
    examples: [{given: {force.V: 2 kip, bracing: cantilever, l_u: 9 ft}, expect: 18 kip*ft}]

  - id: greatest-shear
    defines: V_u_peak
    clause: Definition
    text: The greatest shear of the strength combinations.
    envelope: {of: V_u, under: strength}
    examples: [{given: {V_u: 9 kip}, expect: 9 kip}]
