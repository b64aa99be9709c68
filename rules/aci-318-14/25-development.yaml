from: families/aci/development.yaml

rules:
  - id: development-length
    defines: l_d
    clause: Eq. 25.4.2.3a
    text: The length in which a straight deformed bar develops its yield strength, and at least 12 in.
    requires: {holds: not given(product) or product != "astm-a1064", text: Welded wire has development rules of its own}
    expr: Max(3/40*f_y*Min(psi_t*psi_e, 1.7)*psi_s*d_b/(lambda_d*root_f_c*Min((c_bond + K_tr)/d_b, 2.5)), 12*inch)
    evidence: published
    source: structural-toolbox
    examples:
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 1.5 in, K_tr: 0.5 in}, expect: 41.79 in}
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 3 in, coating: epoxy}, expect: 43.71 in}
      - {given: {f_y: 40 ksi, f_c: 4900 psi, d_b: 0.375 in, c_bond: 3 in}, expect: 12 in}

  - id: hook-length
    defines: l_dh
    clause: 25.4.3.1
    text: The length in which a standard hook develops the yield strength, and at least 8 diameters and 6 in.
    expr: Max(f_y*Min(psi_e, 1.2)*d_b/(50*lambda_d*root_f_c), 8*d_b, 6*inch)
    evidence: published
    source: [kodestruct, nscp-calculator]
    note: No reduction is taken for side cover or for confining ties.
    examples:
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, coating: epoxy}, expect: 20.57 in}
      - {given: {f_y: 33 ksi, f_c: 10000 psi, d_b: 1 in}, expect: 8 in}
      - {given: {f_y: 40 ksi, f_c: 4900 psi, d_b: 0.375 in}, expect: 6 in}

  - id: reduced-hook-length
    defines: l_dh_red
    clause: 25.4.10
    text: Hooks in excess of those required need a length in proportion, and at least 8 diameters and 6 in.
    expr: Max(R_req*l_dh, 8*d_b, 6*inch)
    evidence: unconfirmed
    examples:
      - {given: {R_req: 0.6, l_dh: 20 in, d_b: 1 in}, expect: 12 in}
      - {given: {R_req: 0.2, l_dh: 20 in, d_b: 1 in}, expect: 8 in}
      - {given: {R_req: 0.2, l_dh: 20 in, d_b: 0.5 in}, expect: 6 in}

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
  - {check: development/hook, clause: 25.4.3.1, evidence: published, source: [kodestruct, nscp-calculator],
     when: anchorage == "hook" and excess_reduction == "no",
     mend: "Use smaller bars or a longer embedment, or develop only what the factored moment needs (`excess_reduction: yes`)."}
  - {check: lap-splice, clause: 25.5.2, evidence: formula-only, source: nscp-calculator}
  - {rule: development-lightweight-factor, clause: 25.4.2, evidence: unconfirmed}
  - {rule: development-normalweight-factor, clause: 25.4.2, evidence: unconfirmed}
  - {rule: reduced-development-length, clause: 25.4.10, evidence: unconfirmed}
  - {check: development/reduced, clause: 25.4.10, evidence: unconfirmed}

  - check: development/reduced
    case: reduced-hook
    title: Development of the hooks
    clause: 25.4.10
    when: anchorage == "hook" and excess_reduction == "yes"
    demand: l_dh_red
    capacity: l_e
    mend: Use more and smaller bars, stronger concrete or a longer embedment.
    evidence: unconfirmed
    examples: [{given: {anchorage: hook, excess_reduction: "yes", l_dh_red: 15 in, l_e: 12 in}, expect: 1.25}]
