# A bare section is not known to be a beam's or a slab's, so it cites what holds for both.
from: families/aci/one-way-slabs.yaml

cite:
  - {check: flexure, case: section, member: section, clause: "4.6", evidence: unconfirmed}
  - {check: shear, case: section, member: section, clause: "4.6", evidence: unconfirmed}
