from: families/aci/frp-materials.yaml

cite:
  - {rule: environmental-factor-glass, clause: Table 7.1, evidence: published, source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: environmental-factor-carbon, clause: Table 7.1, evidence: unconfirmed}
  - {rule: environmental-factor-aramid, clause: Table 7.1, evidence: unconfirmed}
  - {rule: design-strength, clause: "7.2", evidence: published, source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: rupture-strain, clause: "7.2", evidence: formula-only, source: wwr-vs-gfrp-2026}
