rules:
  - id: deflection-factor-by-moments
    defines: K_1
    adds: yes
    clause: Eq. 2
    text: The more of the statical moment the ends carry, the less the span deflects.
    when: given(statical_ratio)
    requires:
      - {holds: 1 <= statical_ratio <= 3, text: The ratio runs from 1 for a simple span to 3 for fixed ends}
      - {holds: not given(support) or support != "cantilever", text: The equation is for spans held at both ends}
      - {holds: not given(support) or support != "simple" or statical_ratio == 1, text: A simple span has a ratio of 1}
    expr: 1.2 - 0.2*statical_ratio
    evidence: published
    source: ospina-gross
    examples:
      - {given: {statical_ratio: 1, support: simple}, expect: 1}
      - {given: {statical_ratio: 2, support: simple}, expect: out-of-scope}
      - {given: {statical_ratio: 3}, expect: 0.6}
      - {given: {statical_ratio: 0.99}, expect: out-of-scope}
      - {given: {statical_ratio: 3.01}, expect: out-of-scope}
      - {given: {statical_ratio: 2, support: cantilever}, expect: out-of-scope}

  - id: deflection-from-curvature
    defines: Delta_m
    clause: Eq. 3, 6 and 8
    text: The deflection under uniform load follows from the curvature, with no need for a moment of inertia.
    expr: K_1*5/48*psi_m*l**2
    evidence: published
    source: ospina-gross
    examples: [{given: {K_1: 0.6, psi_m: 0.0004 1/in, l: 200 in}, expect: 1 in}]

  - id: cracked-curvature
    defines: psi_2
    clause: Eq. 4 and 10
    text: At a crack, the curvature is the bar strain over its distance from the neutral axis.
    expr: eps_fs/(d*(1 - k))
    evidence: published
    source: ospina-gross
    examples: [{given: {eps_fs: 0.002, d: 10 in, k: 0.2}, expect: 0.00025 1/in}]

  - id: uncracked-curvature
    defines: psi_1
    clause: Eq. 9
    text: A rectangular section has this curvature as it cracks.
    requires: {holds: not given(b_w) or A_g <= b_w*h, text: The equation is for rectangular sections}
    expr: 2*f_r/(E_c*h)
    evidence: published
    source: ospina-gross
    examples:
      - {given: {f_c: 5000 psi, h: 10 in}, expect: 0.00002632 1/in}
      - {given: {f_c: 5000 psi, h: 10 in, b: 30 in, b_w: 10 in}, expect: out-of-scope}

  - id: cracking-ratio
    defines: cracking_ratio
    clause: Eq. 11
    text: How far the service moment lies beyond cracking.
    expr: M_a/M_cr
    evidence: published
    source: ospina-gross
    examples: [{given: {M_a: 15 kip*ft, M_cr: 10 kip*ft}, expect: 1.5}]

  - id: bond-and-duration
    defines: bond_duration
    clause: Eq. 11
    text: The product recommended for FRP bars under a short first loading.
    expr: "0.5"
    evidence: published
    source: ospina-gross
    examples: [{expect: 0.5}]

  - id: cracked-weight
    defines: xi_ts
    clause: Eq. 11
    text: The further the moment lies beyond cracking, the more the cracked curvature counts.
    expr: Max(1 - bond_duration/cracking_ratio**2, 0.4)
    evidence: published
    source: ospina-gross
    examples:
      - {given: {cracking_ratio: 2}, expect: 0.875}
      - {given: {cracking_ratio: 1, bond_duration: 1}, expect: 0.4}

  - id: curvature-unstiffened
    defines: psi_m
    clause: Eq. 4
    text: With no tension stiffening, the curvature at a crack holds throughout.
    when: tension_stiffening == "none"
    expr: psi_2
    evidence: published
    source: ospina-gross
    examples: [{given: {psi_2: 0.0003 1/in}, expect: 0.0003 1/in}]

  - id: curvature-branson
    defines: psi_m
    clause: Table 5
    text: Tension stiffening lowers the curvature in the ratio of the cracked to the effective inertia.
    when: tension_stiffening == "branson"
    expr: psi_2*I_cr/I_e
    evidence: published
    source: ospina-gross
    examples: [{given: {tension_stiffening: branson, psi_2: 0.0003 1/in, I_cr: 100 in^4, I_e: 150 in^4}, expect: 0.0002 1/in}]

  - id: curvature-mc90
    defines: psi_m
    clause: Eq. 8
    text: The mean curvature of Model Code 1990 lies between the uncracked and the cracked one.
    when: tension_stiffening == "mc90"
    expr: (1 - xi_ts)*psi_1 + xi_ts*psi_2
    evidence: published
    source: ospina-gross
    examples: [{given: {tension_stiffening: mc90, xi_ts: 0.5, psi_1: 0.0001 1/in, psi_2: 0.0003 1/in}, expect: 0.0002 1/in}]

  - id: span-depth-unstiffened
    defines: span_depth_max
    clause: Eq. 7
    text: With no tension stiffening, the limit is that of the fully cracked member.
    when: tension_stiffening == "none"
    expr: span_depth_cracked
    evidence: published
    source: ospina-gross
    examples: [{given: {eta: 0.9, K_1: 1, k: 0.195, eps_fs: 0.002}, expect: 14.49, source: ospina-gross, note: validation of the model}]

  - id: span-depth-branson
    defines: span_depth_max
    clause: Table 5
    text: Tension stiffening raises the limit in the ratio of the effective to the cracked inertia.
    when: tension_stiffening == "branson"
    expr: span_depth_cracked*I_e/I_cr
    evidence: published
    source: ospina-gross
    examples: [{given: {tension_stiffening: branson, span_depth_cracked: 9.1, I_e: 148 in^4, I_cr: 100 in^4}, expect: 13.47}]

  - id: span-depth-mc90
    defines: span_depth_max
    clause: Eq. 12
    text: The limit that follows from the mean curvature of Model Code 1990.
    when: tension_stiffening == "mc90"
    requires:
      - {holds: not given(b_w) or A_g <= b_w*h, text: The equation is for rectangular sections}
      - holds: not (given(f_r) or given(E_c) or given(lambda)) and modulus_formula == "normalweight"
        text: The equation has the usual modulus and modulus of rupture of normalweight concrete built in
    expr: 48*eta/(5*K_1)/((1 - xi_ts)*15*eta/57000 + xi_ts*eps_fs/(1 - k))/span_deflection_ratio
    evidence: published
    source: ospina-gross
    examples:
      - {given: {tension_stiffening: mc90, eta: 0.9, K_1: 1, k: 0.195, eps_fs: 0.002, cracking_ratio: 1}, expect: 26.46}
      - {given: {tension_stiffening: mc90, eta: 0.9, K_1: 1, k: 0.2, eps_fs: 0.0004, xi_ts: 0.4}, expect: 105.2}
      - {given: {tension_stiffening: mc90, eta: 0.9, K_1: 1, k: 0.2, eps_fs: 0.002, xi_ts: 0.5, f_r: 400 psi}, expect: out-of-scope}

checks:
  - id: span-depth
    case: single
    title: Ratio of span to depth
    member: [one-way-slab, beam]
    clause: Eq. 7
    text: The member must be deep enough for its immediate deflection under full service load to be within the chosen limit.
    when: support in ("simple", "cantilever")
    demand: l/h
    capacity: span_depth_max
    evidence: published
    source: ospina-gross
    examples: [{given: {support: simple, l: 100 in, h: 10 in, span_depth_max: 12.5}, expect: 0.8}]

  - id: span-depth
    case: continuous
    title: Ratio of span to depth
    member: [one-way-slab, beam]
    clause: Eq. 7
    text: A continuous span must meet the same limit, which is found from its section at midspan.
    when: is_continuous
    demand: l/h
    capacity: positive.span_depth_max
    evidence: published
    source: ospina-gross
    examples: [{given: {support: one-end-continuous, l: 100 in, h: 10 in, positive.span_depth_max: 20}, expect: 0.5}]

cite:
  - {rule: deflection-per-level, clause: Eq. 1, evidence: published, source: ospina-gross}
  - {rule: deflection-factor, clause: Eq. 2, when: not given(statical_ratio), evidence: published, source: ospina-gross}
  - {rule: frp-neutral-axis-ratio, clause: Eq. 5, evidence: published, source: ospina-gross}
  - {rule: cracked-span-depth-limit, clause: Eq. 7, evidence: published, source: ospina-gross}
  - {rule: cracked-effective-inertia, from: families/aci/frp-serviceability.yaml, clause: Eq. 13, evidence: published, source: ospina-gross}
  - {rule: tension-stiffening-reduction, from: families/aci/frp-serviceability.yaml, clause: Eq. 14, evidence: published, source: ospina-gross}
