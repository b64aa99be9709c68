from: families/aci/round-columns.yaml

rules:
  - id: spiral-flexure-factor
    defines: phi
    member: column
    exception: yes
    clause: Table 21.2.2
    text: With a spiral, the factor rises from 0.75 where the steel just yields to 0.90 at a further strain of 0.003.
    when: given(stirrups) and stirrups == "spiral"
    expr: Min(Max(0.75 + 0.15*(eps_t - eps_ty)/0.003, 0.75), 0.90)
    evidence: published
    source: cirsoc-201-25
    examples:
      - {given: {diameter: 24 in, stirrups: spiral, eps_t: 0.001, eps_ty: 0.002}, expect: 0.75}
      - {given: {diameter: 24 in, stirrups: spiral, eps_t: 0.0048, eps_ty: 0.002}, expect: 0.89}
      - {given: {diameter: 24 in, stirrups: spiral, eps_t: 0.02, eps_ty: 0.002}, expect: 0.90}

cite:
  - {rule: spiral-compression-factor, clause: Table 21.2.2, evidence: published, source: cirsoc-201-25}
  - {rule: least-spiral, clause: 25.7.3, evidence: unconfirmed}
  - {rule: round-web, clause: 22.5.2, evidence: formula-only, source: aci-318-25-notes}
  - {rule: round-shear-depth, clause: 22.5.2, evidence: formula-only, source: aci-318-25-notes}
  - {rule: spiral-axial-cap, clause: Table 22.4.2.1, evidence: unconfirmed}
  - {check: bar-count/ties, clause: 10.7.3, evidence: formula-only, source: aci-318-25-notes}
  - {check: bar-count/spiral, clause: 10.7.3, evidence: formula-only, source: aci-318-25-notes}
  - {check: spiral-ratio, clause: 25.7.3, evidence: unconfirmed}
  - {check: spiral-pitch, clause: 25.7.3, evidence: formula-only, source: aci-318-25-notes}
  - {check: spiral-clearance/any-aggregate, clause: 25.7.3, evidence: formula-only, source: aci-318-25-notes}
  - {check: spiral-clearance/aggregate, clause: 25.7.3, evidence: formula-only, source: aci-318-25-notes}
