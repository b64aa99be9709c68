from: families/aci/one-way-slabs.yaml

rules:
  - id: slab-minimum-steel-low-grade
    defines: A_s_min
    member: one-way-slab
    clause: Table 7.6.1.1
    text: Below Grade 60, a slab needs 0.2 % of its gross area as flexural steel.
    when: f_y < 60000*psi
    expr: 0.0020*A_g
    evidence: unconfirmed
    source: small-programs
    examples: [{given: {f_y: 59 ksi, A_g: 100 in^2}, expect: 0.2 in^2}]

  - id: slab-minimum-steel
    defines: A_s_min
    member: one-way-slab
    clause: Table 7.6.1.1
    text: From Grade 60 up, the least ratio falls with the yield strength, but not below 0.14 %.
    when: f_y >= 60000*psi
    expr: Max(0.0018*60000*psi/f_y, 0.0014)*A_g
    evidence: unconfirmed
    source: small-programs
    examples:
      - {given: {f_y: 60 ksi, A_g: 100 in^2}, expect: 0.18 in^2}
      - {given: {f_y: 80 ksi, A_g: 100 in^2}, expect: 0.14 in^2}

checks:
  - id: minimum-strain
    title: Ductility
    clause: 7.3.3.1
    text: The net tensile strain at nominal strength must be at least 0.004.
    demand: "0.004"
    capacity: eps_t
    evidence: unconfirmed
    examples: [{given: {eps_t: 0.005}, expect: 0.8}]

cite:
  - {rule: slab-span-ratio, clause: Table 7.3.1.1, evidence: formula-only, source: ospina-gross}
  - {rule: slab-minimum-thickness, clause: 7.3.1.1.1, evidence: formula-only, source: ospina-gross}
  - {check: flexure, clause: 7.5.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {check: shear, clause: 7.5.1.1, evidence: unconfirmed}
  - {check: minimum-reinforcement, clause: 7.6.1.1, evidence: unconfirmed}
  - {check: minimum-thickness/met, clause: 7.3.1.1, evidence: formula-only, source: ospina-gross}
  - {check: minimum-thickness/calculated, clause: 7.3.1.1, evidence: formula-only, source: ospina-gross}
  - {check: maximum-spacing, clause: 7.7.2.3, evidence: unconfirmed}
