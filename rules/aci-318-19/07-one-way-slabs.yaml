from: families/aci/one-way-slabs.yaml

rules:
  - id: slab-minimum-steel
    defines: A_s_min
    member: one-way-slab
    clause: 7.6.1.1
    text: A slab needs 0.18 % of its gross area as flexural steel, whatever the grade.
    expr: 0.0018*A_g
    evidence: published
    source: wwr-vs-gfrp-2026
    examples: [{given: {A_g: 168 in^2}, expect: 0.3024 in^2, source: wwr-vs-gfrp-2026, note: section 2}]

checks:
  - id: minimum-strain
    title: Ductility
    clause: 7.3.3.1
    text: The section must be tension-controlled.
    demand: eps_ty + 0.003
    capacity: eps_t
    evidence: unconfirmed
    examples: [{given: {eps_ty: 0.002, eps_t: 0.01}, expect: 0.5}]

cite:
  - {rule: slab-span-ratio, clause: Table 7.3.1.1, evidence: published, source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {rule: slab-minimum-thickness, clause: 7.3.1.1.1, evidence: published, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {check: minimum-thickness/met, clause: 7.3.1.1, evidence: published, source: wwr-vs-gfrp-2026}
  - {check: minimum-thickness/calculated, clause: 7.3.1.1, evidence: published, source: wwr-vs-gfrp-2026}
  - {check: flexure, clause: 7.5.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {check: shear, clause: 7.5.1.1, evidence: unconfirmed}
  - {check: minimum-reinforcement, clause: 7.6.1.1, evidence: published, source: wwr-vs-gfrp-2026}
  - {check: maximum-spacing, clause: 7.7.2.3, evidence: formula-only, source: [cirsoc-201-25, small-programs]}
