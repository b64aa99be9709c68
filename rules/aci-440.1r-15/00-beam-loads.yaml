document: ACI 318-14
from: families/aci/load-factors.yaml

cite:
  - {rule: midspan-shear, clause: Table 5.3.1, evidence: unconfirmed,
     note: The envelope of shear is taken as a straight line from the support to midspan.}
