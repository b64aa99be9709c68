from: families/aci/frp-punching.yaml

cite:
  - {rule: concrete-punching, clause: Eq. 8.4a, evidence: published, source: 4eq-2021}
