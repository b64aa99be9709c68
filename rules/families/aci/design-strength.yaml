# Design strengths: nominal strengths times their reduction factors.
rules:
  - id: design-flexural-strength
    defines: phi_M_n
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi*M_n
    examples: [{given: {phi: 0.55, M_n: 47.81 kip*ft}, expect: 26.30 kip*ft, source: wwr-vs-gfrp-2026, note: section 3}]

  - id: design-concrete-shear
    defines: phi_V_c
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi_v*V_c
    examples: [{given: {phi_v: 0.75, V_c: 8 kip}, expect: 6 kip}]

  - id: frp-shear-without-stirrups
    defines: phi_V_n
    member: beam
    text: With no stirrups, the concrete carries all the shear.
    when: stirrups == "none"
    expr: phi_V_c
    examples: [{given: {phi_V_c: 10 kip}, expect: 10 kip}]

  - id: frp-shear-with-stirrups
    defines: phi_V_n
    member: beam
    text: The concrete and the stirrups share the shear.
    when: has_stirrups
    expr: phi_v*(V_c + V_f)
    examples: [{given: {stirrups: vertical, phi_v: 0.75, V_c: 10 kip, V_f: 30 kip}, expect: 30 kip}]

  - id: steel-shear-without-stirrups
    defines: phi_V_n
    member: beam
    text: With no stirrups, the concrete carries all the shear.
    when: stirrups == "none"
    expr: phi_V_c
    examples: [{given: {phi_V_c: 10 kip}, expect: 10 kip}]

  - id: steel-shear-with-stirrups
    defines: phi_V_n
    member: beam
    text: The concrete and the stirrups share the shear.
    when: has_stirrups
    expr: phi_v*(V_c + V_s)
    examples: [{given: {stirrups: vertical, phi_v: 0.75, V_c: 10 kip, V_s: 30 kip}, expect: 30 kip}]
