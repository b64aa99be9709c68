from: families/aci/frp-serviceability.yaml

rules:
  - id: crack-limit
    defines: w_max
    clause: 2.9.3.4
    text: Cracks may be 0.02 in. wide.
    expr: 0.02*inch
    evidence: published
    source: gridform-2011
    examples: [{expect: 0.02 in}]

checks:
  - id: sustained-stress
    case: required
    title: Creep rupture and fatigue
    member: bridge-deck
    clause: 2.7.3
    text: The bar stress under Service I must be within the limit for creep rupture and fatigue.
    when: creep_check == "required"
    demand: f_fs
    capacity: f_fs_sus_max
    evidence: published
    source: gridform-2011
    examples: [{given: {f_fs: 12.80 ksi, f_fu: 72.8 ksi}, expect: 0.8791}]

  - id: sustained-stress
    case: waived
    title: Creep rupture and fatigue
    member: bridge-deck
    clause: 2.7.3
    text: A deck on several girders need not be checked for creep rupture and fatigue.
    when: creep_check == "multi-girder"
    not_applicable: The waiver for a deck on several girders is claimed
    evidence: published
    source: gridform-2011
    examples: [{given: {creep_check: multi-girder}, expect: not-applicable}]

  - id: crack-width
    case: limited
    title: Crack width
    member: [bridge-deck, one-way-slab]
    clause: 2.9.3.4
    text: The calculated crack width under Service I must be within its limit, which may be no more than 0.02 in.
    when: aesthetics == "concern"
    demand: w_crack
    capacity: Min(w_max, 0.02*inch)
    evidence: published
    source: gridform-2011
    examples:
      - {given: {w_crack: 0.0258 in, w_max: 0.028 in}, expect: 1.29}
      - {given: {w_crack: 0.008 in, w_max: 0.016 in}, expect: 0.5}

  - id: crack-width
    case: waived
    title: Crack width
    member: [bridge-deck, one-way-slab]
    clause: 2.9.3.4
    text: FRP bars do not rust, so cracks are limited only where their look matters.
    when: aesthetics == "no-concern"
    not_applicable: The look of cracks is stated to be of no concern
    evidence: published
    source: gridform-2011
    examples: [{given: {aesthetics: no-concern}, expect: not-applicable}]

  - id: concrete-stress
    title: Concrete stress
    member: bridge-deck
    clause: 2.9.3.6
    text: Under Service I the concrete may be stressed to 45 % of its strength.
    demand: f_cs
    capacity: 0.45*f_c
    evidence: published
    source: gridform-2011
    examples: [{given: {f_cs: 2110 psi, f_c: 5000 psi}, expect: 0.9378}]

cite:
  - rule: sustained-stress-limit-glass
    clause: 2.7.3
    when: ""
    evidence: published
    source: gridform-2011
    examples: [{given: {f_fu: 72.8 ksi}, expect: 14.56 ksi, source: gridform-2011, note: section 5.6}]

  - {rule: bond-coefficient, clause: 2.9.3.4, evidence: published, source: gridform-2011}
  - {rule: crack-width, clause: 2.9.3.4, evidence: published, source: gridform-2011}
  - {rule: shrinkage-ratio, from: families/aci/frp-shrinkage.yaml, clause: 2.11.5, evidence: published, source: gridform-2011}
  - {rule: shrinkage-bars, from: families/aci/frp-shrinkage.yaml, clause: 2.11.5, evidence: published, source: gridform-2011}
  - {check: shrinkage-main-bars, from: families/aci/frp-bridge-deck.yaml, clause: 2.11.5, evidence: published, source: gridform-2011}
  - {check: shrinkage-reinforcement/deck, from: families/aci/frp-bridge-deck.yaml, clause: 2.11.5, evidence: published, source: gridform-2011}
  - {rule: shrinkage-spacing-limit, from: families/aci/frp-shrinkage.yaml, clause: 2.11.5, evidence: unconfirmed,
     note: The limit is that of ACI 440.1R-06.}
  - {check: shrinkage-spacing, from: families/aci/frp-shrinkage.yaml, clause: 2.11.5, evidence: unconfirmed}
  - {check: maximum-spacing, from: families/aci/frp-shrinkage.yaml, clause: 2.11.5, evidence: unconfirmed,
     note: The limit is that of ACI 440.1R-06.}

  # No least clear distance is known from the draft, so round bars are held to that for buildings.
  - {rule: least-clear-spacing, from: families/aci/bar-spacing.yaml, document: ACI 318-14, clause: 25.2.1, evidence: unconfirmed}
  - {rule: least-clear-spacing-any-aggregate, from: families/aci/bar-spacing.yaml, document: ACI 318-14, clause: 25.2.1, evidence: unconfirmed}
  - {check: clear-spacing, from: families/aci/bar-spacing.yaml, member: [bridge-deck, one-way-slab], document: ACI 318-14, clause: 25.2.1,
     evidence: unconfirmed,
     note: "No limit is known from the AASHTO draft, so that for buildings is taken. The bridge specifications may ask for more."}

  # The draft is said to share these with the ACI guide, and only the guide's numbers are known.
  - {rule: tension-stiffening-reduction, document: ACI 440.1R-06, clause: Eq. 8-13b, evidence: formula-only, source: gridform-2011}
  - {rule: uncracked-effective-inertia, document: ACI 440.1R-06, clause: Eq. 8-13a, evidence: formula-only, source: gridform-2011}
  - {rule: cracked-effective-inertia, document: ACI 440.1R-06, clause: Eq. 8-13a, evidence: published, source: [ospina-gross, gridform-2011]}
