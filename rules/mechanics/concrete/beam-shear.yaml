# A beam's stirrups, its shear diagram and the zones along its span.
rules:
  - id: no-stirrups
    defines: stirrups
    member: beam
    clause: Definition
    text: A beam for which no stirrups are given has none.
    when: not (given(stirrup.bar) or given(stirrup.s) or given(stirrup.d_b) or given(stirrup.A_fv) or given(stirrup.A_v))
    expr: '"none"'
    examples: [{expect: none}]

  - id: vertical-stirrups
    defines: stirrups
    member: beam
    clause: Definition
    text: Stirrups for which no angle is given stand square to the axis of the beam.
    when: >
      (given(stirrup.bar) or given(stirrup.s) or given(stirrup.d_b) or given(stirrup.A_fv) or given(stirrup.A_v))
      and not given(stirrup.angle)
    expr: '"vertical"'
    examples: [{given: {stirrup.bar: No. 3 @ 6 in}, expect: vertical}]

  - id: inclined-stirrups
    defines: stirrups
    member: beam
    clause: Definition
    text: Stirrups for which an angle is given are inclined.
    when: >
      (given(stirrup.bar) or given(stirrup.s) or given(stirrup.d_b) or given(stirrup.A_fv) or given(stirrup.A_v))
      and given(stirrup.angle)
    warn: The stirrups are taken as separate inclined ones. A continuous spiral carries less, and needs its form to be given.
    expr: '"inclined"'
    examples: [{given: {stirrup.bar: No. 3 @ 6 in, angle: 45 deg}, expect: inclined}]

  - id: no-stirrup-diameter
    defines: d_v
    member: beam
    clause: Geometry
    text: With no stirrups, nothing lies between the cover and the flexural bars.
    when: stirrups == "none"
    expr: "0"
    examples: [{expect: 0 in}]

  - id: stirrup-diameter
    defines: d_v
    member: beam
    clause: Geometry
    text: The stirrups lie between the cover and the flexural bars.
    when: has_stirrups
    expr: stirrup.d_b
    examples: [{given: {stirrup.d_b: 0.5 in}, expect: 0.5 in}]

  - id: legs-by-count
    defines: legs
    member: beam
    clause: Definition
    text: A count of one or two given with the stirrups is the number of their legs.
    when: given(stirrup.n_bars)
    requires: {holds: stirrup.n_bars <= 2, text: "The count may mean stirrups or legs. Leave it out, and give `legs`"}
    expr: stirrup.n_bars
    examples:
      - {given: {stirrup.bar: 2 No. 3 @ 6 in}, expect: 2}
      - {given: {stirrup.bar: 3 No. 3 @ 6 in}, expect: out-of-scope}

  - id: moment-from-factored-load
    defines: M_u
    member: beam
    exception: yes
    clause: Statics
    text: The greatest moment under the factored uniform load that is given.
    when: given(w_u) and not (on_spans or from_forces)
    requires: {holds: not (given(M_D) or given(M_L)), text: "With moments from an analysis, give M_u or leave out w_u"}
    expr: w_u*l**2/C_M
    examples: [{given: {w_u: 2 kip/ft, l: 20 ft, support: simple}, expect: 100 kip*ft}]

  - id: shear-from-factored-load
    defines: V_u
    member: beam
    exception: yes
    clause: Statics
    text: The shear at the support under the factored uniform load that is given.
    when: given(w_u) and shear_at == "support" and not (on_spans or from_forces)
    requires: {holds: not (given(V_D) or given(V_L)), text: "With shears from an analysis, give V_u or leave out w_u"}
    expr: C_V*w_u*l
    examples: [{given: {w_u: 4.82 kip/ft, l: 18 ft, support: simple}, expect: 43.38 kip, source: 4eq-2021, note: section 5.2}]

  - id: shear-at-critical-section
    defines: V_u
    member: beam
    exception: yes
    clause: Statics
    text: The load within d of the support goes straight to it.
    when: shear_at == "d" and not (on_spans or from_forces)
    requires: {holds: not (given(V_D) or given(V_L)), text: Shears from an analysis must be given at the critical section itself}
    warn: >
      Shear is taken at d from the support, as chosen. That holds only where the support presses on the end of the beam,
      the load acts on its top, and no point load lies within d.
    expr: Max(V_u_0 - w_u*d, 0)
    examples: [{given: {shear_at: d, w_u: 4.82 kip/ft, l: 18 ft, support: simple, d: 19.5 in}, expect: 35.55 kip, source: 4eq-2021, note: section 5.2}]

  - id: beam-support-shear
    defines: V_u_0
    member: beam
    clause: Definition
    text: The critical section is at the support.
    when: shear_at == "support"
    expr: V_u
    examples: [{given: {V_u: 30 kip}, expect: 30 kip}]

  - id: beam-support-shear-from-load
    defines: V_u_0
    member: beam
    clause: Statics
    text: The shear at the support under the factored uniform load.
    when: shear_at == "d"
    expr: C_V*w_u*l
    examples: [{given: {shear_at: d, w_u: 4.82 kip/ft, l: 18 ft, support: simple}, expect: 43.38 kip, source: 4eq-2021, note: section 5.2}]

  - id: shear-diagram-length
    defines: l_v
    member: beam
    clause: Statics
    text: Under uniform load, the shear falls in a straight line from the support to midspan, or to the tip of a cantilever.
    requires:
      holds: support in ("simple", "cantilever") and not (given(V_u) or given(V_D) or given(V_L))
      text: The shear diagram is known only for a simple span or a cantilever under the uniform loads given
    expr: C_V*l
    examples:
      - {given: {l: 18 ft, support: simple}, expect: 9 ft}
      - {given: {l: 18 ft, support: simple, V_u: 10 kip}, expect: out-of-scope}

  - id: no-shear-at-end
    defines: V_u_end
    member: beam
    exception: yes
    clause: Statics
    text: There is no shear at the tip of a cantilever, or at midspan under a load that covers the whole span.
    when: given(w_u) or support == "cantilever"
    expr: "0"
    examples: [{given: {support: cantilever}, expect: 0 kip}]

  - id: spacing-for-strength
    defines: s_v_req
    member: beam
    clause: Definition
    text: The stirrups' strength varies inversely with their spacing, and must make up what the concrete lacks.
    requires: {holds: V_u > phi_V_c, text: The concrete alone carries the shear}
    expr: stirrup.s*(phi_V_n - phi_V_c)/(V_u - phi_V_c)
    examples: [{given: {stirrup.s: 6 in, phi_V_n: 50 kip, phi_V_c: 20 kip, V_u: 40 kip}, expect: 9 in}]

  - id: widest-spacing
    defines: s_wide
    member: beam
    clause: Definition
    text: Away from the support, the spacing may widen to its limit, so long as the minimum area is provided.
    when: not given(stirrup.s_wide)
    expr: Min(s_v_max, s_v_area)
    examples: [{given: {s_v_max: 9.75 in, s_v_area: 20.1 in}, expect: 9.75 in, source: 4eq-2021, note: section 5.2}]

  - id: wider-spacing-of-stirrups
    defines: s_wide
    member: beam
    clause: Definition
    text: The wider spacing is the one given with the stirrups.
    when: given(stirrup.s_wide)
    expr: stirrup.s_wide
    examples: [{given: {stirrup.s_wide: 9 in}, expect: 9 in}]

  - id: zone-of-close-stirrups
    defines: x_wide
    member: beam
    clause: Statics
    text: The wider spacing may begin where the shear has fallen to the design strength at that spacing.
    expr: l_v*Min(Max((V_u_0 - phi_V_c - (phi_V_n - phi_V_c)*stirrup.s/s_wide)/(V_u_0 - V_u_end), 0), 1)
    examples:
      - {given: {l_v: 10 ft, V_u_0: 50 kip, V_u_end: 10 kip, phi_V_c: 20 kip, phi_V_n: 50 kip, stirrup.s: 6 in, s_wide: 9 in}, expect: 2.5 ft}
      - {given: {l_v: 10 ft, V_u_0: 50 kip, V_u_end: 45 kip, phi_V_c: 20 kip, phi_V_n: 50 kip, stirrup.s: 6 in, s_wide: 9 in}, expect: 10 ft}

  - id: zone-of-stirrups-for-strength
    defines: x_c
    member: beam
    clause: Statics
    text: Stirrups are needed for strength until the shear has fallen to the concrete's design strength.
    expr: l_v*Min(Max((V_u_0 - phi_V_c)/(V_u_0 - V_u_end), 0), 1)
    examples:
      - {given: {l_v: 9 ft, V_u_0: 43.38 kip, V_u_end: 0 kip, phi_V_c: 17.3 kip}, expect: 5.41 ft}
      - {given: {l_v: 9 ft, V_u_0: 40 kip, V_u_end: 20 kip, phi_V_c: 17.3 kip}, expect: 9 ft}

  - id: zone-of-minimum-stirrups
    defines: x_m
    member: beam
    clause: Statics
    text: Stirrups may stop where the shear is below both the threshold for minimum stirrups and the strength without any.
    expr: l_v*Min(Max((V_u_0 - Min(V_u_bare, bare.phi_V_c))/(V_u_0 - V_u_end), 0), 1)
    examples:
      - {given: {l_v: 9 ft, V_u_0: 43.38 kip, V_u_end: 0 kip, phi_V_c: 17.3 kip, V_u_bare: 8.65 kip}, expect: 7.205 ft,
         source: 4eq-2021, note: section 5.2}
      - {given: {l_v: 9 ft, V_u_0: 40 kip, V_u_end: 10 kip, phi_V_c: 8 kip, V_u_bare: 12 kip}, expect: 9 ft}

  - id: leg-spacing
    defines: s_legs
    member: beam
    clause: Geometry
    text: The legs are spread evenly between the covers at the sides.
    when: stirrup.legs > 1
    expr: (b_w - 2*c_c - d_v)/(stirrup.legs - 1)
    examples: [{given: {b: 24 in, c_c: 1.5 in, stirrup.d_b: 1 in, legs: 3}, expect: 10 in}]

  - id: single-leg-spacing
    defines: s_legs
    member: beam
    clause: Geometry
    text: A single leg serves the whole width of the web.
    when: stirrup.legs <= 1
    expr: b_w
    examples: [{given: {b: 6 in, legs: 1}, expect: 6 in}]
