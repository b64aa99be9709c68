from: families/aci/frp-shear.yaml

cite:
  - {rule: shear-factor, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
  - {rule: concrete-shear, clause: Eq. 8.2a, evidence: published, source: 4eq-2021}
  - {check: shear, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
