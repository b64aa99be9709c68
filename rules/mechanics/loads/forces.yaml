# Signed forces from the engineer's own analysis: by type, or already combined.
quantities:
  forces: {meaning: "Forces, by type of load or already combined", item: force, most: 1000, input: loads, takes: [],
      fields: [type, P, M, V, M_other, M_lateral, V_lateral, T, case, reversible, combination, level]}
  combination: {meaning: Name of the combination that a row already is, unit: "", free_text: yes, field: yes, input: loads}
  level: {meaning: Level of a row that is already combined, choices: [strength, service, sustained], field: yes, input: loads}
  V: {meaning: Shear, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, usual: -3000 kip .. 3000 kip, load: yes, field: yes, input: loads}
  V_lateral: {meaning: Shear along the other axis, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip,
      usual: -3000 kip .. 3000 kip, load: yes, field: yes, input: loads}
  M_other: {meaning: Moment at the far end, unit: kip*ft, si: kN*m, possible: -1e7 kip*ft .. 1e7 kip*ft,
      usual: -20000 kip*ft .. 20000 kip*ft, load: yes, override: free, field: yes, input: loads}
  M_lateral: {meaning: Moment about the other axis, unit: kip*ft, si: kN*m, possible: -1e7 kip*ft .. 1e7 kip*ft,
      usual: -20000 kip*ft .. 20000 kip*ft, load: yes, field: yes, input: loads}
  T: {meaning: Torsion, unit: kip*ft, si: kN*m, possible: -1e7 kip*ft .. 1e7 kip*ft, usual: -20000 kip*ft .. 20000 kip*ft,
      load: yes, field: yes, input: loads, if_unused: Torsion is not covered. A member that must carry it has to be designed by other means.}
  factored_ratio: {meaning: Most that a factored force can be over the greatest service one, unit: "", possible: 1 .. 10, field: yes}

rules:
  - id: factored-over-service
    defines: factored_ratio
    clause: Definition
    evidence: mechanics
    text: >
      Rows that are already combined must be possible together. Wind with live load comes nearest to this bound,
      since it is taken in full for strength and at 0.45 or 0.6 in service.
    expr: "2"
    examples: [{expect: 2}]

  - id: far-end-moment
    defines: M_other
    in: force
    clause: Statics
    evidence: mechanics
    text: With no moment given for the far end, it is taken to equal that at the near end, which is the worst case.
    when: given(M)
    expr: M
    examples: [{given: {force.M: 20 kip*ft}, expect: 20 kip*ft}]
