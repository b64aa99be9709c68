from: families/aci/reinforcement.yaml

rules:
  - id: environmental-factor
    defines: C_E
    clause: 20.2.2.3
    text: One environmental factor holds for every exposure.
    requires: {holds: not given(fiber) or fiber == "glass", clause: chapter 1, text: Only glass fiber bars are covered}
    expr: "0.85"
    evidence: published
    source: [wwr-vs-gfrp-2026, hussain-2023]
    examples:
      - {expect: 0.85}
      - {given: {fiber: carbon}, expect: out-of-scope}

checks:
  - id: bar-modulus
    title: Least bar modulus
    detailing: yes
    clause: chapter 1
    text: The bars must conform to ASTM D7957, which sets a mean modulus of at least 6500 ksi.
    requires: {holds: not given(fiber) or fiber == "glass", text: Only glass fiber bars are covered}
    demand: 6500*ksi
    capacity: E_f
    evidence: formula-only
    source: ufc-3-301-01
    examples:
      - {given: {E_f: 8700 ksi}, expect: 0.747}
      - {given: {E_f: 20000 ksi, fiber: carbon}, expect: out-of-scope}

  - id: bar-strength
    title: Least bar strength
    detailing: yes
    clause: chapter 1
    text: The bars must conform to ASTM D7957, which sets a least guaranteed tensile force for each size.
    when: not given(product) or product == "astm-d7957"
    demand: F_fu_star
    capacity: f_fu_star*A_b
    evidence: formula-only
    source: [bar-tables, ufc-3-301-01]
    examples: [{given: {bar: No. 4, f_fu_star: 120 ksi}, expect: 0.9}]

cite:
  - {rule: design-strength, from: families/aci/frp-materials.yaml, clause: 20.2.2.3, evidence: published,
     source: [wwr-vs-gfrp-2026, hussain-2023]}
  - {rule: rupture-strain, from: families/aci/frp-materials.yaml, clause: 20.2.2.5, evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: slab-cover-sheltered
    clause: 20.5.1.3.1
    requires: []
    evidence: published
    source: hussain-2023

  - {rule: slab-cover-unstated, clause: 20.5.1.3.1, evidence: published, source: hussain-2023}
  - {rule: slab-cover-exposed-small-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: slab-cover-exposed-large-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: cover-against-earth, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: cover, clause: 20.5.1.3.1, evidence: published, source: hussain-2023}
