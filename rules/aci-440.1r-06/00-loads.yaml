# The guide leaves load factors to ACI 318.
document: ACI 318-14
from: families/aci/load-factors.yaml

cite:
  - {rule: factored-moment, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: factored-shear, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: factored-load, clause: Table 5.3.1, evidence: unconfirmed}
