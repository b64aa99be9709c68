rules:
  - id: column-tie-stress
    defines: f_ties
    member: column
    clause: 20.2.2.6
    text: Ties count for a strain of 0.005, and for no more than the strength of their bends.
    expr: Min(0.005*stirrup.E_f, stirrup.f_fb)
    examples:
      - {given: {E_f: 8000 ksi, f_fb: 50 ksi}, expect: 40 ksi}
      - {given: {E_f: 8000 ksi, f_fb: 35 ksi}, expect: 35 ksi}

cite:
  - {rule: guaranteed-bend-strength, id: tie-guaranteed-bend-strength, member: [column, wall], document: ASTM D7957,
     clause: property limits, evidence: formula-only, source: ufc-3-301-01}
  - {rule: bend-strength, id: tie-bend-strength, member: [column, wall], clause: 20.2.2.4, evidence: unconfirmed}
  - {rule: stirrup-threshold, id: column-tie-threshold, member: column, clause: "10.6", evidence: unconfirmed,
     text: "The ties must serve as shear reinforcement where the shear is more than half the concrete's design strength, with or without its floor.",
     note: "The threshold of a beam is taken, or half the concrete's design strength where that is less.",
     expr: "Min(phi_v*2.5*k*root_f_c*b_w*d, phi_V_c/2)",
     examples: [{given: {k: 0.1, f_c: 4900 psi, b: 20 in, d: 20 in, phi_V_c: 20 kip}, expect: 5.25 kip},
                {given: {k: 0.3, f_c: 4900 psi, b: 20 in, d: 20 in, phi_V_c: 20 kip}, expect: 10 kip}]}
  - {rule: section-shear-limit, id: column-shear-limit, member: column, clause: 22.5.1.2, evidence: unconfirmed}
  - {rule: column-tie-shear, from: families/aci/column-shear.yaml, clause: "22.5", evidence: unconfirmed}
  - {rule: column-minimum-ties, from: families/aci/column-shear.yaml, clause: "10.6", evidence: unconfirmed}
  - {check: shear/column, from: families/aci/column-shear.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: minimum-stirrups/column, from: families/aci/column-shear.yaml, clause: "10.6", evidence: unconfirmed}
  - {check: stirrup-spacing/column, from: families/aci/column-shear.yaml, clause: "10.7", evidence: unconfirmed}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, id: column-shear-spacing, member: column, clause: "10.7",
     evidence: unconfirmed}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, id: column-high-shear-spacing, member: column, clause: "10.7",
     evidence: unconfirmed}
  - {check: shear-section, from: families/aci/beam-strength.yaml, case: column, member: column, clause: 22.5.1.2, evidence: unconfirmed}
  - {rule: concrete-shear, id: compressed-concrete-shear, member: [column, wall], clause: 22.5.5.1, evidence: unconfirmed,
     text: "The strength follows from the depth of uncracked concrete, but has a floor. Compression gets no credit.",
     note: "The equation is published for members with no axial force.",
     examples: [{given: {P_u: 0 kip, k: 0.3, b_w: 10 in, d: 10 in, f_c: 4900 psi}, expect: 10.5 kip},
                {given: {P_u: 0 kip, k: 0.1, b_w: 10 in, d: 10 in, f_c: 4900 psi}, expect: 5.6 kip}]}
  - {rule: column-shear-in-tension, from: families/aci/gfrp-columns.yaml, clause: 22.5.5.1, evidence: unconfirmed}
  - {rule: column-threshold-torsion, from: families/aci/gfrp-columns.yaml, clause: 22.7.4, evidence: unconfirmed}
  - {check: torsion/column, from: families/aci/column-shear.yaml, clause: "22.7", evidence: unconfirmed}
  - {check: biaxial-shear, from: families/aci/column-shear.yaml, clause: 22.5.1.11, evidence: formula-only, source: aci-318-25-notes, document: ACI 318-19}
