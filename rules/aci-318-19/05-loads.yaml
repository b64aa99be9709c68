from: families/aci/load-factors.yaml

cite:
  - {rule: strength-combinations, clause: Table 5.3.1, evidence: formula-only, source: cirsoc-201-25,
     note: "Earth and fluid count where they add, and not where they help. Snow is taken as given, on every span at once."}
  - {rule: service-combinations, document: ASCE 7-16, clause: "2.4", evidence: unconfirmed,
     note: "The concrete code leaves service load to the building code, whose allowable-stress combinations are taken."}
  - {rule: factored-moment, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: factored-shear, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: factored-load, clause: Table 5.3.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
