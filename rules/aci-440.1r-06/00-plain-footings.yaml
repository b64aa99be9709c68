# The guide leaves these to ACI 318.
document: ACI 318-14
from: families/aci/plain-footings.yaml

cite:
  - {rule: plain-thickness, clause: 14.5.1.7, evidence: unconfirmed}
  - {rule: plain-flexural-strength, clause: 14.5.2.1, evidence: unconfirmed}
  - {check: plain-flexure, clause: 14.5.2.1, evidence: unconfirmed}
  - {check: plain-thickness, clause: chapter 14, evidence: unconfirmed}
