# Depth, least bars and stirrups, cover and detailing of beams.
rules:
  - id: beam-span-ratio
    defines: span_ratio
    member: beam
    text: Ratios of span to depth for beams that support nothing that deflection could damage.
    table: {by: support, rows: {simple: 16, one-end-continuous: 18.5, both-ends-continuous: 21, cantilever: 8}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 16}
      - {given: {support: one-end-continuous}, expect: 18.5}
      - {given: {support: both-ends-continuous}, expect: 21}
      - {given: {support: cantilever}, expect: 8}

  - id: beam-minimum-steel
    defines: A_s_min
    member: beam
    text: The steel must keep the beam from failing as soon as it cracks.
    when: shape == "rectangular" or bending == "positive"
    expr: Max(3*sqrt(f_c*psi), 200*psi)*b_w*d/Min(f_y, 80000*psi)
    examples:
      - {given: {f_c: 4000 psi, b: 12 in, d: 20 in, f_y: 60 ksi}, expect: 0.8 in^2}
      - {given: {f_c: 6400 psi, b: 12 in, d: 20 in, f_y: 100 ksi}, expect: 0.72 in^2}

  - id: flange-minimum-steel
    defines: A_s_min
    member: beam
    text: A flange in tension raises the cracking moment, so its width counts, up to twice that of the web.
    when: shape == "tee" and bending == "negative"
    expr: Max(3*sqrt(f_c*psi), 200*psi)*Min(b_f, 2*b_w)*d/Min(f_y, 80000*psi)
    examples:
      - {given: {f_c: 4000 psi, b_w: 12 in, b_f: 40 in, bending: negative, d: 20 in, f_y: 60 ksi}, expect: 1.6 in^2}
      - {given: {f_c: 6400 psi, b_w: 12 in, b_f: 18 in, bending: negative, d: 20 in, f_y: 100 ksi}, expect: 1.08 in^2}

  - id: stirrup-threshold
    defines: V_u_bare
    member: beam
    text: A beam needs the minimum stirrups where the shear is more than half the concrete's design strength.
    expr: phi_V_c/2
    examples: [{given: {phi_V_c: 17.3 kip}, expect: 8.65 kip, source: 4eq-2021, note: section 5.2}]

  - id: minimum-stirrup-area
    defines: A_v_min
    member: beam
    text: The minimum stirrups keep the beam from failing as soon as a diagonal crack forms.
    expr: Max(0.75*sqrt(f_c*psi), 50*psi)*b_w*stirrup.s/stirrup.f_yt
    examples:
      - {given: {f_c: 4000 psi, b: 12 in, stirrup.s: 10 in, f_y: 60 ksi}, expect: 0.1 in^2}
      - {given: {f_c: 6400 psi, b: 12 in, stirrup.s: 10 in, f_y: 60 ksi}, expect: 0.12 in^2}

  - id: stirrup-spacing-limit
    defines: s_v_max
    member: beam
    text: Every diagonal crack must cross a stirrup, so they may be no farther apart than d/2, or 24 in.
    when: V_u/phi_v - V_c <= 4*sqrt(f_c*psi)*b_w*d
    expr: Min(d/2, 24*inch)
    examples:
      - {given: {V_u: 57 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 10 in}
      - {given: {V_u: 57 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 60 in}, expect: 24 in}

  - id: stirrup-spacing-limit-high-shear
    defines: s_v_max
    member: beam
    text: Where the stirrups must carry a high shear, they may be no farther apart than d/4, or 12 in.
    when: V_u/phi_v - V_c > 4*sqrt(f_c*psi)*b_w*d
    expr: Min(d/4, 12*inch)
    examples:
      - {given: {V_u: 57.1 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 5 in}
      - {given: {V_u: 200 kip, V_c: 20 kip, f_c: 4900 psi, b: 10 in, d: 60 in}, expect: 12 in}

  - id: beam-cover-sheltered
    defines: c_c_min
    member: beam
    text: A beam that is exposed to neither weather nor ground needs 1 1/2 in. of cover to its stirrups and bars.
    when: given(exposure) and exposure == "interior"
    expr: 1.5*inch
    examples: [{given: {exposure: interior}, expect: 1.5 in}]

  - id: beam-cover-unstated
    defines: c_c_min
    member: beam
    text: No beam may have less than 1 1/2 in. of cover, whatever its exposure.
    when: not given(exposure)
    warn: >
      No exposure is given, so cover is held only to the least that any beam may have. A beam exposed to
      weather or ground may need more: give `exposure`.
    expr: 1.5*inch
    examples: [{expect: 1.5 in}]

  - id: beam-cover-exposed-small-bars
    defines: c_c_min
    member: beam
    text: Exposed to weather or ground, bars and stirrups up to No. 5 need 1 1/2 in. of cover.
    when: given(exposure) and exposure == "exterior" and not given(layers) and Max(d_b, d_v) <= 0.625*inch
    expr: 1.5*inch
    examples: [{given: {exposure: exterior, d_b: 0.625 in}, expect: 1.5 in}]

  - id: beam-cover-exposed-large-bars
    defines: c_c_min
    member: beam
    text: Exposed to weather or ground, bars larger than No. 5 need 2 in. of cover, and smaller stirrups outside them 1 1/2 in.
    when: given(exposure) and exposure == "exterior" and (given(layers) or d_b > 0.625*inch) and d_v <= 0.625*inch
    expr: Max(2*inch - d_v, 1.5*inch)
    examples:
      - {given: {exposure: exterior, d_b: 0.63 in, d_v: 0.375 in}, expect: 1.625 in}
      - {given: {exposure: exterior, d_b: 1 in, d_v: 0.625 in}, expect: 1.5 in}

  - id: beam-cover-exposed-large-stirrups
    defines: c_c_min
    member: beam
    text: Exposed to weather or ground, stirrups larger than No. 5 need 2 in. of cover.
    when: given(exposure) and exposure == "exterior" and d_v > 0.625*inch
    expr: 2*inch
    examples: [{given: {exposure: exterior, d_b: 0.5 in, d_v: 0.63 in}, expect: 2 in}]

  - id: beam-crack-control-spacing
    defines: s_max
    member: beam
    text: Closer bars keep cracks narrow. The limit falls as the service stress and the cover rise.
    expr: Min(15*inch*(40000*psi/f_ss) - 2.5*c_bar, 12*inch*(40000*psi/f_ss))
    examples:
      - {given: {f_ss: 40 ksi, c_c: 1.5 in, h: 20 in, d_b: 1 in, stirrup.d_b: 0.5 in}, expect: 10 in}
      - {given: {f_ss: 40 ksi, c_bar: 0.75 in}, expect: 12 in}

checks:
  - id: flange-width
    title: Effective width of the flange
    member: beam
    detailing: yes
    case: span
    text: Each overhang counts for at most eight times its thickness, and an eighth of the span.
    when: given(l)
    demand: b_f
    capacity: b_w + 2*Min(8*h_f, l/8)
    examples:
      - {given: {b_f: 38 in, b_w: 12 in, h_f: 4 in, l: 30 ft}, expect: 0.5}
      - {given: {b_f: 36 in, b_w: 12 in, h_f: 4 in, l: 20 ft}, expect: 0.5}

  - id: flange-width
    title: Effective width of the flange
    member: beam
    detailing: yes
    case: no-span
    text: Each overhang counts for at most eight times its thickness.
    when: not given(l)
    warn: No span is given, so confirm that each overhang of the flange is within an eighth of the clear span.
    demand: b_f
    capacity: b_w + 2*8*h_f
    examples: [{given: {b_f: 38 in, b_w: 12 in, h_f: 4 in}, expect: 0.5}]

  - id: flexure
    case: beam
    title: Flexural strength
    member: beam
    text: The design flexural strength must be at least the factored moment.
    requires:
      holds: not (given(l) and given(h)) or l > 4*h or (support == "cantilever" and l > 2*h)
      text: "A deep beam, whose span is at most four times its depth (twice for a cantilever), is not covered"
    demand: M_u
    capacity: phi_M_n
    examples:
      - {given: {M_u: 80 kip*ft, phi_M_n: 100 kip*ft, l: 81 in, h: 20 in, support: simple}, expect: 0.8}
      - {given: {M_u: 80 kip*ft, phi_M_n: 100 kip*ft, l: 80 in, h: 20 in, support: simple}, expect: out-of-scope}
      - {given: {M_u: 80 kip*ft, phi_M_n: 100 kip*ft, l: 41 in, h: 20 in, support: cantilever}, expect: 0.8}
      - {given: {M_u: 80 kip*ft, phi_M_n: 100 kip*ft, l: 40 in, h: 20 in, support: cantilever}, expect: out-of-scope}

  - id: shear
    case: beam
    title: Shear strength
    member: beam
    text: The design strength of the concrete and of any stirrups must be at least the factored shear.
    demand: V_u
    capacity: phi_V_n
    examples: [{given: {V_u: 30 kip, phi_V_n: 40 kip}, expect: 0.75}]

  - id: minimum-stirrups
    case: none
    title: Minimum stirrups
    member: beam
    text: A beam may be without stirrups only where its shear is within the threshold for minimum stirrups.
    when: stirrups == "none"
    demand: V_u
    capacity: V_u_bare
    examples: [{given: {V_u: 10 kip, V_u_bare: 8 kip}, expect: 1.25}]

  - id: minimum-stirrups
    case: area
    title: Minimum stirrups
    member: beam
    text: Where the shear is above the threshold, the stirrups must have at least the minimum area.
    when: has_stirrups and V_u > V_u_bare
    demand: A_v_min
    capacity: stirrup.A_v
    examples: [{given: {V_u: 10 kip, V_u_bare: 8 kip, A_v: 0.2 in^2, A_v_min: 0.1 in^2}, expect: 0.5}]

  - id: stirrup-spacing
    title: Spacing of the stirrups
    member: beam
    detailing: yes
    text: The stirrups must be within their spacing limit.
    when: has_stirrups
    demand: stirrup.s
    capacity: s_v_max
    examples: [{given: {stirrup.s: 6 in, s_v_max: 10 in}, expect: 0.6}]

  - id: wide-stirrup-spacing
    title: Wider spacing of the stirrups
    member: beam
    detailing: yes
    text: The wider spacing must be within the spacing limit, and must provide the minimum area.
    demand: s_wide
    capacity: Min(s_v_max, s_v_area)
    examples: [{given: {s_wide: 9 in, s_v_max: 10 in, s_v_area: 20 in}, expect: 0.9}]

  - id: cover
    case: beam
    title: Concrete cover
    member: beam
    detailing: yes
    text: The clear cover, at the side and at the tension face, must be at least the specified minimum. Fire may call for more.
    demand: c_c_min
    capacity: Min(c_c, c_bar - d_v)
    examples: [{given: {c_c: 2 in, c_bar: 1.5 in, d_v: 0.5 in}, expect: 1.5}]

  - id: bar-fit
    case: one-layer
    title: Room for the bars
    member: beam
    detailing: yes
    text: The bars must fit in the web with their clear distances and cover.
    when: not given(layers)
    demand: b_req
    capacity: b_w
    examples: [{given: {b_req: 11.6 in, b: 10 in}, expect: 1.16}]

  - id: bar-fit
    case: layers
    title: Room for the bars
    member: beam
    detailing: yes
    text: The bars of every layer must fit in the web with their clear distances and cover.
    when: given(layers)
    demand: MaxOver(b_req, layers)
    capacity: b_w
    examples: [{given: {layers: [{b_req: 8 in}, {b_req: 9 in}], b: 10 in}, expect: 0.9}]

  - id: layer-spacing
    title: Clear distance between layers
    member: beam
    detailing: yes
    text: Layers need a clear distance of 1 in., with the upper bars directly above the lower.
    demand: 1*inch
    capacity: gap
    examples: [{given: {gap: 1.25 in}, expect: 0.8}]

  - id: support-anchorage
    title: Anchorage of positive-moment bars
    member: beam
    text: >
      At a simple support or a point of inflection, the bars must develop faster than the moment grows. The embedment
      beyond it counts up to d or 12 bar diameters, which is the limit at a point of inflection.
    requires: {holds: not (given(support) or given(bending)) or bending == "positive", text: This limit is for positive-moment bars}
    demand: l_d
    capacity: M_n/V_u_0 + Min(l_a, Max(d, 12*d_b))
    examples:
      - {given: {l_d: 33 in, M_n: 200 kip*ft, V_u: 40 kip, l_a: 6 in, d: 20 in, d_b: 1 in}, expect: 0.5}
      - {given: {l_d: 36 in, M_n: 200 kip*ft, V_u: 40 kip, l_a: 30 in, d: 10 in, d_b: 1 in}, expect: 0.5}
      - {given: {l_d: 33 in, M_n: 200 kip*ft, V_u: 40 kip, l_a: 6 in, d: 20 in, d_b: 1 in, support: cantilever}, expect: out-of-scope}

  - id: minimum-thickness
    case: beam-calculated
    title: Minimum depth
    member: beam
    detailing: yes
    text: "A shallower beam, or one that supports damageable elements, must meet the calculated deflection limits."
    when: h < h_min or attached == "damageable" or (given(w_c) and w_c < 135*pcf)
    not_applicable: "The tabulated depth does not settle this beam, so its calculated deflections decide"
    examples: [{given: {h: 14 in, h_min: 15 in, attached: none}, expect: not-applicable}]

  - id: minimum-reinforcement
    case: beam-excess
    title: Minimum reinforcement
    member: beam
    text: The minimum area is waived where the beam has a third more steel than strength needs.
    when: A_s < A_s_min and 4/3*R_req <= 1
    demand: 4/3*R_req*A_s
    capacity: A_s
    examples:
      - {given: {A_s: 1 in^2, A_s_min: 1.1 in^2, R_req: 0.75}, expect: 1}
      - {given: {A_s: 1 in^2, A_s_min: 1.1 in^2, R_req: 0.751}, expect: other-case}
