rules:
  - id: crack-limit-exterior
    defines: w_max
    clause: 8.3.1
    text: Unless the member is known to be sheltered, cracks may be 0.020 in. wide.
    when: not given(exposure) or exposure != "interior"
    expr: 0.020*inch
    evidence: published
    source: [gridform-2011, frp-mechanics-and-design]
    examples: [{given: {exposure: exterior}, expect: 0.02 in}]

  - id: crack-limit-interior
    defines: w_max
    clause: 8.3.1
    text: In a sheltered member, cracks may be 0.028 in. wide.
    when: given(exposure) and exposure == "interior"
    expr: 0.028*inch
    evidence: unconfirmed
    note: Only the limit of 0.020 in. was seen in a source.
    examples: [{given: {exposure: interior}, expect: 0.028 in}]

  - id: depth-ratio
    defines: eta
    clause: 8.3.2.1
    text: The effective depth as a fraction of the whole.
    expr: d/h
    evidence: published
    source: ospina-gross
    examples: [{given: {d: 9 in, h: 10 in}, expect: 0.9}]

  - id: service-strain
    defines: eps_fs
    clause: 8.3.2.1
    text: The strain in the bars at a crack, under service load.
    expr: f_fs/E_f
    evidence: published
    source: ospina-gross
    examples: [{given: {f_fs: 19.85 ksi, E_f: 6000 ksi}, expect: 0.003308}]

  - id: cracked-span-depth-limit
    defines: span_depth_cracked
    clause: Eq. 8-10
    text: A fully cracked member of these proportions just reaches the chosen immediate deflection under service load.
    expr: 48*eta/(5*K_1)*((1 - k)/eps_fs)/span_deflection_ratio
    evidence: published
    source: ospina-gross
    examples:
      - {given: {eta: 0.9, K_1: 1, k: 0.195, eps_fs: 0.0012}, expect: 24.15, source: ospina-gross, note: validation of the model}
      - {given: {eta: 0.9, K_1: 2.4, k: 0.195, eps_fs: 0.002, span_deflection_ratio: 480}, expect: 3.019}

checks:
  - id: crack-width
    title: Crack width
    clause: 8.3.1
    text: The calculated crack width under service load must be within its limit.
    demand: w_crack
    capacity: w_max
    evidence: published
    source: gridform-2011
    examples: [{given: {w_crack: 0.0258 in, exposure: exterior}, expect: 1.29}]

cite:
  - {rule: bond-coefficient, from: families/aci/frp-serviceability.yaml, clause: 8.3.1, evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: crack-width, from: families/aci/frp-serviceability.yaml, clause: Eq. 8-9, evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: slab-span-ratio, from: families/aci/frp-serviceability.yaml, clause: Table 8.2, evidence: published, source: ospina-gross}
  - {rule: beam-span-ratio, from: families/aci/frp-serviceability.yaml, clause: Table 8.2, evidence: published, source: ospina-gross}
  - {rule: trial-thickness, from: families/aci/frp-serviceability.yaml, clause: Table 8.2, evidence: published, source: ospina-gross}
  - {rule: tension-stiffening-reduction, from: families/aci/frp-serviceability.yaml, clause: Eq. 8-13b, evidence: formula-only,
     source: [ospina-gross, gridform-2011]}
  - {rule: uncracked-effective-inertia, from: families/aci/frp-serviceability.yaml, clause: Eq. 8-13a, evidence: formula-only,
     source: ospina-gross, note: "The equation is for cracked members. At the cracking moment itself, its lower value is taken."}
  - {rule: cracked-effective-inertia, from: families/aci/frp-serviceability.yaml, clause: Eq. 8-13a, evidence: published,
     source: [ospina-gross, gridform-2011]}
  - {rule: long-term-multiplier, from: families/aci/frp-serviceability.yaml, clause: Eq. 8-14, evidence: unconfirmed}
  - {rule: sustained-stress-limit-glass, from: families/aci/frp-serviceability.yaml, clause: "8.4", evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: sustained-stress-limit-aramid, from: families/aci/frp-serviceability.yaml, clause: Table 8.3, evidence: unconfirmed,
     source: small-programs}
  - {rule: sustained-stress-limit-carbon, from: families/aci/frp-serviceability.yaml, clause: Table 8.3, evidence: unconfirmed,
     source: small-programs}
  - {check: minimum-thickness/met, from: families/aci/frp-serviceability.yaml, clause: 8.3.2.1, evidence: published, source: ospina-gross}
  - {check: minimum-thickness/calculated, from: families/aci/frp-serviceability.yaml, clause: 8.3.2.1, evidence: published,
     source: ospina-gross}
  - {check: sustained-stress, from: families/aci/frp-serviceability.yaml, clause: "8.4", evidence: published,
     source: [gridform-2011, frp-mechanics-and-design]}
  - {rule: frp-cracked-inertia, clause: Eq. 8-11, evidence: published, source: [ospina-gross, gridform-2011]}
  - {rule: frp-neutral-axis-ratio, clause: Eq. 8-12, evidence: published, source: [ospina-gross, gridform-2011]}

  - rule: frp-service-stress
    clause: "8.4"
    text: The bar stress under a service moment is that of the cracked elastic section.
    expr: M_a*n_f*d*(1 - k)/I_cr
    evidence: formula-only
    source: gridform-2011
    examples: [{given: {M_a: 6.19 kip*ft, n_f: 1.108, d: 6.33 in, k: 0.154, I_cr: 34.41 in^4}, expect: 12.80 ksi,
         source: gridform-2011, note: section 5.6}]
