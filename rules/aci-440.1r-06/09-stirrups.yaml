from: families/aci/frp-stirrups.yaml

cite:
  - {rule: bend-strength, clause: Eq. 7-3, evidence: published, source: frp-mechanics-and-design}
  - {rule: stirrup-stress, clause: Eq. 9-3, evidence: unconfirmed}
  - {rule: vertical-stirrup-strength, clause: Eq. 9-2, evidence: unconfirmed}
  - {rule: inclined-stirrup-strength, clause: chapter 9, evidence: unconfirmed}
  - {rule: spiral-strength, clause: chapter 9, evidence: unconfirmed}
  - {rule: no-stirrup-strength, clause: chapter 9, evidence: unconfirmed}
  - {rule: required-stirrups, clause: chapter 9, evidence: unconfirmed}
  - {rule: minimum-stirrup-area, clause: Eq. 9-7, evidence: unconfirmed}
  - {rule: stirrup-tail-length, clause: chapter 9, evidence: unconfirmed}
  - {check: stirrup-bend, clause: chapter 9, evidence: unconfirmed}
  - {check: stirrup-tail, clause: chapter 9, evidence: unconfirmed}
  - {check: shear/beam, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {rule: section-shear-limit, from: families/aci/beam-strength.yaml, clause: chapter 9, evidence: unconfirmed}
  - {check: shear-section, from: families/aci/beam-strength.yaml, clause: chapter 9, evidence: unconfirmed}
  - {rule: stirrup-threshold, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {check: minimum-stirrups/none, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {check: minimum-stirrups/area, clause: chapter 9, evidence: unconfirmed}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {check: stirrup-spacing, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed}
  - {check: wide-stirrup-spacing, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed,
     note: The limit at the critical section is applied along the whole span.}
