from: families/aci/column-shear.yaml

rules:
  - id: column-shear-spacing
    defines: s_v_max
    member: column
    clause: 4.5.3
    text: Shear reinforcement may be no farther apart than d/4, or 12 in.
    expr: Min(d/4, 12*inch)
    evidence: published
    source: 4eq-2021
    note: The manual also states d/2 and 24 in., without saying when each holds. The smaller is taken.
    examples:
      - {given: {d: 20 in}, expect: 5 in}
      - {given: {d: 60 in}, expect: 12 in}

  - id: column-tie-stress
    defines: f_ties
    member: column
    clause: "4.7"
    text: Ties count for a strain of 0.004, and for no more than the strength of their bends.
    expr: Min(0.004*stirrup.E_f, stirrup.f_fb)
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {E_f: 9427 ksi, f_fb: 65.2 ksi}, expect: 37.7 ksi, source: 4eq-2021, note: section 5.2}
      - {given: {E_f: 9427 ksi, f_fb: 35 ksi}, expect: 35 ksi}

cite:
  - {rule: column-stress-capped, from: families/aci/gfrp-columns.yaml, clause: Eq. A-4, evidence: published, source: 4eq-2021}
  - {rule: column-stress-uncapped, from: families/aci/gfrp-columns.yaml, clause: 4.5.2, evidence: published, source: 4eq-2021}
  - {rule: column-strain-limit, from: families/aci/gfrp-columns.yaml, clause: 4.5.2, evidence: published, source: 4eq-2021}
  - {rule: column-axial-cap, from: families/aci/columns.yaml, clause: 4.5.3, evidence: published, source: 4eq-2021}
  - {rule: bend-strength, from: families/aci/frp-stirrups.yaml, id: tie-bend-strength, member: [column, wall], clause: Eq. A-3,
     evidence: published, source: 4eq-2021}
  - {rule: column-tie-shear, clause: Eq. A-8, evidence: published, source: 4eq-2021}
  - {rule: column-tie-threshold, clause: 4.5.3, evidence: published, source: 4eq-2021}
  - {rule: column-minimum-ties, clause: Eq. A-5 and A-6, evidence: published, source: 4eq-2021}
  - {check: minimum-stirrups/column, clause: 4.5.3, evidence: published, source: 4eq-2021}
  - {check: stirrup-spacing/column, clause: 4.5.3, evidence: published, source: 4eq-2021}
