# A spacing limit and a cover limit take the place of the calculated crack width, and Bischoff's inertia that of Branson.
# Whether the span-to-depth equation of 2006 is kept is not known.

remove: [crack-width, crack-limit-exterior, crack-limit-interior, tension-stiffening-reduction,
         depth-ratio, service-strain, cracked-span-depth-limit]

amend:
  w_max: {default: 0.016 in, assumed: The strict end of the range of 0.016 to 0.028 in. that is commonly accepted.}

rules:
  - id: crack-control-spacing
    defines: s_max
    clause: Eq. 7.3.1a
    text: Closer bars keep cracks within the chosen width. The limit falls as the service strain and the cover rise.
    expr: Min(1.15*E_f*w_max/(f_fs*k_b) - 2.5*c_c, 0.92*E_f*w_max/(f_fs*k_b))
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {E_f: 7000 ksi, w_max: 0.028 in, f_fs: 14 ksi, c_c: 0.75 in}, expect: 9.2 in}
      - {given: {E_f: 7000 ksi, w_max: 0.028 in, f_fs: 14 ksi, c_c: 2 in}, expect: 6.5 in}

  - id: crack-control-cover
    defines: d_c_max
    clause: Eq. 7.3.1b
    text: Bars that lie deeper than this cannot hold cracks to the chosen width, however close they are.
    expr: E_f*w_max/(2*f_fs*beta_cr*k_b)
    evidence: published
    source: 4eq-2021
    examples: [{given: {E_f: 7000 ksi, w_max: 0.028 in, f_fs: 14 ksi, beta_cr: 1.25}, expect: 4 in}]

checks:
  - id: crack-spacing
    title: Bar spacing for crack control
    clause: Eq. 7.3.1a
    text: The bars nearest the tension face may be no farther apart than the limit for crack control.
    when: f_fs > 0
    demand: s
    capacity: s_max
    evidence: published
    source: 4eq-2021
    examples: [{given: {s: 6 in, s_max: 12 in, f_fs: 1 ksi}, expect: 0.5}, {given: {f_fs: 0 ksi}, expect: not-applicable}]

  - id: service-stress
    title: Depth of the bars for crack control
    clause: Eq. 7.3.1b
    text: At their service stress, the bars must lie near enough to the tension face.
    when: f_fs > 0
    demand: d_c
    capacity: d_c_max
    evidence: published
    source: 4eq-2021
    examples: [{given: {d_c: 2 in, d_c_max: 4 in, f_fs: 1 ksi}, expect: 0.5}, {given: {f_fs: 0 ksi}, expect: not-applicable}]

cite:
  - {rule: uncracked-effective-inertia, from: families/aci/frp-bischoff-inertia.yaml, clause: Eq. 7.3.2.2c, evidence: formula-only,
     source: [4eq-2021, bmcs]}
  - {rule: cracked-effective-inertia, from: families/aci/frp-bischoff-inertia.yaml, clause: Eq. 7.3.2.2c, evidence: published,
     source: [4eq-2021, bmcs]}
  - {rule: stiffness-variation, from: families/aci/frp-bischoff-inertia.yaml, clause: Eq. 7.3.2.2c, evidence: formula-only, source: bmcs}
  - {rule: bond-coefficient, from: families/aci/frp-serviceability.yaml, clause: 7.3.1, evidence: unconfirmed,
     note: The value is that of the 2006 guide.}
  - {rule: slab-span-ratio, from: families/aci/frp-serviceability.yaml, clause: Table 7.3.2.1, evidence: formula-only,
     source: [4eq-2021, ospina-gross], note: Only l/17 was seen for this edition. The other ratios are those of the 2006 guide.}
  - {rule: beam-span-ratio, from: families/aci/frp-serviceability.yaml, clause: Table 7.3.2.1, evidence: unconfirmed,
     note: The ratios are those of the 2006 guide.}
  - {rule: trial-thickness, from: families/aci/frp-serviceability.yaml, clause: Table 7.3.2.1, evidence: published, source: 4eq-2021}
  - {check: minimum-thickness/met, from: families/aci/frp-serviceability.yaml, clause: Table 7.3.2.1, evidence: published, source: 4eq-2021}
  - {check: minimum-thickness/calculated, from: families/aci/frp-serviceability.yaml, clause: Table 7.3.2.1, evidence: published,
     source: 4eq-2021}
  - {rule: frp-cracked-inertia, clause: Eq. 7.3.2.2a, evidence: published, source: 4eq-2021}
  - {rule: frp-neutral-axis-ratio, clause: Eq. 7.3.2.2b, evidence: published, source: 4eq-2021}
  - {rule: long-term-multiplier, from: families/aci/frp-serviceability.yaml, clause: 7.3.2.3, evidence: formula-only, source: 4eq-2021,
     note: The 4EQ manual labels it 7.4.1.}
  - {rule: frp-service-stress, clause: Eq. 7.4.1, evidence: formula-only, source: 4eq-2021, note: "The 4EQ manual labels it 7.3.2.3a."}
  - {rule: sustained-stress-limit-glass, from: families/aci/frp-serviceability.yaml, clause: Table 7.4.1, evidence: unconfirmed,
     source: small-programs, note: The limit is that of the 2006 guide.}
  - {rule: sustained-stress-limit-aramid, from: families/aci/frp-serviceability.yaml, clause: Table 7.4.1, evidence: unconfirmed,
     source: small-programs}
  - {rule: sustained-stress-limit-carbon, from: families/aci/frp-serviceability.yaml, clause: Table 7.4.1, evidence: unconfirmed,
     source: small-programs}
  - {check: sustained-stress, from: families/aci/frp-serviceability.yaml, clause: Table 7.4.1, evidence: unconfirmed, source: small-programs}
