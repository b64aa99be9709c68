# The guide leaves these to ACI 318.
document: ACI 318-14
from: families/aci/footing-forces.yaml

cite:
  - {rule: footing-factored-forces, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-shear-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-moment, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-shear, clause: 13.2.7, evidence: unconfirmed}
  - {rule: concrete-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: masonry-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: transfer-by-flexure, clause: 8.4.2, evidence: formula-only, source: small-programs}
  - {rule: transfer-width, clause: 8.4.2, evidence: unconfirmed}
  - {rule: transfer-by-shear, clause: 8.4.4.2, evidence: formula-only, source: small-programs}
  - {rule: punching-stress, clause: 8.4.4.2, evidence: formula-only, source: small-programs}
  - {rule: bearing-strength, clause: "22.8", evidence: unconfirmed}
  - {rule: bearing-spread, clause: "22.8", evidence: unconfirmed}
  - {check: punching/with-moment, clause: 8.4.4.2, evidence: formula-only, source: small-programs}
  - {check: moment-transfer, clause: 8.4.2, evidence: unconfirmed}
  - {check: concrete-bearing, clause: "22.8", evidence: unconfirmed}
