# What the manual leaves to ACI 318 for walls.
document: ACI 318-14
from: families/aci/walls.yaml

cite:
  - {rule: wall-moment, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-factored-shear, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-length-factor, clause: Table 11.5.3.2, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-shear-depth, clause: 11.5.4, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-shear-with-bars, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-horizontal-spacing, clause: 11.7.3.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-horizontal-spacing-in-shear, clause: 11.7.3.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-cover-sheltered, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-cover-exposed-small-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-cover-exposed-large-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: shear/wall, clause: 11.5.4, evidence: unconfirmed}
  - {check: horizontal-spacing, clause: "11.7", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: curtains, clause: 11.7.2.3, evidence: published, source: [nscp-calculator, wall-inventory],
     note: The exception for some basement walls is not taken.}
  - {check: shear/strip, clause: 11.5.5, evidence: unconfirmed}
  - {rule: strength-combinations, from: families/aci/load-factors.yaml, id: wall-combinations, member: wall, clause: Table 5.3.1,
     evidence: unconfirmed}
  - {rule: plane-concrete-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-shear-cap, clause: 11.5.4, evidence: unconfirmed}
