# Layers and T sections with FRP bars by strain compatibility. For one layer in a rectangle, each rule reduces to the closed form.
rules:
  - id: layered-balanced-neutral-axis
    defines: c_b
    member: beam
    exception: yes
    text: The neutral axis lies here when the concrete and the outermost layer reach their limits together.
    when: given(layers)
    requires: {holds: "MinOver(f_fu/d_i, layers) >= f_fu/d_t", text: The outermost layer must be the first to rupture}
    expr: eps_cu/(eps_cu + eps_fu)*d_t
    examples:
      - {given: {f_fu: 96 ksi, E_f: 8000 ksi, layers: [{d_i: 20 in}, {d_i: 18 in}]}, expect: 4 in}
      - {given: {f_fu: 96 ksi, E_f: 8000 ksi, layers: [{d_i: 20 in}, {d_i: 18 in, f_fu: 80 ksi}]}, expect: out-of-scope}

  - id: beam-balanced-ratio
    defines: rho_fb
    member: beam
    exception: yes
    text: At this ratio, and with this layout of bars, the outermost layer ruptures just as the concrete crushes.
    when: analysis == "strain-compatibility"
    expr: 0.85*f_c*(b_w*beta_1*c_b + (b - b_w)*Min(beta_1*c_b, h_f))/(f_fu*b*d)*(d_t - c_b)/(d - c_b)
    examples:
      - given: {b_w: 10 in, b_f: 30 in, h_f: 2 in, support: simple, d: 19 in, d_t: 20 in, c_b: 4 in, f_c: 5 ksi, f_fu: 96 ksi}
        expect: 0.005965

  - id: beam-neutral-axis-crushing
    defines: c
    member: beam
    exception: yes
    text: Where the concrete crushes, the neutral axis lies where its force balances that of the bars.
    when: analysis == "strain-compatibility" and rho_f > rho_fb
    solve: C_n == T_n
    between: [d/10000, 0.999*d]
    examples:
      - given: {b_w: 10 in, b_f: 30 in, h_f: 2 in, support: simple, d: 20 in, f_c: 5 ksi, f_fu: 96 ksi, E_f: 8000 ksi, A_f: 4.722 in^2}
        expect: 5 in

  - id: beam-neutral-axis-equilibrium
    defines: c
    member: beam
    exception: yes
    text: Where the bars rupture, the stress block that balances their force sets the neutral axis.
    when: analysis == "strain-compatibility" and rho_f <= rho_fb and rupture_method == "equilibrium"
    warn: >
      The stress block is used although the concrete has not reached its crushing strain, as chosen.
      `rupture_method: balanced` gives less.
    solve: C_n == T_n
    between: [d/10000, 0.999*d]
    examples:
      - given: {rupture_method: equilibrium, b_w: 10 in, b_f: 30 in, h_f: 2 in, support: simple, d: 20 in, f_c: 5 ksi,
                f_fu: 102 ksi, E_f: 8000 ksi, A_f: 2 in^2}
        expect: 2 in

  - id: beam-bar-stress-crushing
    defines: f_f
    member: beam
    exception: yes
    text: Where the concrete crushes, the stress in the outermost layer follows from its strain.
    when: analysis == "strain-compatibility" and rho_f > rho_fb
    expr: E_f*eps_cu*(d_t - c)/c
    examples: [{given: {analysis: strain-compatibility, rho_f: 0.01, rho_fb: 0.005, E_f: 8000 ksi, d_t: 20 in, c: 5 in}, expect: 72 ksi}]

  - id: beam-flexural-strength
    defines: M_n
    member: beam
    exception: yes
    text: >
      The bars' force acts about the centroid of the stress block. The second term is the further moment
      that arises because outer layers are more highly stressed than inner ones.
    when: analysis == "strain-compatibility"
    requires: {holds: not given(layers) or c <= d_inner, text: Every layer must be in tension}
    expr: T_n*(d - y_c) + f_f*I_bars/(d_t - c)
    examples:
      - given: {b: 12 in, f_c: 5 ksi, f_fu: 96 ksi, E_f: 8000 ksi, layers: [{A_i: 0.75 in^2, d_i: 20 in}, {A_i: 0.5 in^2, d_i: 12 in}]}
        expect: 131.2 kip*ft

  - id: equivalent-balance-ratio
    defines: r_eq
    member: beam
    text: A rectangle with one layer reaches the outermost layer's strain at this multiple of its balanced ratio.
    expr: eps_fu/eps_f*(eps_cu + eps_fu)/(eps_cu + eps_f)
    examples: [{given: {eps_fu: 0.012, eps_f: 0.009}, expect: 1.6667}]

  - id: beam-flexure-factor
    defines: phi
    member: beam
    exception: yes
    text: The factor rises from 0.55 where the outermost layer ruptures to 0.65 at 1.4 times the balanced ratio.
    when: analysis == "strain-compatibility"
    expr: Min(0.3 + 0.25*r_eq, 0.65)
    examples:
      - {given: {analysis: strain-compatibility, r_eq: 1.2}, expect: 0.6}
      - {given: {analysis: strain-compatibility, r_eq: 2}, expect: 0.65}

  - id: flange-minimum-bars
    defines: A_f_min
    member: beam
    exception: yes
    text: A flange in tension raises the cracking moment, so its width counts, up to twice that of the web.
    when: shape == "tee" and bending == "negative"
    expr: Max(4.9*sqrt(f_c*psi), 330*psi)*Min(b_f, 2*b_w)*d/f_fu
    examples:
      - {given: {f_c: 4000 psi, b_w: 10 in, b_f: 40 in, bending: negative, d: 20 in, f_fu: 100 ksi}, expect: 1.32 in^2}
      - {given: {f_c: 6400 psi, b_w: 10 in, b_f: 15 in, bending: negative, d: 20 in, f_fu: 100 ksi}, expect: 1.176 in^2}

checks:
  - id: support-anchorage
    title: Anchorage of positive-moment bars
    member: beam
    text: >
      At a simple support or a point of inflection, the bars must develop faster than the moment grows. The embedment
      beyond it counts up to d or 12 bar diameters, which is the limit at a point of inflection.
    requires: {holds: not (given(support) or given(bending)) or bending == "positive", text: This limit is for positive-moment bars}
    demand: l_d
    capacity: phi_M_n/V_u_0 + Min(l_a, Max(d, 12*d_b))
    examples:
      - {given: {l_d: 33 in, phi_M_n: 200 kip*ft, V_u: 40 kip, l_a: 6 in, d: 20 in, d_b: 1 in}, expect: 0.5}
      - {given: {l_d: 36 in, phi_M_n: 200 kip*ft, V_u: 40 kip, l_a: 30 in, d: 10 in, d_b: 1 in}, expect: 0.5}

  - id: minimum-reinforcement
    case: beam-excess
    title: Minimum reinforcement
    member: beam
    text: The minimum area is waived where the beam has a third more area of bars than strength needs.
    when: A_f < A_f_min and 4/3*R_req <= 1
    demand: 4/3*R_req*A_f
    capacity: A_f
    examples:
      - {given: {A_f: 1 in^2, A_f_min: 1.1 in^2, R_req: 0.75}, expect: 1}
      - {given: {A_f: 1 in^2, A_f_min: 1.1 in^2, R_req: 0.751}, expect: other-case}
