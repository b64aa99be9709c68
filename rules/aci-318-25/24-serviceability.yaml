# Unchanged, and seen under these numbers.
from: families/aci/serviceability.yaml

cite:
  - {rule: shrinkage-spacing-limit, clause: 24.4.3.3, evidence: formula-only, source: small-programs}
  - {check: shrinkage-spacing, clause: 24.4.3.3, evidence: formula-only, source: small-programs}
