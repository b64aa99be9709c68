# Unchanged, and seen under these numbers.
from: families/aci/beams.yaml

cite:
  - {rule: stirrup-spacing-limit, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The wider spacing that inclined stirrups may have is not taken.}
  - {rule: stirrup-spacing-limit-high-shear, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes}
  - {check: stirrup-spacing, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes}
  - {check: wide-stirrup-spacing, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The limit at the critical section is applied along the whole span.}
