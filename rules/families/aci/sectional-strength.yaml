# The stress block, the flexural strength of a rectangle with steel bars, and factors on shear strength.
rules:
  - id: crushing-strain
    defines: eps_cu
    text: The concrete is taken to crush at a strain of 0.003.
    expr: "0.003"
    examples: [{expect: 0.003}]

  - id: stress-block-factor
    defines: beta_1
    text: The factor is 0.85 up to 4000 psi, and falls by 0.05 for each further 1000 psi, to no less than 0.65.
    expr: Min(Max(0.85 - 0.05*(f_c - 4000*psi)/(1000*psi), 0.65), 0.85)
    examples:
      - {given: {f_c: 3000 psi}, expect: 0.85}
      - {given: {f_c: 7000 psi}, expect: 0.70}
      - {given: {f_c: 10000 psi}, expect: 0.65}

  - id: balanced-steel-ratio
    defines: rho_b
    text: At the balanced ratio, the steel yields just as the concrete crushes.
    expr: 0.85*beta_1*f_c/f_y*eps_cu/(eps_cu + eps_ty)
    examples:
      - {given: {f_c: 4000 psi, f_y: 60 ksi}, expect: 0.02851}
      - {given: {f_c: 4000 psi, f_y: 80 ksi}, expect: 0.01882}

  - id: steel-stress-yielded
    defines: f_s
    text: Up to the balanced ratio, the steel has yielded when the concrete crushes.
    when: rho_s <= rho_b
    expr: f_y
    examples: [{given: {rho_s: 0.003, rho_b: 0.02, f_y: 70 ksi}, expect: 70 ksi}]

  - id: steel-stress-elastic
    defines: f_s
    text: Above the balanced ratio, the concrete crushes while the steel is still elastic.
    when: rho_s > rho_b
    expr: sqrt((E_s*eps_cu)**2/4 + 0.85*beta_1*f_c*E_s*eps_cu/rho_s) - 0.5*E_s*eps_cu
    examples: [{given: {rho_s: 0.04, f_c: 4000 psi, f_y: 60 ksi}, expect: 46.93 ksi}]

  - id: steel-block-depth
    defines: a
    text: A uniform stress of 0.85 f′c over the depth a balances the force in the steel.
    expr: A_s*f_s/(0.85*f_c*b)
    examples: [{given: {A_s: 0.409 in^2, f_s: 70 ksi, f_c: 4 ksi, b: 12 in}, expect: 0.7017 in}]

  - id: neutral-axis-depth
    defines: c
    text: The stress block covers the fraction β1 of the depth to the neutral axis.
    expr: a/beta_1
    examples: [{given: {a: 1.7 in, beta_1: 0.85}, expect: 2 in}]

  - id: net-tensile-strain
    defines: eps_t
    text: Strain varies linearly over the depth of the section.
    expr: eps_cu*(d - c)/c
    examples: [{given: {d: 12 in, c: 2 in}, expect: 0.015}]

  - id: steel-flexural-strength
    defines: M_n
    text: The nominal strength is the force in the steel times its lever arm.
    expr: A_s*f_s*(d - a/2)
    examples:
      - {given: {A_s: 0.409 in^2, f_y: 70 ksi, f_c: 4 ksi, b: 12 in, d: 12 in}, expect: 27.79 kip*ft, source: wwr-vs-gfrp-2026, note: section 3}
      - {given: {A_s: 2 in^2, f_s: 60 ksi, d: 12 in, a: 4 in}, expect: 100 kip*ft}

  - id: capped-root-strength
    defines: root_f_c
    text: The root of the concrete strength counts for no more than 100 psi.
    expr: Min(sqrt(f_c*psi), 100*psi)
    examples:
      - {given: {f_c: 4900 psi}, expect: 70 psi}
      - {given: {f_c: 12000 psi}, expect: 100 psi}

  - id: size-effect
    defines: lambda_s
    text: A member deeper than 10 in. with no shear reinforcement carries a lower shear stress.
    expr: Min(sqrt(2/(1 + d/(10*inch))), 1)
    examples:
      - {given: {d: 5 in}, expect: 1}
      - {given: {d: 22 in}, expect: 0.7906}
