from: families/aci/frp-stirrups.yaml

cite:
  - {rule: bend-strength, clause: Eq. 6.2.1, evidence: published, source: 4eq-2021}
  - {check: shear/beam, from: families/aci/beams.yaml, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
  - {rule: vertical-stirrup-strength, clause: Eq. 8.2c, evidence: formula-only, source: 4eq-2021}
  - {rule: no-stirrup-strength, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
  - {rule: stirrup-stress, clause: Eq. 8.2d, evidence: published, source: 4eq-2021}
  - {rule: required-stirrups, clause: Eq. 8.2e, evidence: published, source: 4eq-2021}
  - {rule: inclined-stirrup-strength, clause: Eq. 8.2f, evidence: published, source: 4eq-2021, note: The least angle is taken from ACI 318.}
  - {rule: spiral-strength, clause: Eq. 8.2g, evidence: published, source: 4eq-2021}
  - {rule: section-shear-limit, from: families/aci/beam-strength.yaml, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
  - {check: shear-section, from: families/aci/beam-strength.yaml, clause: chapter 8, evidence: formula-only, source: 4eq-2021}
  - {rule: stirrup-threshold, from: families/aci/beams.yaml, clause: 8.2.2, evidence: published, source: 4eq-2021}
  - {rule: minimum-stirrup-area, clause: Eq. 8.2.2, evidence: published, source: 4eq-2021}
  - {check: minimum-stirrups/none, from: families/aci/beams.yaml, clause: 8.2.2, evidence: published, source: 4eq-2021}
  - {check: minimum-stirrups/area, clause: 8.2.2, evidence: published, source: 4eq-2021}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, clause: "8.3", evidence: formula-only, source: 4eq-2021}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, clause: "8.3", evidence: unconfirmed,
     note: The 4EQ manual tests for this shear. The halved spacing is taken from ACI 318.}
  - {check: stirrup-spacing, from: families/aci/beams.yaml, clause: "8.3", evidence: formula-only, source: 4eq-2021}
  - {check: wide-stirrup-spacing, from: families/aci/beams.yaml, clause: "8.3", evidence: formula-only, source: 4eq-2021,
     note: The limit at the critical section is applied along the whole span.}
  - {check: stirrup-bend, clause: "8.3", evidence: published, source: 4eq-2021}
  - {rule: stirrup-tail-length, clause: "8.3", evidence: formula-only, source: 4eq-2021}
  - {check: stirrup-tail, clause: "8.3", evidence: formula-only, source: 4eq-2021}
