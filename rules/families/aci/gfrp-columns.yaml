# Columns with GFRP bars, which count in tension only.
rules:
  - id: short-column-sway
    defines: slenderness_max
    member: [column, wall]
    text: In a column that can sway, slenderness may be neglected up to a ratio of 17.
    when: bracing != "braced"
    expr: "17"
    examples: [{given: {bracing: sway}, expect: 17}]

  - id: short-column-braced
    defines: slenderness_max
    member: [column, wall]
    text: In a braced column, the slenderness that may be neglected depends on the end moments.
    when: bracing == "braced"
    expr: Min(29 + 12*M_ratio, 35)
    examples:
      - {given: {bracing: braced}, expect: 17}
      - {given: {bracing: braced, M_ratio: 1}, expect: 35}

  - id: column-tension-factor
    defines: phi_t
    member: [column, wall]
    text: In axial tension the bars reach their rupture strain.
    expr: "0.55"
    examples: [{expect: 0.55}]

  - id: column-squash-load
    defines: P_o
    member: [column, wall]
    text: With no eccentricity, the gross area carries 0.85 f′c. Bars in compression count as concrete.
    expr: 0.85*f_c*A_g
    examples:
      - {given: {f_c: 5 ksi, A_g: 400 in^2, w_c: 135 pcf}, expect: 1700 kip}
      - {given: {f_c: 5 ksi, A_g: 400 in^2, w_c: 134 pcf}, expect: out-of-scope}

  - id: column-tensile-strength
    defines: P_nt
    member: [column, wall]
    text: In axial tension only the bars count.
    expr: f_fu*A_st
    examples: [{given: {f_fu: 70 ksi, A_st: 8 in^2}, expect: 560 kip}]

  - id: column-stress-capped
    defines: f_fd
    member: [column, wall]
    text: Under a compression above a tenth of f′c on the gross area, the bars' tensile strain is limited to 0.01.
    when: P_u > 0.10*f_c*A_g
    expr: Min(f_fu, 0.01*E_f)
    examples:
      - {given: {P_u: 201 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 120 ksi, E_f: 8700 ksi}, expect: 87 ksi}
      - {given: {P_u: 201 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 80 ksi, E_f: 8700 ksi}, expect: 80 ksi}

  - id: column-stress-uncapped
    defines: f_fd
    member: [column, wall]
    text: Under a lighter compression, or in tension, the bars may reach their design strength.
    when: P_u <= 0.10*f_c*A_g
    expr: f_fu
    examples: [{given: {P_u: 200 kip, f_c: 5 ksi, A_g: 400 in^2, f_fu: 120 ksi}, expect: 120 ksi}]

  - id: column-strain-limit
    defines: eps_fd
    member: [column, wall]
    text: The bars are elastic up to the stress that they may take.
    expr: f_fd/E_f
    examples: [{given: {f_fd: 87 ksi, E_f: 8700 ksi}, expect: 0.01}]

  - id: column-balanced-axis
    defines: c_b
    member: [column, wall]
    text: The neutral axis lies here when the concrete and the farthest row reach their limits together.
    expr: eps_cu/(eps_cu + eps_fd)*d_t
    examples: [{given: {eps_fd: 0.012, d_t: 20 in}, expect: 4 in}]

  - id: column-curvature-crushing
    defines: kappa
    member: [column, wall]
    text: With a neutral axis deeper than the balanced one, the concrete crushes first.
    when: c > c_b
    expr: eps_cu/c
    examples: [{given: {c: 6 in, c_b: 4 in}, expect: 0.0005 1/in}]

  - id: column-curvature-rupture
    defines: kappa
    member: [column, wall]
    text: Otherwise the farthest row reaches its strain limit first.
    when: c <= c_b
    expr: eps_fd/(d_t - c)
    examples: [{given: {c: -4 in, c_b: 4 in, eps_fd: 0.012, d_t: 20 in}, expect: 0.0005 1/in}]

  - id: column-neutral-axis
    defines: c
    member: [column, wall]
    text: The neutral axis lies where the design axial strength equals the factored axial force.
    solve: phi_P_n == P_u
    between: [-1000*h, 2*h]
    examples:
      - given: {b: 20 in, h: 20 in, d_edge: 2.5 in, n_b: 3, n_h: 2, A_b: 1 in^2, f_c: 4 ksi, f_fu: 80 ksi, E_f: 8000 ksi, P_u: 340.6 kip}
        expect: 10 in

  - id: column-bar-stress
    defines: f_row
    member: [column, wall]
    text: Bars in tension are elastic. Bars in compression count as the concrete that they displace.
    expr: E_f*Max(eps_row, 0)
    examples:
      - {given: {eps_row: 0.005, E_f: 8000 ksi}, expect: 40 ksi}
      - {given: {eps_row: -0.002, E_f: 8000 ksi}, expect: 0 ksi}

  - id: column-extreme-strain
    defines: eps_f
    member: [column, wall]
    text: The strain in the farthest row sets the reduction factor.
    expr: kappa*(d_t - c)
    examples: [{given: {c: 6 in, c_b: 4 in, d_t: 18 in}, expect: 0.006}]

  - id: column-moment
    defines: M_n
    member: [column, wall]
    text: The nominal strength is the moment of the stress block and the bar forces about mid-depth.
    when: c > c_b or rupture_method == "equilibrium"
    expr: C_c*y_block + M_bars
    examples: [{given: {c: 10 in, c_b: 4 in, C_c: 600 kip, h: 20 in, a: 8 in, M_bars: 100 kip*ft}, expect: 400 kip*ft}]

  - id: column-moment-rupture
    defines: M_n
    member: [column, wall]
    text: Where the bars reach their limit first, the concrete's force is given its shorter lever arm at balanced strain.
    when: c <= c_b and rupture_method == "balanced"
    expr: C_c*balanced.y_block + M_bars
    examples: [{given: {c: 2 in, c_b: 5 in, beta_1: 0.8, C_c: 150 kip, h: 20 in, M_bars: 100 kip*ft}, expect: 200 kip*ft}]

  - id: column-stiffness
    defines: EI_eff
    member: [column, wall]
    text: The stiffness against buckling is the lesser of two estimates, each reduced for creep.
    expr: Min(0.24*E_c*I_g/(1 + beta_dns), 0.2*E_c*I_g/(1 + beta_dns) + 0.75*E_f*I_bars)
    examples:
      - {given: {E_c: 4000 ksi, I_g: 1000 in^4, beta_dns: 0.6, E_f: 8000 ksi, I_bars: 100 in^4}, expect: 600000 kip*in^2}
      - {given: {E_c: 4000 ksi, I_g: 1000 in^4, beta_dns: 0.6, E_f: 8000 ksi, I_bars: 15 in^4}, expect: 590000 kip*in^2}

  - id: column-shear-in-tension
    defines: V_c
    member: column
    exception: yes
    text: In net tension the section may be cracked through, so the concrete is given no shear strength.
    when: P_u < 0
    expr: 0*kip
    examples: [{given: {P_u: -1 kip}, expect: 0 kip}]

  - id: least-spiral
    defines: rho_spiral_min
    member: column
    text: The spiral must make up for the strength of the shell, at the stress that its bends allow.
    expr: 0.45*((diameter/D_core)**2 - 1)*f_c/f_ties
    examples: [{given: {diameter: 24 in, D_core: 20 in, f_c: 5 ksi, f_ties: 33 ksi}, expect: 0.03}]

  - id: column-threshold-torsion
    defines: T_th
    member: column
    text: The threshold is a quarter of the cracking torsion. Tension lowers it, and compression gets no credit.
    expr: root_f_c*A_g**2/p_cp*sqrt(Max(1 + Min(P_u, 0)/(4*A_g*root_f_c), 0))
    examples:
      - {given: {f_c: 4900 psi, b: 20 in, h: 20 in, P_u: 100 kip}, expect: 140 kip*in}
      - {given: {f_c: 4900 psi, b: 20 in, h: 20 in, P_u: -84 kip}, expect: 70 kip*in}

checks:
  - id: sustained-tension
    title: Sustained stress in net tension
    member: column
    text: Creep rupture limits the sustained stress in bars that are in tension.
    when: sustained_forces == "bounded"
    out_of_scope: >
      The factored loads do not show the sustained stress in a column that is in net tension.
      Give the loads by type as `forces`, or a row with `level: sustained`, or `P_sus` and `M_sus`
    examples: [{expect: out-of-scope}]

  - id: creep-rupture
    title: Sustained stress in the bars
    member: column
    text: Creep rupture limits the sustained stress in bars that are in tension.
    when: sustained_forces != "bounded" or P_u >= 0
    requires:
      holds: sustained_forces != "bounded" or f_bar <= f_fs_sus_max
      text: >
        Factored forces do not show the sustained stress, and it may be above the limit.
        Give the loads by type as `forces`, or a row with `level: sustained`, or `P_sus` and `M_sus`
    demand: f_bar
    capacity: f_fs_sus_max
    examples:
      - {given: {P_u: 0 kip, f_bar: 10 ksi, f_fs_sus_max: 20 ksi}, expect: 0.5}
      - {given: {P_u: 0 kip, f_bar: 21 ksi, f_fs_sus_max: 20 ksi}, expect: out-of-scope}
      - {given: {P_u: 0 kip, f_bar: 21 ksi, f_fs_sus_max: 20 ksi, sustained_forces: given}, expect: 1.05}
