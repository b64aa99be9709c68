from: families/aci/frp-punching.yaml

cite:
  - {rule: concrete-punching, clause: 2.10.3, evidence: formula-only, source: gridform-2011}
