from: families/aci/concrete.yaml

cite:
  - {rule: concrete-modulus, clause: 19.2.2.1, evidence: published, source: [wwr-vs-gfrp-2026, structuralcodes]}
  - {rule: concrete-modulus-by-density, clause: 19.2.2.1, evidence: published, source: structuralcodes}
  - {rule: lightweight-factor, clause: 19.2.4, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: modulus-of-rupture, clause: 19.2.3, evidence: published, source: [wwr-vs-gfrp-2026, structuralcodes]}
  - {check: concrete-strength, clause: 19.2.1.1, evidence: unconfirmed}
