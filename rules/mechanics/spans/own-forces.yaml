# A beam or a section under the forces of the engineer's own analysis. The member defines `from_forces`.
contexts:
  positive: {bind: {M_face: M_sum}}
  negative: {bind: {M_face: -M_sum}}
  root: {bind: {M_face: -M_sum}}

quantities:
  M_sum: {symbol: M, meaning: "Moment in this combination, sagging positive", unit: kip*ft, si: kN*m,
      possible: -1e7 kip*ft .. 1e7 kip*ft, field: yes}
  V_sum: {symbol: V, meaning: Shear in this combination, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  M_face: {symbol: M, meaning: Moment that puts this face in tension, unit: kip*ft, si: kN*m,
      possible: -1e7 kip*ft .. 1e7 kip*ft, field: yes}

rules:
  - id: combined-moment
    defines: M_sum
    clause: Statics
    evidence: mechanics
    text: The moments of the loads, each with its factor. They are taken to include the member's own weight.
    combine: {forces: M}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 44 kip*ft}]

  - id: combined-shear
    defines: V_sum
    clause: Statics
    evidence: mechanics
    text: The shears of the loads, each with its factor.
    combine: {forces: V}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 10.4 kip}]

  - id: moment-of-either-sign
    defines: M_face
    clause: Definition
    evidence: mechanics
    text: Where no face is named, the sign does not matter.
    expr: Abs(M_sum)
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 44 kip*ft}]

  - id: factored-moment-of-forces
    defines: M_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored moment of this sign.
    when: from_forces
    envelope: {of: M_face, among: M_face > 0, under: strength}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 44 kip*ft}]

  - id: service-moment-of-forces
    defines: M_s
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest service moment of this sign.
    when: from_forces
    envelope: {of: M_face, among: M_face > 0, under: service without earthquake}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 30 kip*ft}]

  - id: sustained-moment-of-forces
    defines: M_sus
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest sustained moment of this sign.
    when: from_forces
    envelope: {of: M_face, among: M_face > 0, under: sustained}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}], sustained_live: 25 %}, expect: 15 kip*ft}]

  - id: dead-moment-of-forces
    defines: M_D
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest moment of the dead load of this sign.
    when: from_forces
    envelope: {of: M_face, among: M_face > 0, under: dead alone}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 10 kip*ft}]

  - id: factored-shear-of-forces
    defines: V_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored shear that goes with a moment of this sign.
    when: from_forces
    envelope: {of: Abs(V_sum), among: M_face > 0 or (M_face == 0 and moment_sign >= 0), under: strength}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft, V: 2 kip}, {type: live, M: 20 kip*ft, V: 5 kip}]}, expect: 10.4 kip}]
