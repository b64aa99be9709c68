document: AASHTO LRFD (2007)

rules:
  - id: wheel-load
    defines: P_wheel
    clause: 3.6.1.2.2
    text: A wheel carries half of the design truck's heaviest axle.
    expr: 16*kip
    evidence: published
    source: gridform-2011
    examples: [{expect: 16 kip}]

  - id: dynamic-allowance
    defines: IM
    clause: Table 3.6.2.1-1
    text: A moving wheel is taken as 33 % heavier.
    expr: "0.33"
    evidence: published
    source: gridform-2011
    examples: [{expect: 33 %}]

  - id: tire-width
    defines: w_tire
    clause: 3.6.1.2.5
    text: The tire bears on a rectangle 20 in. wide.
    expr: 20*inch
    evidence: published
    source: gridform-2011
    examples: [{expect: 20 in}]

  - id: tire-length
    defines: l_tire
    clause: 3.6.1.2.5
    text: The tire bears on a rectangle 10 in. long.
    expr: 10*inch
    evidence: published
    source: gridform-2011
    examples: [{expect: 10 in}]

  - id: lane-load
    defines: q_lane
    clause: section 3
    text: The lane load of 640 lb/ft is spread over a width of 10 ft.
    expr: 64*psf
    evidence: formula-only
    source: gridform-2011
    examples: [{expect: 64 psf}]

  - id: positive-strength-moment
    defines: M_u
    in: positive
    clause: Table 3.4.1-1
    text: The required strength is that of Strength I, or of the designer's own combination where that is greater.
    expr: Max(1.25*M_D + 1.75*M_L, M_u_other)
    evidence: published
    source: gridform-2011
    examples:
      - {given: {positive.M_D: 4 kip*ft, positive.M_L: 4 kip*ft}, expect: 12 kip*ft}
      - {given: {positive.M_D: 4 kip*ft, positive.M_L: 4 kip*ft, gamma_D_other: 1.5, gamma_L_other: 2}, expect: 14 kip*ft}

  - id: negative-strength-moment
    defines: M_u
    in: negative
    clause: Table 3.4.1-1
    text: The required strength is that of Strength I, or of the designer's own combination where that is greater.
    expr: Max(1.25*M_D + 1.75*M_L, M_u_other)
    evidence: published
    source: gridform-2011
    examples:
      - {given: {negative.M_D: 4 kip*ft, negative.M_L: 4 kip*ft}, expect: 12 kip*ft}
      - {given: {negative.M_D: 4 kip*ft, negative.M_L: 4 kip*ft, gamma_D_other: 1.5, gamma_L_other: 2}, expect: 14 kip*ft}

  - id: factored-wheel
    defines: V_u_punching
    clause: Table 3.4.1-1
    text: The wheel, with its dynamic allowance, takes the live load factor of Strength I.
    when: not (given(gamma_D_other) or given(gamma_L_other))
    expr: 1.75*(1 + IM)*P_wheel
    evidence: published
    source: gridform-2011
    examples: [{expect: 37.24 kip, source: gridform-2011, note: section 5.4}]

  - id: factored-wheel-other
    defines: V_u_punching
    clause: Table 3.4.1-1
    text: The wheel takes the greater live load factor of Strength I and the designer's own combination.
    when: given(gamma_D_other) or given(gamma_L_other)
    expr: Max(1.75, gamma_L_other)*(1 + IM)*P_wheel
    evidence: published
    source: gridform-2011
    examples:
      - {given: {gamma_L_other: 1.35}, expect: 37.24 kip}
      - {given: {gamma_L_other: 2}, expect: 42.56 kip}
