from: families/aci/retaining-walls.yaml

cite:
  - {check: horizontal-reinforcement/retaining, clause: 24.4.3.2, evidence: unconfirmed}
  - {check: horizontal-spacing/retaining, clause: 24.4.3.3, evidence: unconfirmed}
  - {check: base-reinforcement, clause: 24.4.3.2, evidence: unconfirmed}
  - {rule: slab-cover-exposed-small-bars, from: families/aci/reinforcement.yaml, id: stem-cover-small-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b <= 0.625*inch, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, from: families/aci/reinforcement.yaml, id: stem-cover-large-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b > 0.625*inch, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: stem-cover-against-earth, member: retaining-wall,
     when: exposure != "exterior", clause: Table 20.5.1.3.1, evidence: unconfirmed,
     examples: [{given: {exposure: cast-against-earth}, expect: 3 in}]}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: toe-cover, member: retaining-wall, in: toe,
     clause: Table 20.5.1.3.1, evidence: unconfirmed}
