# A wall's footing, and the stem, heel and toe of a retaining wall, are designed as one-way slabs.

rules:
  - id: stem-horizontal-minimum-small-bars
    defines: A_ts_min
    member: retaining-wall
    in: horizontal
    clause: "11.6"
    text: As in any wall, horizontal bars up to No. 5, of Grade 60 or above, must make up 0.20 %.
    when: d_b <= 0.625*inch and f_y >= 60000*psi
    expr: 0.0020*A_g
    evidence: unconfirmed
    examples: [{given: {horizontal.d_b: 0.625 in, f_y: 60 ksi, A_g: 100 in^2}, expect: 0.2 in^2}]

  - id: stem-horizontal-minimum
    defines: A_ts_min
    member: retaining-wall
    in: horizontal
    clause: "11.6"
    text: As in any wall, other horizontal bars must make up 0.25 %.
    when: d_b > 0.625*inch or f_y < 60000*psi
    expr: 0.0025*A_g
    evidence: unconfirmed
    examples:
      - {given: {horizontal.d_b: 0.63 in, f_y: 60 ksi, A_g: 100 in^2}, expect: 0.25 in^2}
      - {given: {horizontal.d_b: 0.5 in, f_y: 59 ksi, A_g: 100 in^2}, expect: 0.25 in^2}

cite:
  - {rule: slab-minimum-steel-low-grade, id: strip-minimum-steel-low-grade, member: [wall-footing, retaining-wall],
     clause: Table 7.6.1.1, evidence: unconfirmed}
  - {rule: slab-minimum-steel, id: strip-minimum-steel, member: [wall-footing, retaining-wall], clause: Table 7.6.1.1, evidence: unconfirmed}
  - {check: minimum-reinforcement, from: families/aci/one-way-slabs.yaml, case: strip, member: [wall-footing, retaining-wall],
     clause: 7.6.1.1, evidence: unconfirmed}
  - {check: maximum-spacing, from: families/aci/one-way-slabs.yaml, case: strip, member: [wall-footing, retaining-wall],
     clause: 7.7.2.3, evidence: unconfirmed}
  - {rule: slab-cover-exposed-small-bars, from: families/aci/reinforcement.yaml, id: stem-cover-small-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b <= 0.625*inch, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, from: families/aci/reinforcement.yaml, id: stem-cover-large-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b > 0.625*inch, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: stem-cover-against-earth, member: retaining-wall,
     when: exposure != "exterior", clause: Table 20.6.1.3.1, evidence: unconfirmed,
     examples: [{given: {exposure: cast-against-earth}, expect: 3 in}]}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: toe-cover, member: retaining-wall, in: toe,
     clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {check: horizontal-reinforcement/retaining, from: families/aci/retaining-walls.yaml, clause: "11.6", evidence: unconfirmed}
  - {check: horizontal-spacing/retaining, from: families/aci/retaining-walls.yaml, clause: 24.4.3.3, evidence: unconfirmed}
  - {check: base-reinforcement, from: families/aci/retaining-walls.yaml, clause: 24.4.3.2, evidence: unconfirmed}
