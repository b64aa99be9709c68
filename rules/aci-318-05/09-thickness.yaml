from: families/aci/one-way-slabs.yaml

rules:
  - id: beam-span-ratio
    defines: span_ratio
    member: beam
    clause: Table 9.5(a)
    text: Ratios of span to depth for beams and ribbed slabs that support nothing that deflection could damage.
    table: {by: support, rows: {simple: 16, one-end-continuous: 18.5, both-ends-continuous: 21, cantilever: 8}}
    unit: ""
    evidence: published
    source: ospina-gross
    examples:
      - {given: {support: simple}, expect: 16}
      - {given: {support: one-end-continuous}, expect: 18.5}
      - {given: {support: both-ends-continuous}, expect: 21}
      - {given: {support: cantilever}, expect: 8}

  - id: tabulated-thickness
    defines: h_min
    member: [one-way-slab, beam]
    clause: Table 9.5(a)
    text: The thickness below which deflections must be calculated, for normalweight concrete and Grade 60 steel.
    when: not given(f_y)
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: The table is for normalweight concrete}
    expr: l/span_ratio
    warn: No yield strength is given, so the minimum thickness is that for Grade 60 steel. A higher grade needs more.
    evidence: published
    source: ospina-gross
    examples:
      - {given: {l: 20 ft, span_ratio: 20, w_c: 135 pcf}, expect: 12 in}
      - {given: {l: 20 ft, span_ratio: 20, w_c: 134 pcf}, expect: out-of-scope}

  - id: thickness-for-grade
    defines: h_min
    member: [one-way-slab, beam]
    clause: Table 9.5(a)
    text: The tabulated thickness is for Grade 60 steel, and is scaled for other grades.
    when: given(f_y)
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: The table is for normalweight concrete}
    expr: l/span_ratio*(0.4 + f_y/(100000*psi))
    evidence: formula-only
    source: [ospina-gross, wwr-vs-gfrp-2026]
    note: The factor for the grade was seen only for ACI 318-19.
    examples:
      - {given: {l: 22.5 ft, span_ratio: 20, f_y: 70 ksi, w_c: 135 pcf}, expect: 14.85 in}
      - {given: {l: 22.5 ft, span_ratio: 20, f_y: 70 ksi, w_c: 134 pcf}, expect: out-of-scope}

checks:
  - id: minimum-thickness
    case: met
    title: Minimum thickness
    member: [one-way-slab, beam]
    detailing: yes
    clause: Table 9.5(a)
    text: A member at least this thick needs no deflection calculation, unless it supports damageable elements.
    when: h >= h_min and attached != "damageable"
    demand: h_min
    capacity: h
    evidence: published
    source: ospina-gross
    examples: [{given: {h: 10 in, h_min: 9 in, attached: none}, expect: 0.9}]

  - id: minimum-thickness
    case: calculated
    title: Minimum thickness
    member: [one-way-slab, beam]
    detailing: yes
    clause: Table 9.5(a)
    text: A thinner member, or one that supports damageable elements, must meet the calculated deflection limits.
    when: h < h_min or attached == "damageable"
    not_applicable: The tabulated thickness does not settle this member, so its calculated deflections decide
    evidence: published
    source: ospina-gross
    examples: [{given: {h: 14 in, h_min: 14.85 in, attached: none}, expect: not-applicable}]

cite:
  - {rule: slab-span-ratio, clause: Table 9.5(a), evidence: published, source: ospina-gross}
