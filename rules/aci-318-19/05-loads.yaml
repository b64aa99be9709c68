from: families/aci/load-factors.yaml

cite:
  - {rule: factored-moment, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: factored-shear, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: factored-load, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
