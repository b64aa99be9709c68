from: families/aci/frp-shrinkage.yaml

cite:
  - {rule: shrinkage-ratio, clause: Eq. 9.1, evidence: published, source: 4eq-2021}
  - {rule: shrinkage-bars, clause: Eq. 9.1, evidence: published, source: 4eq-2021}
  - {check: shrinkage-reinforcement, clause: Eq. 9.1, evidence: published, source: 4eq-2021}
  - {rule: shrinkage-spacing-limit, clause: chapter 9, evidence: unconfirmed, note: The limit is that of the 2006 guide.}
  - {check: shrinkage-spacing, clause: chapter 9, evidence: unconfirmed}
  - {check: maximum-spacing, clause: chapter 9, evidence: unconfirmed,
     note: No limit for main bars is known from the guide. This one is stricter than the 18 in. of ACI 318.}
