id: aci-440.1r-06
title: ACI 440.1R-06, Guide for the Design and Construction of Structural Concrete Reinforced with FRP Bars
document: ACI 440.1R-06
standing: guide
uses: [mechanics/concrete, mechanics/frp-bars, aci-definitions/concrete, aci-definitions/frp-bars.yaml, products/frp]
rules: [aci-440.1r-06]
not_checked:
  - Fatigue of the bars under repeated load, and their service temperature
