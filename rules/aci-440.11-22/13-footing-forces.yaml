from: families/aci/footing-forces.yaml

cite:
  - {rule: footing-factored-forces, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-shear-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-moment, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-shear, clause: 13.2.7, evidence: unconfirmed}
  - {rule: concrete-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: masonry-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: transfer-by-flexure, clause: chapter 8, evidence: unconfirmed}
  - {rule: transfer-width, clause: chapter 8, evidence: unconfirmed}
  - {rule: transfer-by-shear, clause: chapter 8, evidence: unconfirmed}
  - {rule: punching-stress, clause: chapter 8, evidence: unconfirmed}
  - {rule: bearing-strength, clause: "22.8", evidence: unconfirmed}
  - {rule: bearing-spread, clause: "22.8", evidence: unconfirmed}
  - {check: punching/with-moment, clause: chapter 8, evidence: unconfirmed}
  - {check: moment-transfer, clause: chapter 8, evidence: unconfirmed}
  - {check: concrete-bearing, clause: "22.8", evidence: unconfirmed}
