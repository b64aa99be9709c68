# Flexural strength of a rectangle with FRP bars, and its least bars.
rules:
  - id: balanced-ratio
    defines: rho_fb
    text: At the balanced ratio, the bars rupture just as the concrete crushes.
    expr: 0.85*beta_1*f_c/f_fu*(E_f*eps_cu/(E_f*eps_cu + f_fu))
    examples: [{given: {f_c: 4000 psi, beta_1: 0.85, eps_cu: 0.003, f_fu: 144.9 ksi, E_f: 9427 ksi}, expect: 0.003257,
         source: 4eq-2021, note: section 5.1}]

  - id: bar-stress-crushing
    defines: f_f
    text: Above the balanced ratio the concrete crushes first, and the bar stress follows from strain compatibility.
    when: rho_f > rho_fb
    expr: Min(sqrt((E_f*eps_cu)**2/4 + 0.85*beta_1*f_c*E_f*eps_cu/rho_f) - 0.5*E_f*eps_cu, f_fu)
    examples:
      - {given: {rho_f: 0.00694, f_c: 4000 psi, beta_1: 0.85, eps_cu: 0.003, f_fu: 144.9 ksi, E_f: 9427 ksi}, expect: 95.27 ksi}
      - {given: {rho_f: 0.05, f_c: 4000 psi, beta_1: 0.85, eps_cu: 0.003, f_fu: 100 ksi, E_f: 20000 ksi}, expect: 36.09 ksi}

  - id: bar-stress-rupture
    defines: f_f
    text: Up to the balanced ratio the bars rupture before the concrete crushes.
    when: rho_f <= rho_fb
    expr: f_fu
    examples: [{given: {rho_f: 0.003, rho_fb: 0.004, f_fu: 120 ksi}, expect: 120 ksi}]

  - id: frp-block-depth
    defines: a
    text: A uniform stress of 0.85 f′c over the depth a balances the force in the bars.
    expr: A_f*f_f/(0.85*f_c*b)
    examples: [{given: {A_f: 0.409 in^2, f_f: 123.25 ksi, f_c: 4 ksi, b: 12 in}, expect: 1.2355 in}]

  - id: balanced-neutral-axis
    defines: c_b
    text: The neutral axis lies here when the concrete and the bars reach their limits together.
    expr: eps_cu/(eps_cu + eps_fu)*d
    examples: [{given: {eps_cu: 0.003, eps_fu: 0.012, d: 10 in}, expect: 2 in}]

  - id: flexural-strength-crushing
    defines: M_n
    text: Where the concrete crushes, the nominal strength is the bar force times its lever arm.
    when: rho_f > rho_fb
    expr: A_f*f_f*(d - a/2)
    examples:
      - {given: {A_f: 0.96 in^2, b: 10 in, d: 13.83 in, f_c: 4 ksi, rho_fb: 0.00326, f_f: 95.27 ksi}, expect: 95.15 kip*ft}

  - id: flexural-strength-rupture
    defines: M_n
    text: Where the bars rupture, the lever arm at balanced strain gives a lower bound on the strength.
    when: rho_f <= rho_fb and rupture_method == "balanced"
    expr: A_f*f_fu*(d - beta_1*c_b/2)
    examples:
      - given: {A_f: 0.409 in^2, b: 12 in, d: 12 in, f_c: 4 ksi, beta_1: 0.85, eps_cu: 0.003, f_fu: 123.25 ksi, E_f: 8700 ksi}
        expect: 46.67 kip*ft
      - {given: {rho_f: 0.003, rho_fb: 0.004, A_f: 1 in^2, f_fu: 120 ksi, d: 10 in, beta_1: 0.8, c_b: 5 in}, expect: 80 kip*ft}

  - id: flexural-strength-equilibrium
    defines: M_n
    text: Where the bars rupture, the stress block that balances their force sets the lever arm.
    when: rho_f <= rho_fb and rupture_method == "equilibrium"
    expr: A_f*f_fu*(d - a/2)
    warn: >
      The flexural strength is found by equilibrium with the stress block, as chosen. That is not the guide's own
      equation, which `rupture_method: balanced` applies and which gives less.
    examples:
      - given: {rupture_method: equilibrium, A_f: 0.409 in^2, b: 12 in, d: 12 in, f_c: 4 ksi, f_fu: 123.25 ksi, E_f: 8700 ksi}
        expect: 47.81 kip*ft
        source: wwr-vs-gfrp-2026
        note: section 3
      - {given: {rupture_method: equilibrium, rho_f: 0.003, rho_fb: 0.004, A_f: 1 in^2, f_fu: 120 ksi, d: 10 in, a: 4 in}, expect: 80 kip*ft}

  - id: flexure-factor-rupture
    defines: phi
    text: Up to the balanced ratio the bars rupture, and the factor is at its lowest.
    when: rho_f <= rho_fb
    expr: "0.55"
    examples: [{given: {rho_f: 0.004, rho_fb: 0.004}, expect: 0.55}]

  - id: flexure-factor-transition
    defines: phi
    text: Up to 1.4 times the balanced ratio, stronger concrete than specified could still rupture the bars.
    when: rho_fb < rho_f < 1.4*rho_fb
    expr: 0.3 + 0.25*rho_f/rho_fb
    examples: [{given: {rho_f: 0.00544, rho_fb: 0.004}, expect: 0.64}]

  - id: flexure-factor-crushing
    defines: phi
    text: From 1.4 times the balanced ratio, the concrete is sure to crush first.
    when: rho_f >= 1.4*rho_fb
    expr: "0.65"
    examples: [{given: {rho_f: 0.0056, rho_fb: 0.004}, expect: 0.65}]

  - id: minimum-bars
    defines: A_f_min
    text: The bars must be enough not to rupture as soon as the concrete cracks.
    expr: Max(4.9*sqrt(f_c*psi), 330*psi)*b_w*d/f_fu
    examples:
      - {given: {f_c: 5000 psi, b_w: 4 in, d: 6.33 in, f_fu: 72.8 ksi}, expect: 0.1205 in^2, source: gridform-2011, note: section 5.3}
      - {given: {f_c: 4000 psi, b_w: 10 in, d: 10 in, f_fu: 110 ksi}, expect: 0.3 in^2}

  - id: slab-minimum-bars
    defines: A_f_min
    member: one-way-slab
    text: A slab's main bars must survive cracking, and must also serve for shrinkage and temperature along the span.
    expr: Max(Max(4.9*sqrt(f_c*psi), 330*psi)*b_w*d/f_fu, rho_f_ts*A_g)
    examples:
      - {given: {f_c: 5000 psi, b: 4 in, h: 8 in, d: 6.33 in, f_fu: 72.8 ksi, E_f: 4750 ksi}, expect: 0.1205 in^2,
         source: gridform-2011, note: section 5.3}
      - {given: {f_c: 4000 psi, b: 10 in, h: 11 in, d: 10 in, f_fu: 110 ksi, rho_f_ts: 0.002}, expect: 0.3 in^2}
      - {given: {f_c: 4000 psi, b: 12 in, h: 10 in, d: 9.03 in, f_fu: 144.9 ksi, E_f: 9427 ksi}, expect: 0.2751 in^2}

checks:
  - id: flexure
    title: Flexural strength
    text: The design flexural strength must be at least the factored moment.
    demand: M_u
    capacity: phi_M_n
    examples: [{given: {M_u: 10.59 kip*ft, phi_M_n: 16.72 kip*ft}, expect: 0.6334}]

  - id: minimum-reinforcement
    title: Minimum reinforcement
    text: The flexural bars must provide at least the minimum area.
    demand: A_f_min
    capacity: A_f
    examples: [{given: {A_f_min: 0.1205 in^2, A_f: 0.3221 in^2}, expect: 0.3741}]
