from: families/aci/slender-columns.yaml

cite:
  - {rule: column-stiffness, clause: 6.6.4.4.4, evidence: formula-only, source: slenderness-notes}
  - {rule: column-stiffness-with-bars, clause: 6.6.4.4.4, evidence: formula-only, source: slenderness-notes}
  - {rule: critical-load, clause: 6.6.4.4.2, evidence: formula-only, source: slenderness-notes}
  - {rule: least-column-moment, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {rule: moment-shape-factor, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {rule: uniform-moment-factor, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {rule: curvature-magnifier, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {rule: magnified-moment, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {rule: sway-magnifier, clause: 6.6.4.6, evidence: formula-only, source: slenderness-notes}
  - {check: stability, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {check: least-moment, clause: 6.6.4.5, evidence: formula-only, source: slenderness-notes}
  - {check: second-order/stable, clause: 6.2.5.3, evidence: formula-only, source: slenderness-notes}
  - {check: second-order/unstable, clause: 6.2.5.3, evidence: formula-only, source: slenderness-notes}
