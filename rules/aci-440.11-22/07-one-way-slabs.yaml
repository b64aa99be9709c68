from: families/aci/one-way-slabs.yaml

rules:
  - id: slab-minimum-bars
    defines: A_f_min
    member: one-way-slab
    clause: 7.6.1.1
    text: A slab needs the greater of two ratios of its gross area, one for the bars' strength and one for their stiffness.
    expr: Max(300*psi/f_fu, 20000*psi/E_f)*A_g
    evidence: published
    source: [wwr-vs-gfrp-2026, hussain-2023]
    examples:
      - {given: {f_fu: 123.25 ksi, E_f: 8700 ksi, A_g: 168 in^2}, expect: 0.4089 in^2, source: wwr-vs-gfrp-2026, note: section 2}
      - {given: {f_fu: 120 ksi, E_f: 6500 ksi, A_g: 130 in^2}, expect: 0.4 in^2}

checks:
  - id: maximum-spacing
    title: Maximum bar spacing
    member: one-way-slab
    detailing: yes
    clause: 7.7.2.3
    text: Flexural bars may be no farther apart than three times the thickness, or 12 in.
    demand: s
    capacity: Min(3*h, 12*inch)
    evidence: unconfirmed
    note: The fixed limit may be 18 in., as for steel. The smaller is taken.
    examples:
      - {given: {s: 7 in, h: 3.5 in}, expect: 0.6667}
      - {given: {s: 9 in, h: 8 in}, expect: 0.75}

cite:
  - {check: flexure, clause: 7.5.1.1, evidence: published, source: hussain-2023}
  - {check: shear, clause: 7.5.1.1, evidence: published, source: hussain-2023}

  - check: minimum-reinforcement
    clause: 7.6.1.1
    text: The flexural bars must provide at least the minimum area.
    demand: A_f_min
    capacity: A_f
    evidence: published
    source: [wwr-vs-gfrp-2026, hussain-2023]
    examples: [{given: {A_f_min: 0.4089 in^2, A_f: 0.69 in^2}, expect: 0.5926}]
