# The manual is silent on these. They are taken from the later code, and cited to it.
document: ACI CODE-440.11-22
from: families/aci/slender-columns.yaml

cite:
  - {rule: column-stiffness, from: families/aci/gfrp-columns.yaml, clause: 6.6.4, evidence: unconfirmed, note: The figures were not confirmed.}
  - {rule: critical-load, clause: 6.6.4, evidence: unconfirmed}
  - {rule: least-column-moment, clause: 6.6.4, evidence: unconfirmed}
  - {rule: moment-shape-factor, clause: 6.6.4, evidence: unconfirmed}
  - {rule: uniform-moment-factor, clause: 6.6.4, evidence: unconfirmed}
  - {rule: curvature-magnifier, clause: 6.6.4, evidence: unconfirmed}
  - {rule: magnified-moment, clause: 6.6.4, evidence: unconfirmed}
  - {rule: sway-magnifier, clause: 6.6.4, evidence: unconfirmed}
  - {check: stability, clause: 6.6.4, evidence: unconfirmed}
  - {check: least-moment, clause: 6.6.4, evidence: unconfirmed}
  - {check: second-order/stable, clause: "6.2", evidence: unconfirmed}
  - {check: second-order/unstable, clause: "6.2", evidence: unconfirmed}
  - {check: slenderness/slender, from: families/aci/columns.yaml, clause: 6.2.5.1, evidence: unconfirmed}
