from: families/aci/gfrp-columns.yaml

checks:
  - id: tie-size
    title: Tie size
    member: column
    detailing: yes
    clause: 25.7.2
    text: Ties must be at least No. 3.
    demand: 0.375*inch
    capacity: stirrup.d_b
    note: No least size is known from this code, so that of ACI 318 is taken.
    examples: [{given: {stirrup.d_b: 0.5 in}, expect: 0.75}]

  - id: tie-spacing
    title: Tie spacing
    member: column
    detailing: yes
    clause: 25.7.2.1
    text: Ties may be no farther apart than 12 bar diameters, 24 tie diameters, or the least side of the column.
    demand: stirrup.s
    capacity: Min(12*d_b, 24*stirrup.d_b, h_least)
    note: The figures were not confirmed.
    examples:
      - {given: {stirrup.s: 6 in, d_b: 0.75 in, stirrup.d_b: 0.5 in, b: 30 in, h: 30 in}, expect: 0.6667}
      - {given: {stirrup.s: 9 in, d_b: 1.27 in, stirrup.d_b: 0.5 in, b: 30 in, h: 30 in}, expect: 0.75}

cite:
  - {rule: short-column-sway, clause: 6.2.5.1, evidence: unconfirmed,
     note: No source was found for this limit. It is stricter than the 22 of ACI 318.}
  - {rule: short-column-braced, clause: 6.2.5.1, evidence: unconfirmed,
     note: No source was found for this limit. It is stricter than that of ACI 318 by 5.}
  - {rule: column-tension-factor, clause: Table 21.2.2, evidence: published, source: hussain-2023}

  - rule: column-squash-load
    clause: 22.4.2
    requires:
      - {holds: not given(w_c) or w_c >= 135*pcf, clause: chapter 1, text: Lightweight concrete is not covered}
      - {holds: not given(fiber) or fiber == "glass", clause: chapter 1, text: Only glass fiber bars are covered}
    evidence: unconfirmed
    note: The figures were not confirmed.

  - {rule: column-tensile-strength, clause: 22.4.3.1, evidence: unconfirmed}
  - {rule: column-stress-capped, clause: 10.3.2, evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: column-stress-uncapped, clause: 10.3.2, evidence: unconfirmed}
  - {rule: column-strain-limit, clause: 10.3.2, evidence: unconfirmed}
  - {rule: column-balanced-axis, clause: 22.2.2, evidence: unconfirmed, note: It follows from strain compatibility.}
  - {rule: column-curvature-crushing, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-curvature-rupture, clause: 22.2.2, evidence: unconfirmed, note: It follows from strain compatibility.}
  - {rule: column-neutral-axis, clause: "22.2", evidence: unconfirmed}
  - {rule: column-bar-stress, clause: 22.2.3, evidence: unconfirmed}
  - {rule: column-extreme-strain, clause: Table 21.2.2, evidence: formula-only, source: hussain-2023}
  - {rule: column-moment, clause: "22.4", evidence: unconfirmed}
  - {rule: column-moment-rupture, clause: R22.3.1.1, evidence: unconfirmed,
     note: The ACI 440.1R guides give this method for flexure alone. It is extended here to several rows and to axial force.}
  - {check: sustained-tension, clause: 24.6.2, evidence: unconfirmed}
  - {check: creep-rupture, clause: 24.6.2, evidence: unconfirmed}
  - {rule: column-factored-moment, from: families/aci/columns.yaml, clause: "10.4", evidence: unconfirmed}
  - {rule: compression-factor, from: families/aci/columns.yaml, clause: Table 21.2.2, evidence: published, source: hussain-2023}
  - {rule: column-axial-cap, from: families/aci/columns.yaml, clause: 22.4.2, evidence: unconfirmed}
  - {rule: column-block-depth, from: families/aci/columns.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-block-force, from: families/aci/columns.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-clear-distance, from: families/aci/columns.yaml, clause: "25.2", evidence: unconfirmed}
  - {rule: column-clear-distance-any-aggregate, from: families/aci/columns.yaml, clause: "25.2", evidence: unconfirmed}
  - {rule: column-cover, from: families/aci/columns.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: column-cover-exposed, from: families/aci/columns.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: "It is asked of the ties even where they are smaller, which is on the safe side."}
  - {check: slenderness, from: families/aci/columns.yaml, clause: 6.2.5.1, evidence: unconfirmed}
  - {check: axial-compression, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: axial-tension, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: interaction/moment, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: interaction/above, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: interaction/below, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {check: minimum-reinforcement/column, from: families/aci/columns.yaml, clause: 10.6.1.1, evidence: unconfirmed}
  - {check: maximum-reinforcement/column, from: families/aci/columns.yaml, clause: 10.6.1.1, evidence: unconfirmed}

  - check: clear-spacing
    from: families/aci/bar-spacing.yaml
    case: column
    member: column
    clause: "25.2"
    evidence: unconfirmed
    examples: [{given: {s_clear: 3 in, d_b: 0.5 in}, expect: 0.5}]
  - {check: interaction/both-axes, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed, note: "The straight line between the two strengths is on the safe side."}
  - {check: interaction/resultant, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {rule: cover-against-earth, id: column-cover-against-earth, member: [column, wall],
     from: families/aci/reinforcement.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     when: exposure == "cast-against-earth"}
  - {rule: legs-for-alternate-bars, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
  - {rule: legs-for-every-bar, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
  - {check: crossties, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
