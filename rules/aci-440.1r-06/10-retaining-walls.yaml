from: families/aci/retaining-walls.yaml

cite:
  - {check: horizontal-reinforcement/retaining, clause: chapter 10, evidence: unconfirmed}
  - {check: horizontal-spacing/retaining, clause: chapter 10, evidence: unconfirmed}
  - {check: base-reinforcement, clause: chapter 10, evidence: unconfirmed}
  - {rule: slab-cover-exposed-small-bars, from: families/aci/reinforcement.yaml, id: stem-cover-small-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b <= 0.625*inch, document: ACI 318-14, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, from: families/aci/reinforcement.yaml, id: stem-cover-large-bars, member: retaining-wall,
     when: exposure == "exterior" and d_b > 0.625*inch, document: ACI 318-14, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: footing-cover, from: families/aci/footings.yaml, id: stem-cover-against-earth, member: retaining-wall,
     when: exposure != "exterior", document: ACI 318-14, clause: Table 20.6.1.3.1, evidence: unconfirmed,
     examples: [{given: {exposure: cast-against-earth}, expect: 3 in}]}
  - {rule: footing-cover, from: families/aci/footings.yaml, document: ACI 318-14, id: toe-cover, member: retaining-wall, in: toe,
     clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: slab-minimum-bars, from: families/aci/frp-flexure.yaml, id: retaining-minimum-bars, member: retaining-wall,
     clause: Eq. 8-8 and 10-1, evidence: unconfirmed}
  - {rule: flexural-stress-to-develop, from: families/aci/frp-development.yaml, id: retaining-stress-to-develop, member: retaining-wall,
     clause: chapter 11, evidence: unconfirmed}
