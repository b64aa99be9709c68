from: families/aci/development.yaml

remove: [reduced-hook-length, development/reduced-hook]

rules:
  - id: grade-factor-60
    defines: psi_g
    clause: "25.4.2"
    text: Steel up to Grade 60 takes no increase.
    when: f_y <= 60000*psi
    expr: "1.0"
    evidence: formula-only
    source: structural-toolbox
    examples: [{given: {f_y: 60 ksi}, expect: 1}]

  - id: grade-factor-80
    defines: psi_g
    clause: "25.4.2"
    text: Steel above Grade 60 and up to Grade 80 needs 15 % more length.
    when: 60000*psi < f_y <= 80000*psi
    expr: "1.15"
    evidence: formula-only
    source: [column-program, small-programs]
    examples:
      - {given: {f_y: 61 ksi}, expect: 1.15}
      - {given: {f_y: 80 ksi}, expect: 1.15}

  - id: grade-factor-100
    defines: psi_g
    clause: "25.4.2"
    text: Steel above Grade 80 and up to Grade 100 needs 30 % more length.
    when: f_y > 80000*psi
    requires: {holds: f_y <= 100000*psi, text: No factor is given above Grade 100}
    expr: "1.3"
    evidence: formula-only
    source: [column-program, small-programs]
    examples:
      - {given: {f_y: 81 ksi}, expect: 1.3}
      - {given: {f_y: 100 ksi}, expect: 1.3}
      - {given: {f_y: 101 ksi}, expect: out-of-scope}

  - id: development-length
    defines: l_d
    clause: Eq. 25.4.2.4a
    text: The length in which a straight deformed bar develops its yield strength, and at least 12 in.
    requires:
      - {holds: not given(product) or product != "astm-a1064", text: Welded wire has development rules of its own}
      - holds: f_y < 80000*psi or K_tr >= 0.5*d_b or s >= 6*inch
        clause: "25.4.2"
        text: Bars of Grade 80 and above that are closer than 6 in. need a K_tr of half their diameter
    expr: Max(3/40*f_y*Min(psi_t*psi_e, 1.7)*psi_s*psi_g*d_b/(lambda_d*root_f_c*Min((c_bond + K_tr)/d_b, 2.5)), 12*inch)
    evidence: published
    source: [structural-toolbox, cirsoc-201-25]
    note: The limit on closely spaced high-grade bars is unconfirmed.
    examples:
      - {given: {f_y: 80 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 1.5 in, K_tr: 0.5 in}, expect: 64.07 in}
      - {given: {f_y: 80 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 2 in, s: 6 in}, expect: 64.07 in}
      - {given: {f_y: 80 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 2 in, s: 5.9 in, K_tr: 0.49 in}, expect: out-of-scope}
      - {given: {f_y: 60 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 3 in, coating: epoxy}, expect: 43.71 in}
      - {given: {f_y: 40 ksi, f_c: 4900 psi, d_b: 0.375 in, c_bond: 3 in}, expect: 12 in}

  - id: hook-length
    defines: l_dh
    clause: 25.4.3.1
    text: The length in which a standard hook develops the yield strength, and at least 8 diameters and 6 in.
    expr: >
      Max(f_y*Min(psi_e, 1.2)*psi_r*psi_o*Min(f_c/(15000*psi) + 0.6, 1)/(55*lambda_d*root_f_c)*(d_b/inch)**1.5*inch, 8*d_b, 6*inch)
    evidence: formula-only
    source: small-programs
    note: A hook takes no reduction for excess bars.
    examples:
      - {given: {s: 2 in, f_y: 60 ksi, f_c: 3600 psi, d_b: 0.64 in, coating: epoxy}, expect: 18.77 in}
      - {given: {s: 2 in, f_y: 60 ksi, f_c: 8100 psi, d_b: 1 in}, expect: 24.24 in}
      - {given: {s: 2 in, f_y: 20 ksi, f_c: 10000 psi, d_b: 1 in}, expect: 8 in}
      - {given: {s: 2 in, f_y: 40 ksi, f_c: 10000 psi, d_b: 0.375 in}, expect: 6 in}

  - id: hook-spacing-factor-wide
    defines: psi_r
    clause: Table 25.4.3.2
    text: Hooks up to No. 11 that are at least six diameters apart take no increase.
    when: d_b <= 1.41*inch and s >= 6*d_b
    expr: "1.0"
    evidence: unconfirmed
    examples: [{given: {d_b: 1.41 in, s: 8.46 in}, expect: 1}]

  - id: hook-spacing-factor-close
    defines: psi_r
    clause: Table 25.4.3.2
    text: Closer or larger hooks need 60 % more length.
    when: d_b > 1.41*inch or s < 6*d_b
    expr: "1.6"
    evidence: formula-only
    source: small-programs
    note: No credit is taken for confining ties.
    examples:
      - {given: {d_b: 1 in, s: 5.99 in}, expect: 1.6}
      - {given: {d_b: 1.42 in, s: 12 in}, expect: 1.6}

  - id: hook-spacing-factor-unstated
    defines: psi_r
    member: section
    exception: yes
    clause: Table 25.4.3.2
    text: Hooks whose spacing is not given are taken to be close.
    when: not given(s)
    expr: "1.6"
    evidence: formula-only
    source: small-programs
    examples: [{expect: 1.6}]

  - id: hook-spacing-factor-layers
    defines: psi_r
    member: beam
    exception: yes
    clause: Table 25.4.3.2
    text: Hooks in several layers are taken to be close.
    when: given(layers) and layers > 1
    expr: "1.6"
    evidence: formula-only
    source: small-programs
    examples: [{given: {layers: [{d_i: 20 in}, {d_i: 18 in}]}, expect: 1.6}]

  - id: hook-cover-factor-deep
    defines: psi_o
    clause: Table 25.4.3.2
    text: Hooks up to No. 11 with a side cover of at least six diameters take no increase.
    when: d_b <= 1.41*inch and c_side >= 6*d_b
    expr: "1.0"
    evidence: unconfirmed
    examples: [{given: {d_b: 1.41 in, c_side: 8.46 in}, expect: 1}]

  - id: hook-cover-factor-shallow
    defines: psi_o
    clause: Table 25.4.3.2
    text: Hooks with less side cover, and larger ones, need 25 % more length.
    when: d_b > 1.41*inch or c_side < 6*d_b
    expr: "1.25"
    evidence: formula-only
    source: small-programs
    note: No credit is taken for a hook inside the core of a column.
    examples:
      - {given: {d_b: 1 in, c_side: 5.99 in}, expect: 1.25}
      - {given: {d_b: 1.42 in, c_side: 12 in}, expect: 1.25}

cite:
  - {rule: top-bar-factor, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, cirsoc-201-25]}

  - rule: coating-factor
    clause: "25.4.2"
    evidence: unconfirmed
    note: "The lower factor for epoxy-coated bars with wide cover and spacing is not taken. The number and the figures were seen only for ACI 318-14."

  - {rule: coating-factor-unstated, clause: 25.4.2, evidence: formula-only, source: structural-toolbox}
  - {rule: size-factor-small-bars, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, cirsoc-201-25]}
  - {rule: size-factor-large-bars, clause: 25.4.2, evidence: formula-only, source: [structural-toolbox, cirsoc-201-25]}
  - {rule: lap-length, clause: 25.5.2, evidence: formula-only, source: column-program,
     note: "Every lap is taken as Class B, which is the longer."}
  - {check: development/straight, clause: 25.4.2, evidence: formula-only, source: structural-toolbox}
  - {check: development/hook, clause: 25.4.3.1, evidence: formula-only, source: small-programs}
  - {check: lap-splice, clause: 25.5.2, evidence: formula-only, source: column-program}
  - {rule: development-lightweight-factor, clause: Table 25.4.2.5, evidence: formula-only, source: small-programs}
  - {rule: development-normalweight-factor, clause: Table 25.4.2.5, evidence: formula-only, source: small-programs}
  - {rule: reduced-development-length, clause: 25.4.10, evidence: unconfirmed}
  - {check: development/reduced, clause: 25.4.10, evidence: unconfirmed}
