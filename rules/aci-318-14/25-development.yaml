from: families/aci/development.yaml

rules:
  - id: development-length
    defines: l_d
    clause: Eq. 25.4.2.3a
    text: The length in which a straight deformed bar develops its yield strength, and at least 12 in.
    requires: {holds: not given(product) or product != "astm-a1064", text: Welded wire has development rules of its own}
    expr: Max(3/40*f_y*Min(psi_t*psi_e, 1.7)*psi_s*d_b/(lambda*root_f_c*Min((c_bond + K_tr)/d_b, 2.5)), 12*inch)
    evidence: published
    source: structural-toolbox
    note: No reduction is taken for steel in excess of that required.
    examples:
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 1.5 in, K_tr: 0.5 in}, expect: 41.79 in}
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 3 in, coating: epoxy}, expect: 43.71 in}
      - {given: {f_y: 40 ksi, f_c: 4900 psi, d_b: 0.375 in, c_bond: 3 in}, expect: 12 in}

  - id: hook-length
    defines: l_dh
    clause: 25.4.3.1
    text: The length in which a standard hook develops the yield strength, and at least 8 diameters and 6 in.
    expr: Max(f_y*Min(psi_e, 1.2)*d_b/(50*lambda*root_f_c), 8*d_b, 6*inch)
    evidence: published
    source: [kodestruct, nscp-calculator]
    note: No reduction is taken for side cover or for confining ties.
    examples:
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, coating: epoxy}, expect: 20.57 in}
      - {given: {f_y: 33 ksi, f_c: 10000 psi, d_b: 1 in}, expect: 8 in}
      - {given: {f_y: 40 ksi, f_c: 4900 psi, d_b: 0.375 in}, expect: 6 in}

cite:
  - {rule: top-bar-factor, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, kodestruct]}
  - {rule: coating-factor, clause: 25.4.2, evidence: formula-only, source: nscp-calculator,
     note: The lower factor for epoxy-coated bars with wide cover and spacing is not taken.}
  - {rule: coating-factor-unstated, clause: 25.4.2, evidence: formula-only, source: structural-toolbox}
  - {rule: size-factor-small-bars, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, kodestruct]}
  - {rule: size-factor-large-bars, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, kodestruct]}
  - {rule: lap-length, clause: 25.5.2, evidence: formula-only, source: nscp-calculator,
     note: "Every lap is taken as Class B, which is the longer."}
  - {check: development/straight, clause: 25.4.2, evidence: formula-only, source: structural-toolbox}
  - {check: development/hook, clause: 25.4.3.1, evidence: published, source: [kodestruct, nscp-calculator]}
  - {check: lap-splice, clause: 25.5.2, evidence: formula-only, source: nscp-calculator}
