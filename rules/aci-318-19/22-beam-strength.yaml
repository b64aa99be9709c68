from: families/aci/beam-strength.yaml

rules:
  - id: concrete-shear-with-stirrups
    defines: V_c
    member: beam
    exception: yes
    clause: Table 22.5.5.1
    text: With the minimum stirrups there is no size effect, and the greater of two expressions may be taken.
    when: minimum_stirrups == "provided"
    expr: Min(Max(2, 8*(A_s/(b_w*d))**(1/3)), 5)*lambda*root_f_c*b_w*d
    evidence: published
    source: [structuralcodes, mento]
    examples:
      - {given: {minimum_stirrups: provided, f_c: 4900 psi, b: 10 in, d: 20 in, A_s: 1.6 in^2}, expect: 28 kip}
      - {given: {minimum_stirrups: provided, f_c: 4900 psi, b: 10 in, d: 20 in, A_s: 5.4 in^2}, expect: 33.6 kip}
      - {given: {minimum_stirrups: provided, f_c: 4900 psi, b: 10 in, d: 20 in, A_s: 60 in^2}, expect: 70 kip}

cite:
  - {rule: beam-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-block-force, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: beam-neutral-axis
    clause: 22.2.2
    requires: {holds: f_y <= 100000*psi, clause: 20.2.2.4, text: Flexural design may use a yield strength of at most 100 ksi}
    evidence: unconfirmed
    note: It follows from equilibrium and strain compatibility with the stress block.
    examples:
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 30 in, f_c: 4 ksi, f_y: 100 ksi, A_s: 4.76 in^2}, expect: 7.059 in}
      - {given: {b_w: 10 in, b_f: 30 in, h_f: 4 in, support: simple, d: 30 in, f_c: 4 ksi, f_y: 101 ksi, A_s: 4.76 in^2}, expect: out-of-scope}

  - {rule: beam-net-tensile-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-steel-stress, clause: 22.2.2, evidence: unconfirmed}
  - {rule: layer-steel-stress, clause: 22.2.2, evidence: unconfirmed, note: No credit is taken for a layer in compression.}
  - {rule: tee-steel-strength, clause: 22.3.1.1, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: layered-steel-strength, clause: 22.3.1.1, evidence: unconfirmed}
  - {rule: stirrup-yield-strength, clause: 20.2.2.4, evidence: formula-only, source: column-program}
  - {rule: vertical-stirrup-strength, clause: 22.5.8.5.3, evidence: published, source: [wall-inventory, column-program]}
  - {rule: inclined-stirrup-strength, clause: 22.5.8.5.4, evidence: formula-only, source: wall-inventory}
  - {rule: other-stirrup-strength, clause: "22.5", evidence: unconfirmed}
  - {rule: section-shear-limit, clause: 22.5.1.2, evidence: published, source: [structuralcodes, mento]}
  - {check: shear-section, clause: 22.5.1.2, evidence: published, source: [structuralcodes, mento]}
