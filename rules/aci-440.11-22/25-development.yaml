from: families/aci/frp-development.yaml

amend:
  c_bond: {symbol: "c_b,d"}

rules:
  - id: development-length
    defines: l_d
    clause: 25.4.2.1 and 25.4.2.4
    text: The length in which a straight bar develops the required stress, and at least 20 bar diameters and 12 in.
    expr: Max(d_b*(f_fr/root_f_c - 340)*psi_t/(13.6 + Min(c_bond/d_b, 3.5)), 20*d_b, 12*inch)
    evidence: published
    source: [typehaus, 4eq-2021]
    note: The clause numbers rest on one source.
    examples:
      - {given: {f_fr: 126.8 ksi, f_c: 3000 psi, bar_position: other, d_b: 0.45 in, c_bond: 2 in}, expect: 51.97 in}
      - {given: {f_fr: 70 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 2 in}, expect: 63.46 in}
      - {given: {f_fr: 20 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 2 in}, expect: 20 in}
      - {given: {f_fr: 20 ksi, f_c: 4900 psi, d_b: 0.5 in, c_bond: 2 in}, expect: 12 in}

  - id: developable-stress
    defines: f_fe
    clause: 25.4.2.4
    text: The stress that a straight embedment can develop, up to the design strength.
    requires: {holds: "l_e >= Max(20*d_b, 12*inch)", clause: 25.4.2.1, text: An embedment must be at least 20 bar diameters and 12 in.}
    expr: Min(root_f_c*(l_e/(psi_t*d_b)*(13.6 + Min(c_bond/d_b, 3.5)) + 340), f_fu)
    evidence: formula-only
    source: typehaus
    note: This is the equation for the development length, solved for the stress.
    examples:
      - given: {f_c: 3000 psi, bar_position: other, l_e: 21 in, d_b: 0.45 in, c_bond: 2 in, f_fu: 126.8 ksi}
        expect: 62.33 ksi
      - {given: {f_c: 4900 psi, l_e: 20 in, d_b: 1 in, c_bond: 2 in, f_fu: 100 ksi}, expect: 38.36 ksi}
      - {given: {f_c: 4900 psi, l_e: 90 in, d_b: 1 in, c_bond: 2 in, f_fu: 60 ksi}, expect: 60 ksi}
      - {given: {f_c: 4900 psi, l_e: 19.9 in, d_b: 1 in, c_bond: 2 in, f_fu: 100 ksi}, expect: out-of-scope}
      - {given: {f_c: 4900 psi, l_e: 11.9 in, d_b: 0.5 in, c_bond: 2 in, f_fu: 100 ksi}, expect: out-of-scope}

  - id: hook-length
    defines: l_dh
    clause: 25.4.3.1
    text: >
      A hook's length grows with the design strength between 75 and 150 ksi, and is constant outside that range.
      It is at least 12 bar diameters and 9 in.
    expr: Max(Min(Max(f_fu/37.5, 2000*psi), 4000*psi)*d_b/root_f_c, 12*d_b, 9*inch)
    evidence: unconfirmed
    note: The formula is that of the ACI 440.1R guides, with the root of the concrete strength capped.
    examples:
      - {given: {f_fu: 70 ksi, f_c: 4900 psi, d_b: 0.7 in}, expect: 20 in}
      - {given: {f_fu: 112.5 ksi, f_c: 4900 psi, d_b: 0.7 in}, expect: 30 in}
      - {given: {f_fu: 160 ksi, f_c: 12000 psi, d_b: 0.7 in}, expect: 28 in}
      - {given: {f_fu: 70 ksi, f_c: 4900 psi, d_b: 0.25 in}, expect: 9 in}
      - {given: {f_fu: 70 ksi, root_f_c: 200 psi, d_b: 1 in}, expect: 12 in}

cite:
  - {rule: top-bar-factor, clause: 25.4.2.5, evidence: published, source: typehaus}
  - {rule: stress-to-develop, clause: 25.4.2.4, evidence: unconfirmed}
  - {rule: flexural-stress-to-develop, clause: 25.4.2.4, evidence: unconfirmed}
  - {rule: lap-length, clause: 25.5.2.1, evidence: unconfirmed, note: "Every lap is taken as Class B, which is the longer."}
  - {check: development/straight, from: families/aci/development.yaml, clause: 25.4.2.1, evidence: published, source: typehaus}
  - {check: development/hook, from: families/aci/development.yaml, clause: 25.4.3.1, evidence: unconfirmed}
  - {check: lap-splice, from: families/aci/development.yaml, clause: 25.5.2.1, evidence: unconfirmed}
  - {rule: reduced-stress-to-develop, clause: chapter 25, evidence: unconfirmed}
  - {rule: reduced-development-length, clause: chapter 25, evidence: unconfirmed}
  - {check: development/reduced, from: families/aci/development.yaml, clause: chapter 25, evidence: unconfirmed}
