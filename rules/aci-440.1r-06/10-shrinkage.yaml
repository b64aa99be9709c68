from: families/aci/frp-shrinkage.yaml

cite:
  - {rule: shrinkage-ratio, clause: Eq. 10-1, evidence: published, source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: shrinkage-bars, clause: chapter 10, evidence: published, source: gridform-2011}
  - {rule: shrinkage-spacing-limit, clause: chapter 10, evidence: published, source: frp-mechanics-and-design}
  - {check: shrinkage-reinforcement, clause: chapter 10, evidence: published, source: gridform-2011}
  - {check: shrinkage-spacing, clause: chapter 10, evidence: published, source: frp-mechanics-and-design}
  - {check: maximum-spacing, clause: chapter 10, evidence: unconfirmed,
     note: No limit for main bars is known from the guide. This one is stricter than the 18 in. of ACI 318.}
