from: families/aci/frp-column-and-wall-scope.yaml

cite:
  - {check: minimum-reinforcement/compression-member, clause: scope, evidence: unconfirmed}
  - {check: shear/compression-member, clause: scope, evidence: unconfirmed}
  - {check: clear-spacing/compression-member, clause: scope, evidence: unconfirmed}
