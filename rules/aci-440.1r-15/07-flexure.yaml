cite:
  - {check: flexure, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2, evidence: published, source: 4eq-2021}
  - {rule: frp-ratio, clause: Eq. 7.2.1a, evidence: published, source: 4eq-2021}
  - {rule: balanced-ratio, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.1b, evidence: published, source: [4eq-2021, bmcs]}
  - {rule: flexural-strength-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2a, evidence: formula-only,
     source: [4eq-2021, bmcs], note: "The 4EQ manual labels it 7.2.1a, a number that it also gives to the reinforcement ratio."}
  - {rule: frp-block-depth, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2b, evidence: formula-only, source: [4eq-2021, bmcs]}
  - {rule: bar-stress-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2d, evidence: formula-only, source: [4eq-2021, bmcs]}
  - {rule: bar-stress-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2g, evidence: formula-only, source: [4eq-2021, bmcs]}
  - {rule: flexural-strength-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2g, evidence: formula-only,
     source: [4eq-2021, bmcs], note: The 4EQ manual labels it 7.2.1g.}
  - {rule: balanced-neutral-axis, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.2h, evidence: formula-only, source: [4eq-2021, bmcs]}
  - {rule: flexural-strength-equilibrium, from: families/aci/frp-flexure.yaml, document: ACI CODE-440.11-22, clause: 22.3.1.1,
     evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: flexure-factor-rupture, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.3, evidence: published, source: 4eq-2021}
  - {rule: flexure-factor-transition, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.3, evidence: published, source: 4eq-2021}
  - {rule: flexure-factor-crushing, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.3, evidence: published, source: 4eq-2021}
  - {rule: minimum-bars, from: families/aci/frp-flexure.yaml, clause: Eq. 7.2.4, evidence: formula-only, source: [4eq-2021, gridform-2011],
     note: "The 4EQ manual prints a floor of 300 psi. The 330 psi of the 2006 guide is taken, which is the safer."}

  - rule: slab-minimum-bars
    from: families/aci/frp-flexure.yaml
    clause: Eq. 7.2.4 and 9.1
    evidence: formula-only
    source: [4eq-2021, gridform-2011]
    note: >
      The 4EQ manual holds its slab to Eq. 9.1 alone, and prints 300 psi in Eq. 7.2.4. Both equations are applied,
      with the 330 psi of the 2006 guide, which is the safer reading.

  - {check: minimum-reinforcement, from: families/aci/frp-flexure.yaml, clause: 7.2.4, evidence: published, source: 4eq-2021,
     note: "The minimum is meant for sections whose bars rupture. It is applied to every section, which is the safer reading."}
