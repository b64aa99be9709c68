from: families/aci/serviceability.yaml

rules:
  - id: uncracked-effective-inertia
    defines: I_e
    clause: Table 24.2.3.5
    text: Up to two thirds of the cracking moment, the gross section counts.
    when: M_a <= 2/3*M_cr
    expr: I_g
    evidence: published
    source: [wwr-vs-gfrp-2026, cirsoc-201-25]
    examples: [{given: {M_a: 10 kip*ft, M_cr: 15 kip*ft, I_g: 1000 in^4}, expect: 1000 in^4}]

  - id: cracked-effective-inertia
    defines: I_e
    clause: Table 24.2.3.5
    text: Above two thirds of the cracking moment, stiffness falls from the gross toward the cracked value.
    when: M_a > 2/3*M_cr
    expr: Min(I_cr/(1 - (2/3*M_cr/M_a)**2*(1 - I_cr/I_g)), I_g)
    evidence: published
    source: [wwr-vs-gfrp-2026, cirsoc-201-25]
    note: The cap at the gross inertia is on the safe side; it acts only where the cracked inertia is the greater.
    examples: [{given: {M_a: 16.72 kip*ft, M_cr: 15.495 kip*ft, I_g: 2744 in^4, I_cr: 358.2 in^4}, expect: 536.3 in^4,
         source: wwr-vs-gfrp-2026, note: section 5}]

  - id: shrinkage-steel
    defines: A_ts_min
    clause: 24.4.3.2
    text: Shrinkage and temperature steel must be 0.18 % of the gross area, whatever the grade.
    expr: 0.0018*A_g
    evidence: published
    source: cirsoc-201-25
    examples: [{given: {A_g: 168 in^2}, expect: 0.3024 in^2}]

cite:
  - {rule: live-limit-floor, clause: Table 24.2.2, evidence: formula-only, source: [wwr-vs-gfrp-2026, ospina-gross]}
  - {rule: live-limit-roof, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: long-term-limit, clause: Table 24.2.2, evidence: formula-only, source: [wwr-vs-gfrp-2026, ospina-gross]}
  - {rule: long-term-limit-damageable, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: long-term-limit-none, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {check: deflection-live, clause: 24.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {check: deflection-long-term, clause: 24.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: time-factor, clause: Table 24.2.4.1.3, evidence: published, source: cirsoc-201-25}
  - {rule: time-factor-early, clause: Table 24.2.4.1.3, evidence: published, source: cirsoc-201-25}
  - {rule: long-term-multiplier, clause: 24.2.4.1.1, evidence: published, source: cirsoc-201-25}
  - {rule: steel-service-stress, clause: 24.3.2.1, evidence: published, source: cirsoc-201-25}
  - {rule: crack-control-spacing, clause: Table 24.3.2, evidence: published, source: cirsoc-201-25}
  - {check: crack-spacing, clause: 24.3.2, evidence: published, source: cirsoc-201-25, when: s <= s_max or f_ss_calc >= f_ss}
  - {check: crack-spacing/calculated, clause: 24.3.2.1, evidence: published, source: cirsoc-201-25}
  - {check: shrinkage-reinforcement, clause: 24.4.3.2, evidence: published, source: cirsoc-201-25}
  - {rule: shrinkage-spacing-limit, clause: 24.4.3.3, evidence: formula-only, source: [cirsoc-201-25, small-programs]}
  - {check: shrinkage-spacing, clause: 24.4.3.3, evidence: formula-only, source: [cirsoc-201-25, small-programs]}
