from: families/aci/gfrp-reduction-factors.yaml

cite:
  - {rule: flexure-factor-rupture, clause: Table 21.2.2, evidence: published, source: [hussain-2023, wwr-vs-gfrp-2026]}
  - {rule: flexure-factor-transition, clause: Table 21.2.2, evidence: published, source: [hussain-2023, wwr-vs-gfrp-2026]}
  - {rule: flexure-factor-crushing, clause: Table 21.2.2, evidence: published, source: [hussain-2023, wwr-vs-gfrp-2026]}
  - {rule: shear-factor, from: families/aci/reduction-factors.yaml, clause: Table 21.2.1, evidence: published, source: hussain-2023}
