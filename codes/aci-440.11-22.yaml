id: aci-440.11-22
title: ACI CODE-440.11-22, Building Code Requirements for Structural Concrete Reinforced with GFRP Bars
document: ACI CODE-440.11-22
uses: [mechanics/concrete, mechanics/frp-bars, aci-definitions/concrete, aci-definitions/frp-bars.yaml, products/frp]
rules: [aci-440.11-22]
not_checked:
  - The bars' service temperature, and their conformance to ASTM D7957 other than in modulus
limits:
  - Where a fire rating is required, GFRP bars need proof of it and the building official's approval
  - >
    GFRP bars may be used in any member in seismic design category A, only outside the seismic force-resisting system in B and C,
    and not in D to F. The 2024 IBC is understood to allow only A
