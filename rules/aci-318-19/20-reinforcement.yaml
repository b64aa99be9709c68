from: families/aci/reinforcement.yaml

cite:
  - {rule: steel-modulus, clause: 20.2.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: slab-cover-sheltered, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-unstated, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-small-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: cover-against-earth, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: cover, clause: 20.5.1.3.1, evidence: unconfirmed}
