from: families/aci/serviceability.yaml

rules:
  - id: uncracked-effective-inertia
    defines: I_e
    clause: 24.2.3.5
    text: Up to the cracking moment, the gross section counts.
    when: M_a <= M_cr
    expr: I_g
    evidence: formula-only
    source: kodestruct
    examples: [{given: {M_a: 10 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4}, expect: 1000 in^4}]

  - id: cracked-effective-inertia
    defines: I_e
    clause: Eq. 24.2.3.5a
    text: Above the cracking moment, stiffness falls from the gross toward the cracked value.
    when: M_a > M_cr
    expr: Min((M_cr/M_a)**3*I_g + (1 - (M_cr/M_a)**3)*I_cr, I_g)
    evidence: published
    source: kodestruct
    examples: [{given: {M_a: 20 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4, I_cr: 400 in^4}, expect: 475 in^4}]

  - id: shrinkage-steel-low-grade
    defines: A_ts_min
    clause: Table 24.4.3.2
    text: Below Grade 60, shrinkage and temperature steel must be 0.2 % of the gross area.
    when: f_y < 60000*psi
    expr: 0.0020*A_g
    evidence: unconfirmed
    examples: [{given: {f_y: 59 ksi, A_g: 100 in^2}, expect: 0.2 in^2}]

  - id: shrinkage-steel
    defines: A_ts_min
    clause: Table 24.4.3.2
    text: From Grade 60 up, the ratio of shrinkage and temperature steel falls with the yield strength, but not below 0.14 %.
    when: f_y >= 60000*psi
    expr: Max(0.0018*60000*psi/f_y, 0.0014)*A_g
    evidence: unconfirmed
    examples:
      - {given: {f_y: 60 ksi, A_g: 100 in^2}, expect: 0.18 in^2}
      - {given: {f_y: 80 ksi, A_g: 100 in^2}, expect: 0.14 in^2}

cite:
  - {rule: live-limit-floor, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: live-limit-roof, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: long-term-limit, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: long-term-limit-damageable, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: long-term-limit-none, clause: Table 24.2.2, evidence: formula-only, source: ospina-gross}
  - {rule: time-factor, clause: Table 24.2.4.1.3, evidence: formula-only, source: cirsoc-201-25}
  - {rule: time-factor-early, clause: Table 24.2.4.1.3, evidence: formula-only, source: cirsoc-201-25}
  - {rule: long-term-multiplier, clause: 24.2.4.1.1, evidence: formula-only, source: cirsoc-201-25}
  - {rule: steel-service-stress, clause: 24.3.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {rule: crack-control-spacing, clause: Table 24.3.2, evidence: formula-only, source: cirsoc-201-25}
  - {rule: shrinkage-spacing-limit, clause: 24.4.3.3, evidence: unconfirmed}
  - {check: deflection-live, clause: 24.2.2, evidence: formula-only, source: ospina-gross}
  - {check: deflection-long-term, clause: 24.2.2, evidence: formula-only, source: ospina-gross}
  - {check: crack-spacing, clause: 24.3.2, evidence: formula-only, source: cirsoc-201-25, when: s <= s_max or f_ss_calc >= f_ss}
  - {check: crack-spacing/calculated, clause: 24.3.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {check: shrinkage-reinforcement, clause: 24.4.3.2, evidence: unconfirmed}
  - {check: shrinkage-spacing, clause: 24.4.3.3, evidence: unconfirmed}
