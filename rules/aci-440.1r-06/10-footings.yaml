from: families/aci/frp-footings.yaml

cite:
  - {rule: footing-minimum-bars, clause: chapter 10, evidence: unconfirmed,
     note: The source's example writes b h but puts in the effective depth. The whole thickness is taken.}

  - rule: footing-stress-to-develop
    clause: chapter 11
    evidence: unconfirmed
    note: The lever arm is that at nominal strength. Give `f_fr` to ask for the full design strength. This is the product's reading, and was seen in no source.

  - {check: minimum-reinforcement/footing, clause: chapter 10, evidence: unconfirmed}
  - {check: maximum-spacing, from: families/aci/frp-shrinkage.yaml, case: footing, member: [footing, wall-footing, retaining-wall],
     clause: chapter 10, evidence: unconfirmed}
  - {check: punching/footing, from: families/aci/footings.yaml, clause: "9.4", evidence: formula-only, source: gridform-2011}
