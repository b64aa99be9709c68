from: families/aci/frp-punching.yaml

cite:
  - {rule: concrete-punching, clause: "9.4", evidence: published, source: gridform-2011}
