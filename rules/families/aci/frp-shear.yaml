# One-way shear strength of concrete with FRP bars.
rules:
  - id: shear-factor
    defines: phi_v
    text: Shear strength takes a factor of 0.75.
    expr: "0.75"
    examples: [{expect: 0.75}]

  - id: concrete-shear
    defines: V_c
    text: Only the concrete above the cracked neutral axis carries shear.
    requires:
      holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1)
      text: No reduction for lightweight concrete is known for this equation
    expr: 5*sqrt(f_c*psi)*b_w*k*d
    examples:
      - {given: {f_c: 4000 psi, b: 12 in, d: 19.5 in, rho_f: 0.027, E_f: 9427 ksi, w_c: 135 pcf, lambda: 1}, expect: 23.07 kip}
      - {given: {f_c: 4000 psi, b: 12 in, d: 19.5 in, k: 0.3, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_c: 4000 psi, b: 12 in, d: 19.5 in, k: 0.3, lambda: 0.99}, expect: out-of-scope}

checks:
  - id: shear
    title: One-way shear
    text: With no shear reinforcement, the concrete's design strength must be at least the factored shear.
    demand: V_u
    capacity: phi_V_c
    examples: [{given: {V_u: 4 kip, phi_V_c: 5 kip}, expect: 0.8}]
