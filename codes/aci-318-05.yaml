id: aci-318-05
title: ACI 318-05, Building Code Requirements for Structural Concrete (Tables 9.5(a) and 9.5(b) only)
document: ACI 318-05
uses: [mechanics/concrete, mechanics/steel-bars, aci-definitions/concrete, aci-definitions/steel-bars.yaml, products/steel]
rules: [aci-318-05]
notice: Only the minimum thickness and the deflection limits of ACI 318-05 are encoded. No strength can be checked under it.
