# Thickness, strength checks and bar limits of one-way slabs.
rules:
  - id: slab-span-ratio
    defines: span_ratio
    member: one-way-slab
    text: Ratios of span to thickness for solid one-way slabs that support nothing that deflection could damage.
    table: {by: support, rows: {simple: 20, one-end-continuous: 24, both-ends-continuous: 28, cantilever: 10}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 20}
      - {given: {support: one-end-continuous}, expect: 24}
      - {given: {support: both-ends-continuous}, expect: 28}
      - {given: {support: cantilever}, expect: 10}

  - id: slab-minimum-thickness
    defines: h_min
    member: one-way-slab
    text: The tabulated thickness is for Grade 60 steel, and is scaled for other grades.
    expr: l/span_ratio*(0.4 + f_y/(100000*psi))
    examples:
      - {given: {l: 22.5 ft, support: simple, f_y: 70 ksi}, expect: 14.85 in}
      - {given: {l: 22.5 ft, support: one-end-continuous, f_y: 70 ksi}, expect: 12.375 in, source: wwr-vs-gfrp-2026, note: section 4}

checks:
  - id: flexure
    title: Flexural strength
    text: The design flexural strength must be at least the factored moment.
    demand: M_u
    capacity: phi_M_n
    examples: [{given: {M_u: 22.09 kip*ft, phi_M_n: 25.01 kip*ft}, expect: 0.883, source: wwr-vs-gfrp-2026, note: section 3}]

  - id: shear
    title: One-way shear
    text: With no shear reinforcement, the concrete's design strength must be at least the factored shear.
    demand: V_u
    capacity: phi_V_c
    examples: [{given: {V_u: 4 kip, phi_V_c: 5 kip}, expect: 0.8}]

  - id: minimum-reinforcement
    title: Minimum reinforcement
    member: one-way-slab
    text: The flexural steel must be at least the minimum area.
    demand: A_s_min
    capacity: A_s
    examples: [{given: {A_s_min: 0.3024 in^2, A_s: 0.409 in^2}, expect: 0.739}]

  - id: minimum-thickness
    case: met
    title: Minimum thickness
    member: one-way-slab
    detailing: yes
    text: A slab at least this thick needs no deflection calculation. One is made all the same.
    when: h >= h_min and attached != "damageable" and (not given(w_c) or w_c >= 135*pcf)
    demand: h_min
    capacity: h
    examples: [{given: {h: 10 in, h_min: 9 in, attached: none, w_c: 135 pcf}, expect: 0.9}]

  - id: minimum-thickness
    case: calculated
    title: Minimum thickness
    member: one-way-slab
    detailing: yes
    text: A slab that is thinner, is of lightweight concrete or supports damageable elements must meet the calculated deflection limits.
    when: h < h_min or attached == "damageable" or (given(w_c) and w_c < 135*pcf)
    not_applicable: The tabulated thickness does not settle this slab, so its calculated deflections decide
    examples:
      - {given: {h: 14 in, h_min: 14.85 in, attached: none}, expect: not-applicable}
      - {given: {h: 10 in, h_min: 9 in, attached: none, w_c: 134 pcf}, expect: not-applicable}

  - id: maximum-spacing
    title: Maximum bar spacing
    member: one-way-slab
    detailing: yes
    text: Flexural bars may be no farther apart than three times the thickness, or 18 in.
    demand: s
    capacity: Min(3*h, 18*inch)
    examples:
      - {given: {s: 12 in, h: 5 in}, expect: 0.8}
      - {given: {s: 9 in, h: 8 in}, expect: 0.5}
