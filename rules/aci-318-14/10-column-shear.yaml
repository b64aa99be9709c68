from: families/aci/column-shear.yaml

cite:
  - {rule: column-tie-stress, clause: 20.2.2.4, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: column-tie-shear, clause: "22.5", evidence: unconfirmed}
  - {rule: column-tie-threshold, clause: 10.6.2.1, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: column-minimum-ties, clause: 10.6.2.2, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {check: shear/column, clause: 10.5.1, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {check: minimum-stirrups/column, clause: 10.6.2, evidence: unconfirmed,
     note: The number and the figures were seen only for later editions.}
  - {check: stirrup-spacing/column, clause: 10.7.6.5.2, evidence: unconfirmed,
     note: The number and the figures were seen only for later editions.}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, id: column-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, id: column-high-shear-spacing, member: column, clause: 10.7.6.5.2,
     evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: section-shear-limit, from: families/aci/beam-strength.yaml, id: column-shear-limit, member: column, clause: 22.5.1.2,
     evidence: formula-only, source: [structuralcodes, mento]}
  - {check: shear-section, from: families/aci/beam-strength.yaml, case: column, member: column, clause: 22.5.1.2, evidence: formula-only,
     source: [structuralcodes, mento]}
