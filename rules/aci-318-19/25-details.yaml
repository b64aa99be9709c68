from: families/aci/bar-spacing.yaml

cite:
  - {rule: least-clear-spacing, clause: 25.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {rule: least-clear-spacing-any-aggregate, clause: 25.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {check: clear-spacing, clause: 25.2.1, evidence: formula-only, source: cirsoc-201-25}
