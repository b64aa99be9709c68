# The guide leaves the analysis of continuous slabs to ACI 318.
document: ACI 318-14
from: families/aci/continuous-slabs.yaml

cite:
  - {rule: coefficient-span-positive, clause: 6.5.1, evidence: published, source: structurepoint-slab}
  - {rule: coefficient-span-negative, clause: Table 6.5.2, evidence: unconfirmed}
  - {rule: end-span-moment, clause: Table 6.5.2, evidence: formula-only, source: [hussain-2023, 4eq-2021]}
  - {rule: interior-span-moment, clause: Table 6.5.2, evidence: formula-only, source: hussain-2023}
  - {rule: two-span-support-moment, clause: Table 6.5.2, evidence: formula-only, source: hussain-2023}
  - {rule: first-support-moment, clause: Table 6.5.2, evidence: formula-only, source: [hussain-2023, 4eq-2021]}
  - {rule: other-support-moment, clause: Table 6.5.2, evidence: formula-only, source: hussain-2023}
  - {rule: support-shear, clause: Table 6.5.4, evidence: unconfirmed}
  - {rule: span-shear, clause: Table 6.5.4, evidence: unconfirmed}
  - {rule: continuous-span-inertia, clause: 24.2.3.6, evidence: formula-only, source: cirsoc-201-25}
