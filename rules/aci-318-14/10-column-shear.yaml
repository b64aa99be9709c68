from: families/aci/column-shear.yaml

rules:
  - id: column-shear-in-compression
    defines: V_c
    member: column
    exception: yes
    clause: 22.5.6.1
    text: Axial compression raises the shear that the concrete carries.
    when: P_u > 0
    expr: 2*(1 + P_u/(2000*psi*A_g))*lambda*root_f_c*b_w*d
    evidence: formula-only
    source: small-programs
    examples: [{given: {P_u: 400 kip, A_g: 400 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in}, expect: 21 kip}]

  - id: column-shear-in-tension
    defines: V_c
    member: column
    exception: yes
    clause: 22.5.7.1
    text: Axial tension lowers the shear that the concrete carries.
    when: P_u < 0
    expr: 2*Max(1 + P_u/(500*psi*A_g), 0)*lambda*root_f_c*b_w*d
    evidence: formula-only
    source: small-programs
    examples: [{given: {P_u: -100 kip, A_g: 400 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in}, expect: 7 kip}]

cite:
  - {rule: column-tie-stress, clause: 20.2.2.4, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: column-tie-shear, clause: "22.5", evidence: unconfirmed}
  - {rule: column-tie-threshold, clause: 10.6.2.1, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: column-minimum-ties, clause: 10.6.2.2, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {check: shear/column, clause: 10.5.1, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {check: minimum-stirrups/column, clause: 10.6.2, evidence: unconfirmed,
     note: The number and the figures were seen only for later editions.}
  - {check: stirrup-spacing/column, clause: 10.7.6.5.2, evidence: unconfirmed,
     note: The number and the figures were seen only for later editions.}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, id: column-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, id: column-high-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: section-shear-limit, from: families/aci/beam-strength.yaml, id: column-shear-limit, member: column, clause: 22.5.1.2,
     evidence: formula-only, source: [structuralcodes, mento]}
  - {check: shear-section, from: families/aci/beam-strength.yaml, case: column, member: column, clause: 22.5.1.2, evidence: formula-only,
     source: [structuralcodes, mento]}
  - {rule: column-threshold-torsion, clause: 22.7.4, evidence: unconfirmed}
  - {check: torsion/column, clause: "22.7", evidence: unconfirmed}
