from: families/aci/slender-columns.yaml

cite:
  - {rule: column-stiffness, clause: 6.6.4.4.4, evidence: unconfirmed}
  - {rule: column-stiffness-with-bars, clause: 6.6.4.4.4, evidence: unconfirmed}
  - {rule: critical-load, clause: 6.6.4.4.2, evidence: unconfirmed}
  - {rule: least-column-moment, clause: 6.6.4.5, evidence: unconfirmed}
  - {rule: moment-shape-factor, clause: 6.6.4.5, evidence: unconfirmed}
  - {rule: uniform-moment-factor, clause: 6.6.4.5, evidence: unconfirmed}
  - {rule: curvature-magnifier, clause: 6.6.4.5, evidence: unconfirmed}
  - {rule: magnified-moment, clause: 6.6.4.5, evidence: unconfirmed}
  - {rule: sway-magnifier, clause: 6.6.4.6, evidence: unconfirmed}
  - {check: stability, clause: 6.6.4.5, evidence: unconfirmed}
  - {check: least-moment, clause: 6.6.4.5, evidence: unconfirmed}
  - {check: second-order/stable, clause: "6.2", evidence: unconfirmed}
  - {check: second-order/unstable, clause: "6.2", evidence: unconfirmed}
