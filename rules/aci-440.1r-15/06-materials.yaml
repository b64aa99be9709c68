from: families/aci/frp-materials.yaml

cite:
  - {rule: environmental-factor-glass, clause: Table 6.2, evidence: published, source: 4eq-2021}
  - {rule: environmental-factor-carbon, clause: Table 6.2, evidence: unconfirmed}
  - {rule: environmental-factor-aramid, clause: Table 6.2, evidence: unconfirmed}
  - {rule: design-strength, clause: Eq. 6.2a, evidence: published, source: 4eq-2021}
  - {rule: rupture-strain, clause: Eq. 6.2b, evidence: published, source: 4eq-2021,
     note: The equation reduces the guaranteed strain by C_E. That strain is the guaranteed strength over the modulus.}
