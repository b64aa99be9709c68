from: families/aci/columns.yaml

cite:
  - {rule: column-factored-moment, clause: 10.4.2.1, evidence: unconfirmed}
  - {rule: short-column-sway, clause: 6.2.5.1, evidence: formula-only, source: nscp-calculator}
  - {rule: short-column-braced, clause: 6.2.5.1, evidence: published, source: [column-program, nscp-calculator]}
  - {rule: compression-factor, clause: Table 21.2.2, evidence: published, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: column-tension-factor, clause: Table 21.2.2, evidence: published, source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: column-squash-load, clause: 22.4.2.2, evidence: published, source: [wall-inventory, column-program]}
  - {rule: column-axial-cap, clause: Table 22.4.2.1, evidence: published, source: [wall-inventory, column-program]}
  - {rule: column-tensile-strength, clause: 22.4.3.1, evidence: formula-only, source: wall-inventory}
  - {rule: column-neutral-axis, clause: "22.2", evidence: unconfirmed}
  - {rule: column-curvature, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-block-force, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-displaced-concrete, clause: 22.2.2, evidence: unconfirmed, note: The part is taken in proportion to the bar's diameter.}
  - {rule: column-steel-stress, clause: 20.2.2.1, evidence: formula-only, source: column-program}
  - {rule: column-net-tensile-strain, clause: 21.2.2, evidence: unconfirmed}
  - {rule: column-moment, clause: "22.4", evidence: unconfirmed}
  - {rule: column-clear-distance, clause: 25.2.3, evidence: formula-only, source: column-program}
  - {rule: column-clear-distance-any-aggregate, clause: 25.2.3, evidence: formula-only, source: column-program}
  - {rule: column-cover, clause: Table 20.5.1.3.1, evidence: unconfirmed, note: The figures were seen only for ACI 318-14.}
  - {rule: column-cover-exposed, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: "It is asked of the ties even where they are smaller, which is on the safe side. The figures were seen only for ACI 318-14."}
  - {check: slenderness, clause: 6.2.5.1, evidence: published, source: [column-program, nscp-calculator]}
  - {check: axial-compression, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: axial-tension, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: interaction/moment, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: interaction/above, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: interaction/below, clause: 10.5.1, evidence: formula-only, source: aci-318-25-notes}
  - {check: minimum-reinforcement/column, clause: 10.6.1.1, evidence: published, source: [column-program, nscp-calculator]}
  - {check: maximum-reinforcement/column, clause: 10.6.1.1, evidence: published, source: [column-program, nscp-calculator]}
  - {check: tie-size/small-bars, clause: 25.7.2.2, evidence: published, source: [column-program, nscp-calculator]}
  - {check: tie-size/large-bars, clause: 25.7.2.2, evidence: published, source: [column-program, nscp-calculator]}
  - {check: tie-spacing, clause: 25.7.2.1, evidence: published, source: [column-program, nscp-calculator]}

  - check: clear-spacing
    from: families/aci/bar-spacing.yaml
    case: column
    member: column
    clause: 25.2.3
    evidence: formula-only
    source: column-program
    examples: [{given: {s_clear: 3 in, d_b: 0.5 in}, expect: 0.5}]
  - {check: slenderness/slender, clause: 6.2.5.1, evidence: formula-only, source: slenderness-notes}
  - {check: interaction/both-axes, clause: 10.5.1, evidence: unconfirmed, note: "The straight line between the two strengths is on the safe side."}
  - {check: interaction/resultant, clause: 10.5.1, evidence: unconfirmed}
  - {rule: cover-against-earth, id: column-cover-against-earth, member: [column, wall],
     from: families/aci/reinforcement.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     when: exposure == "cast-against-earth"}
  - {rule: legs-for-alternate-bars, clause: 25.7.2, evidence: formula-only, source: aci-318-25-notes}
  - {rule: legs-for-every-bar, clause: 25.7.2, evidence: formula-only, source: aci-318-25-notes}
  - {check: crossties, clause: 25.7.2, evidence: formula-only, source: aci-318-25-notes}
