from: families/aci/column-shear.yaml

remove: [column-shear-in-compression, column-shear-in-tension]

rules:
  - id: column-axial-shear-stress
    defines: v_axial
    member: column
    clause: Table 22.5.5.1
    text: Compression adds to the shear stress that the concrete carries, up to a limit, and tension takes from it.
    expr: Min(P_u/(6*A_g), 0.05*f_c)
    evidence: published
    source: [structuralcodes, mento]
    examples:
      - {given: {P_u: 60 kip, A_g: 100 in^2, f_c: 4 ksi}, expect: 100 psi}
      - {given: {P_u: 600 kip, A_g: 100 in^2, f_c: 4 ksi}, expect: 200 psi}

  - id: column-shear-with-ties
    defines: V_c
    member: column
    clause: Table 22.5.5.1
    text: With the minimum ties there is no size effect, and the greater of two expressions may be taken.
    when: A_ties >= A_ties_min
    expr: Min(Max(Max(2, 8*(A_s/(b_w*d))**(1/3))*lambda*root_f_c + v_axial, 0), 5*lambda*root_f_c)*b_w*d
    evidence: published
    source: [structuralcodes, mento]
    examples:
      - {given: {A_ties: 1 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.8 in^2, v_axial: 60 psi}, expect: 20 kip}
      - {given: {A_ties: 1 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 2.7 in^2, v_axial: -68 psi}, expect: 10 kip}
      - {given: {A_ties: 1 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 2.7 in^2, v_axial: 240 psi}, expect: 35 kip}

  - id: column-shear-with-light-ties
    defines: V_c
    member: column
    clause: Table 22.5.5.1
    text: With less than the minimum ties, the strength depends on the depth and on the tension steel.
    when: A_ties < A_ties_min
    expr: Min(Max(8*lambda_s*(A_s/(b_w*d))**(1/3)*lambda*root_f_c + v_axial, 0), 5*lambda*root_f_c)*b_w*d
    evidence: published
    source: [structuralcodes, mento]
    examples:
      - {given: {A_ties: 0.9 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.8 in^2, v_axial: 60 psi}, expect: 17.2 kip}
      - {given: {A_ties: 0.9 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 2.7 in^2, v_axial: 240 psi}, expect: 35 kip}

cite:
  - {rule: column-tie-stress, clause: 20.2.2.4, evidence: formula-only, source: column-program}
  - {rule: column-tie-shear, clause: "22.5", evidence: formula-only, source: column-program}
  - {rule: column-tie-threshold, clause: 10.6.2.1, evidence: published, source: [column-program, aci-318-25-notes]}
  - {rule: column-minimum-ties, clause: 10.6.2.2, evidence: published, source: [column-program, aci-318-25-notes]}
  - {check: shear/column, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: minimum-stirrups/column, clause: 10.6.2, evidence: published, source: [column-program, aci-318-25-notes]}
  - {check: stirrup-spacing/column, clause: 10.7.6.5.2, evidence: published, source: [column-program, aci-318-25-notes]}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, id: column-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: published, source: [column-program, aci-318-25-notes]}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, id: column-high-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: published, source: [column-program, aci-318-25-notes]}
  - {rule: section-shear-limit, from: families/aci/beam-strength.yaml, id: column-shear-limit, member: column, clause: 22.5.1.2,
     evidence: formula-only, source: [structuralcodes, mento]}
  - {check: shear-section, from: families/aci/beam-strength.yaml, case: column, member: column, clause: 22.5.1.2, evidence: formula-only,
     source: [structuralcodes, mento]}
  - {rule: column-threshold-torsion, clause: 22.7.4, evidence: unconfirmed}
  - {check: torsion/column, clause: "22.7", evidence: unconfirmed}
  - {check: biaxial-shear, clause: 22.5.1.11, evidence: formula-only, source: aci-318-25-notes}
