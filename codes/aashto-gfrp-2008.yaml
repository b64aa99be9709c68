id: aashto-gfrp-2008
title: AASHTO LRFD Bridge Design Guide Specifications for GFRP Reinforced Concrete Decks and Traffic Railings, draft of 2008
document: AASHTO GFRP draft (2008)
standing: draft
uses: [mechanics/concrete, mechanics/frp-bars, aci-definitions/concrete, aci-definitions/frp-bars.yaml, products/frp]
rules: [aashto-gfrp-2008]
notice: The AASHTO GFRP provisions are those of a 2008 draft. The published editions may differ in numbers and in substance.
not_checked:
  - The bars' conformance to the material specification
