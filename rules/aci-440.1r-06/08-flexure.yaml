cite:
  - {rule: balanced-ratio, from: families/aci/frp-flexure.yaml, clause: Eq. 8-3, evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: bar-stress-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 8-4c, evidence: formula-only,
     source: [gridform-2011, frp-mechanics-and-design], note: One source numbers this equation 8-4c; it may be 8-4d.}
  - {rule: bar-stress-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 8-6b, evidence: formula-only, source: gridform-2011}
  - {rule: frp-block-depth, from: families/aci/frp-flexure.yaml, clause: Eq. 8-4b, evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: balanced-neutral-axis, from: families/aci/frp-flexure.yaml, clause: Eq. 8-6c, evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: flexural-strength-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 8-4a, evidence: formula-only, source: gridform-2011}
  - {rule: flexural-strength-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 8-6b, evidence: formula-only, source: gridform-2011}
  - {rule: flexural-strength-equilibrium, from: families/aci/frp-flexure.yaml, document: ACI CODE-440.11-22, clause: 22.3.1.1,
     evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: flexure-factor-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 8-7, evidence: formula-only, source: gridform-2011}
  - {rule: flexure-factor-transition, from: families/aci/frp-flexure.yaml, clause: Eq. 8-7, evidence: formula-only, source: gridform-2011}
  - {rule: flexure-factor-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 8-7, evidence: formula-only, source: gridform-2011}
  - {rule: minimum-bars, from: families/aci/frp-flexure.yaml, clause: Eq. 8-8, evidence: formula-only, source: gridform-2011}
  - {rule: slab-minimum-bars, from: families/aci/frp-flexure.yaml, clause: Eq. 8-8 and 10-1, evidence: formula-only, source: gridform-2011}
  - {check: flexure, from: families/aci/frp-flexure.yaml, clause: "8.2", evidence: published, source: gridform-2011}
  - {check: minimum-reinforcement, from: families/aci/frp-flexure.yaml, clause: "8.2", evidence: published, source: gridform-2011,
     note: "The minimum is meant for sections whose bars rupture. It is applied to every section, which is the safer reading."}
  - {rule: frp-ratio, clause: Eq. 8-2, evidence: published, source: [gridform-2011, frp-mechanics-and-design]}
