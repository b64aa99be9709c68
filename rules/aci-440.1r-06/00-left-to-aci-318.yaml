# What the guide leaves to ACI 318. Each is cited under the edition of ACI 318 whose number is known.
document: ACI 318-14
from: families/aci/serviceability.yaml

cite:
  - {rule: concrete-modulus, from: families/aci/concrete.yaml, clause: 19.2.2.1, evidence: formula-only, source: [ospina-gross, 4eq-2021]}
  - {rule: concrete-modulus-by-density, from: families/aci/concrete.yaml, clause: 19.2.2.1, evidence: formula-only, source: gridform-2011}
  - {rule: lightweight-factor, from: families/aci/concrete.yaml, clause: 19.2.4, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: modulus-of-rupture, from: families/aci/concrete.yaml, clause: 19.2.3.1, evidence: formula-only, source: ospina-gross}
  - {check: concrete-strength, from: families/aci/concrete.yaml, clause: 19.2.1.1, evidence: unconfirmed}
  - {rule: crushing-strain, from: families/aci/sectional-strength.yaml, clause: 22.2.2, evidence: formula-only,
     source: [gridform-2011, 4eq-2021]}
  - {rule: stress-block-factor, from: families/aci/sectional-strength.yaml, clause: 22.2.2, evidence: formula-only,
     source: [gridform-2011, 4eq-2021]}
  - {rule: steel-modulus, from: families/aci/reinforcement.yaml, clause: 20.2.2.2, evidence: formula-only, source: [gridform-2011, 4eq-2021]}
  - {rule: time-factor, clause: Table 24.2.4.1.3, evidence: formula-only, source: cirsoc-201-25}
  - {rule: time-factor-early, clause: Table 24.2.4.1.3, evidence: formula-only, source: cirsoc-201-25}

  - rule: slab-cover-sheltered
    from: families/aci/reinforcement.yaml
    clause: Table 20.6.1.3.1
    requires: []
    evidence: formula-only
    source: 4eq-2021

  - {rule: slab-cover-unstated, from: families/aci/reinforcement.yaml, clause: Table 20.6.1.3.1, evidence: formula-only, source: 4eq-2021}
  - {rule: slab-cover-exposed-small-bars, from: families/aci/reinforcement.yaml, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, from: families/aci/reinforcement.yaml, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {rule: cover-against-earth, from: families/aci/reinforcement.yaml, clause: Table 20.6.1.3.1, evidence: unconfirmed}
  - {check: cover, from: families/aci/reinforcement.yaml, clause: 20.6.1.3.1, evidence: unconfirmed,
     note: "No cover is known from the guide, so that for steel is taken."}
  - {rule: least-clear-spacing, from: families/aci/bar-spacing.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {rule: least-clear-spacing-any-aggregate, from: families/aci/bar-spacing.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {check: clear-spacing, from: families/aci/bar-spacing.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {rule: live-limit-floor, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: live-limit-roof, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit-damageable, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit-none, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {check: deflection-live, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {check: deflection-long-term, document: ACI 318-05, clause: Table 9.5(b), evidence: published, source: ospina-gross}
