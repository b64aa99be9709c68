from: families/aci/sectional-strength.yaml

rules:
  - id: concrete-shear
    defines: V_c
    clause: 22.5.5.1
    text: With no axial force, the concrete carries a shear stress of twice the root of its strength.
    expr: 2*lambda*root_f_c*b_w*d
    evidence: published
    source: kodestruct
    examples: [{given: {f_c: 4900 psi, b_w: 10 in, d: 10 in}, expect: 14 kip}]

cite:
  - {rule: crushing-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: stress-block-factor, clause: 22.2.2, evidence: formula-only, source: [wwr-vs-gfrp-2026, gridform-2011]}

  - rule: balanced-steel-ratio
    clause: 22.2.2
    requires: {holds: f_y <= 80000*psi, clause: 20.2.2.4, text: Flexural design may use a yield strength of at most 80 ksi}
    evidence: unconfirmed
    note: It follows from equilibrium and strain compatibility with the stress block.

  - {rule: steel-stress-yielded, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: steel-stress-elastic, clause: 22.2.2, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: steel-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: neutral-axis-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: net-tensile-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: steel-flexural-strength, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: capped-root-strength, clause: 22.5.3.1, evidence: unconfirmed}
