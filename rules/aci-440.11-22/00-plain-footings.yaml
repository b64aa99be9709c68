# Plain concrete has no bars, and is left to ACI 318.
document: ACI 318-19
from: families/aci/plain-footings.yaml

cite:
  - {rule: plain-thickness, clause: 14.5.1.7, evidence: formula-only, source: small-programs}
  - {rule: plain-flexural-strength, clause: 14.5.2.1, evidence: formula-only, source: small-programs}
  - {check: plain-flexure, clause: 14.5.2.1, evidence: formula-only, source: small-programs}
  - {check: plain-thickness, clause: chapter 14, evidence: unconfirmed}
  - {rule: lightweight-factor, from: families/aci/concrete.yaml, id: plain-lightweight-factor, member: [footing, wall-footing, retaining-wall],
     clause: 19.2.4, evidence: formula-only, source: wwr-vs-gfrp-2026}
