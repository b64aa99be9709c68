from: families/aci/bar-spacing.yaml

cite:
  - {rule: least-clear-spacing, clause: 25.2.1, evidence: unconfirmed}
  - {rule: least-clear-spacing-any-aggregate, clause: 25.2.1, evidence: unconfirmed}
  - {check: clear-spacing, clause: 25.2.1, evidence: unconfirmed}
