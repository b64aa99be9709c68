# Unchanged, and seen under these numbers.
from: families/aci/one-way-slabs.yaml

cite:
  - {check: maximum-spacing, clause: 7.7.2.3, evidence: formula-only, source: small-programs}
