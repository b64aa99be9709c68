from: families/aci/sectional-strength.yaml

rules:
  - id: concrete-shear
    defines: V_c
    clause: Table 22.5.5.1
    text: With no shear reinforcement and no axial force, the strength depends on the depth and on the flexural steel.
    expr: Min(8*lambda_s*(A_s/(b_w*d))**(1/3), 5)*lambda*root_f_c*b_w*d
    evidence: published
    source: [structuralcodes, mento]
    examples:
      - {given: {f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.8 in^2}, expect: 11.2 kip}
      - {given: {f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 30 in^2}, expect: 35 kip}

cite:
  - {rule: size-effect, clause: 22.5.5.1.3, evidence: published, source: [structuralcodes, cirsoc-201-25]}
  - {rule: crushing-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: stress-block-factor, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: balanced-steel-ratio
    clause: 22.2.2
    requires: {holds: f_y <= 100000*psi, clause: 20.2.2.4, text: Flexural design may use a yield strength of at most 100 ksi}
    evidence: unconfirmed
    note: It follows from equilibrium and strain compatibility with the stress block.
    examples: [{given: {f_c: 4000 psi, f_y: 100 ksi}, expect: 0.01345}]

  - {rule: steel-stress-yielded, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: steel-stress-elastic, clause: 22.2.2, evidence: unconfirmed}
  - {rule: steel-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: neutral-axis-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: net-tensile-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: steel-flexural-strength, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: capped-root-strength, clause: 22.5.3.1, evidence: formula-only, source: structuralcodes}
