id: aci-440.11-22
title: ACI CODE-440.11-22, Building Code Requirements for Structural Concrete Reinforced with GFRP Bars
document: ACI CODE-440.11-22
uses: [mechanics/concrete, mechanics/frp-bars, aci-definitions/concrete, aci-definitions/frp-bars.yaml, products/frp]
rules: [aci-440.11-22]
not_checked:
  - The bars' service temperature, and their conformance to ASTM D7957 other than in modulus
  - The limits on the use of GFRP bars in seismic design categories
