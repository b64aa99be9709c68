from: families/aci/beam-strength.yaml

cite:
  - {rule: beam-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-block-force, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: beam-neutral-axis
    clause: 22.2.2
    requires: {holds: f_y <= 80000*psi, clause: 20.2.2.4, text: Flexural design may use a yield strength of at most 80 ksi}
    evidence: unconfirmed
    note: It follows from equilibrium and strain compatibility with the stress block.

  - {rule: beam-net-tensile-strain, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-steel-stress, clause: 22.2.2, evidence: unconfirmed}
  - {rule: layer-steel-stress, clause: 22.2.2, evidence: unconfirmed, note: No credit is taken for a layer in compression.}
  - {rule: tee-steel-strength, clause: 22.3.1.1, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: layered-steel-strength, clause: 22.3.1.1, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: stirrup-yield-strength, clause: 20.2.2.4, evidence: unconfirmed,
     note: The number and the figures were seen only for later editions.}
  - {rule: vertical-stirrup-strength, clause: "22.5", evidence: formula-only, source: [wall-inventory, column-program]}
  - {rule: inclined-stirrup-strength, clause: "22.5", evidence: formula-only, source: wall-inventory}
  - {rule: other-stirrup-strength, clause: "22.5", evidence: unconfirmed}
  - {rule: section-shear-limit, clause: 22.5.1.2, evidence: formula-only, source: [structuralcodes, mento]}
  - {check: shear-section, clause: 22.5.1.2, evidence: formula-only, source: [structuralcodes, mento]}
