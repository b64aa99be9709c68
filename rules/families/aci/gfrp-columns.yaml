# Columns with GFRP bars, which count in tension only.
rules:
  - id: short-column-sway
    defines: slenderness_max
    member: column
    text: In a column that can sway, slenderness may be neglected up to a ratio of 17.
    when: bracing == "sway"
    expr: "17"
    examples: [{given: {bracing: sway}, expect: 17}]

  - id: short-column-braced
    defines: slenderness_max
    member: column
    text: In a braced column, the slenderness that may be neglected depends on the end moments.
    when: bracing == "braced"
    expr: Min(29 + 12*M_ratio, 35)
    examples:
      - {given: {bracing: braced}, expect: 17}
      - {given: {bracing: braced, M_ratio: 1}, expect: 35}

  - id: column-tension-factor
    defines: phi_t
    member: column
    text: In axial tension the bars reach their rupture strain.
    expr: "0.55"
    examples: [{expect: 0.55}]

  - id: column-squash-load
    defines: P_o
    member: column
    text: With no eccentricity, the gross area carries 0.85 f′c. Bars in compression count as concrete.
    expr: 0.85*f_c*A_g
    examples:
      - {given: {f_c: 5 ksi, A_g: 400 in^2, w_c: 135 pcf}, expect: 1700 kip}
      - {given: {f_c: 5 ksi, A_g: 400 in^2, w_c: 134 pcf}, expect: out-of-scope}

  - id: column-tensile-strength
    defines: P_nt
    member: column
    text: In axial tension only the bars count.
    expr: f_fu*A_st
    examples: [{given: {f_fu: 70 ksi, A_st: 8 in^2}, expect: 560 kip}]

  - id: column-stress-capped
    defines: f_fd
    member: column
    text: Under a compression above a tenth of f′c on the gross area, the bars' tensile strain is limited to 0.01.
    when: P_u > 0.10*f_c*A_g
    expr: Min(f_fu, 0.01*E_f)
    examples:
      - {given: {P_u: 201 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 120 ksi, E_f: 8700 ksi}, expect: 87 ksi}
      - {given: {P_u: 201 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 80 ksi, E_f: 8700 ksi}, expect: 80 ksi}

  - id: column-stress-uncapped
    defines: f_fd
    member: column
    text: Under a lighter compression, or in tension, the bars may reach their design strength.
    when: P_u <= 0.10*f_c*A_g
    expr: f_fu
    examples: [{given: {P_u: 200 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 120 ksi}, expect: 120 ksi}]

  - id: column-strain-limit
    defines: eps_fd
    member: column
    text: The bars are elastic up to the stress that they may take.
    expr: f_fd/E_f
    examples: [{given: {f_fd: 87 ksi, E_f: 8700 ksi}, expect: 0.01}]

  - id: column-balanced-axis
    defines: c_b
    member: column
    text: The neutral axis lies here when the concrete and the farthest row reach their limits together.
    expr: eps_cu/(eps_cu + eps_fd)*d_t
    examples: [{given: {eps_fd: 0.012, d_t: 20 in}, expect: 4 in}]

  - id: column-curvature-crushing
    defines: kappa
    member: column
    text: With a neutral axis deeper than the balanced one, the concrete crushes first.
    when: c > c_b
    expr: eps_cu/c
    examples: [{given: {c: 6 in, c_b: 4 in}, expect: 0.0005 1/in}]

  - id: column-curvature-rupture
    defines: kappa
    member: column
    text: Otherwise the farthest row reaches its strain limit first.
    when: c <= c_b
    expr: eps_fd/(d_t - c)
    examples: [{given: {c: -4 in, c_b: 4 in, eps_fd: 0.012, d_t: 20 in}, expect: 0.0005 1/in}]

  - id: column-neutral-axis
    defines: c
    member: column
    text: The neutral axis lies where the design axial strength equals the factored axial force.
    solve: phi_P_n == P_u
    between: [-1000*h, 2*h]
    examples:
      - given: {b: 20 in, h: 20 in, d_edge: 2.5 in, n_b: 3, n_h: 2, A_b: 1 in^2, f_c: 4 ksi, f_fu: 80 ksi, E_f: 8000 ksi, P_u: 340.6 kip}
        expect: 10 in

  - id: column-bar-stress
    defines: f_row
    member: column
    text: Bars in tension are elastic. Bars in compression count as the concrete that they displace.
    expr: E_f*Max(eps_row, 0)
    examples:
      - {given: {eps_row: 0.005, E_f: 8000 ksi}, expect: 40 ksi}
      - {given: {eps_row: -0.002, E_f: 8000 ksi}, expect: 0 ksi}

  - id: column-extreme-strain
    defines: eps_f
    member: column
    text: The strain in the farthest row sets the reduction factor.
    expr: kappa*(d_t - c)
    examples: [{given: {c: 6 in, c_b: 4 in, d_t: 18 in}, expect: 0.006}]

  - id: column-moment
    defines: M_n
    member: column
    text: The nominal strength is the moment of the stress block and the bar forces about mid-depth.
    when: c > c_b or rupture_method == "equilibrium"
    expr: C_c*(h - a)/2 + M_bars
    examples: [{given: {c: 10 in, c_b: 4 in, C_c: 600 kip, h: 20 in, a: 8 in, M_bars: 100 kip*ft}, expect: 400 kip*ft}]

  - id: column-moment-rupture
    defines: M_n
    member: column
    text: Where the bars reach their limit first, the concrete's force is given its shorter lever arm at balanced strain.
    when: c <= c_b and rupture_method == "balanced"
    expr: C_c*(h - beta_1*c_b)/2 + M_bars
    examples: [{given: {c: 2 in, c_b: 5 in, beta_1: 0.8, C_c: 150 kip, h: 20 in, M_bars: 100 kip*ft}, expect: 200 kip*ft}]

checks:
  - id: sustained-tension
    title: Sustained stress in the bars
    member: column
    text: Creep rupture limits the sustained stress in bars that are in tension.
    out_of_scope: The factored loads do not show the sustained stress in a column that is in net tension
    examples: [{expect: out-of-scope}]
