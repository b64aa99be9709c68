id: aci-318-14
title: ACI 318-14, Building Code Requirements for Structural Concrete
document: ACI 318-14
uses: [mechanics/concrete, mechanics/steel-bars, aci-definitions/concrete, aci-definitions/steel-bars.yaml, products/steel]
rules: [aci-318-14]
