# A wall's footing, and the stem, heel and toe of a retaining wall, are designed as one-way slabs.

remove: [strip-minimum-steel-low-grade, stem-horizontal-minimum-small-bars, stem-horizontal-minimum]

cite:
  - {rule: slab-minimum-steel, id: strip-minimum-steel, member: [wall-footing, retaining-wall], clause: 7.6.1.1, evidence: unconfirmed}
  - {check: minimum-reinforcement, from: families/aci/one-way-slabs.yaml, case: strip, member: [wall-footing, retaining-wall],
     clause: 7.6.1.1, evidence: unconfirmed}
  - {check: maximum-spacing, from: families/aci/one-way-slabs.yaml, case: strip, member: [wall-footing, retaining-wall],
     clause: 7.7.2.3, evidence: unconfirmed}
  - {rule: slab-cover-exposed-small-bars, from: families/aci/reinforcement.yaml, id: stem-cover-small-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b <= 0.625*inch, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, from: families/aci/reinforcement.yaml, id: stem-cover-large-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b > 0.625*inch, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: stem-cover-against-earth, member: retaining-wall,
     when: exposure != "exterior", clause: Table 20.5.1.3.1, evidence: unconfirmed,
     examples: [{given: {exposure: cast-against-earth}, expect: 3 in}]}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: toe-cover, member: retaining-wall, in: toe,
     clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: horizontal-reinforcement/retaining, from: families/aci/retaining-walls.yaml, clause: 24.4.3.2, evidence: unconfirmed}
  - {check: horizontal-spacing/retaining, from: families/aci/retaining-walls.yaml, clause: 24.4.3.3, evidence: unconfirmed}
  - {check: base-reinforcement, from: families/aci/retaining-walls.yaml, clause: 24.4.3.2, evidence: unconfirmed}
