contexts:
  yielding: {group: strain, meaning: as the farthest bars yield, bind: {c: c_bal}}

quantities:
  c_bal: {meaning: Depth of the neutral axis as the farthest bars yield, kind: length}
  P_n_bal: {meaning: Nominal axial strength at balanced strain, kind: force, possible: -1e6 kip .. 1e6 kip}
  phi_max: {meaning: Greatest strength reduction factor at this axial force, kind: reduction, usual: 0.65 .. 0.9}

conditions:
  below_balance: 0.1*f_c*A_g < P_n < P_n_bal

rules:
  - id: balanced-axis
    defines: c_bal
    member: [column, wall]
    clause: 21.2.2.3
    text: At balanced strain, the farthest bars yield just as the concrete crushes.
    expr: eps_cu/(eps_cu + eps_ty)*d_t
    evidence: formula-only
    source: notes-on-318-25
    examples: [{given: {eps_ty: 0.002, d_t: 20 in}, expect: 12 in}]

  - id: balanced-axial-strength
    defines: P_n_bal
    member: [column, wall]
    clause: 21.2.2.3
    text: The balanced load is the nominal axial strength with the neutral axis at that depth.
    expr: yielding.P_n
    evidence: formula-only
    source: notes-on-318-25
    examples: [{given: {C_c: 700 kip, T_bars: 20 kip}, expect: 680 kip}]

  - id: axial-factor-limit
    defines: phi_max
    member: [column, wall]
    clause: 21.2.2.3
    text: The limit falls in a straight line, from 0.90 at 0.1 f′c A_g to the compression-controlled factor at the balanced load.
    expr: 0.90 - (0.90 - phi_c)*(P_n - 0.1*f_c*A_g)/(P_n_bal - 0.1*f_c*A_g)
    evidence: formula-only
    source: notes-on-318-25
    examples:
      - {given: {phi_c: 0.65, P_n: 220 kip, P_n_bal: 260 kip, f_c: 4 ksi, A_g: 400 in^2}, expect: 0.75}
      - {given: {phi_c: 0.75, P_n: 180 kip, P_n_bal: 260 kip, f_c: 4 ksi, A_g: 400 in^2}, expect: 0.87}

  - id: limited-flexure-factor
    defines: phi
    member: [column, wall]
    exception: yes
    clause: 21.2.2.3
    text: Between 0.1 f′c A_g and the balanced load, the factor that Table 21.2.2 gives for the strain may not exceed the limit.
    when: below_balance
    expr: Min(phi_c + (0.90 - phi_c)*(eps_t - eps_ty)/0.003, phi_max)
    evidence: formula-only
    source: notes-on-318-25
    examples:
      - {given: {phi_c: 0.65, P_n: 161 kip, P_n_bal: 600 kip, f_c: 4 ksi, A_g: 400 in^2, eps_t: 0.0044, eps_ty: 0.002}, expect: 0.85}
      - {given: {phi_c: 0.65, P_n: 380 kip, P_n_bal: 600 kip, f_c: 4 ksi, A_g: 400 in^2, eps_t: 0.0044, eps_ty: 0.002}, expect: 0.775}
      - {given: {phi_c: 0.65, P_n: 159 kip, P_n_bal: 600 kip, f_c: 4 ksi, A_g: 400 in^2, eps_t: 0.0044, eps_ty: 0.002}, expect: other-case}

cite:
  - rule: spiral-flexure-factor
    clause: Table 21.2.2
    when: given(stirrups) and stirrups == "spiral" and not below_balance
    evidence: unconfirmed
    examples:
      - {given: {diameter: 24 in, stirrups: spiral, f_c: 4 ksi, P_n: 0 kip, eps_t: 0.001, eps_ty: 0.002}, expect: 0.75}
      - {given: {diameter: 24 in, stirrups: spiral, f_c: 4 ksi, P_n: 0 kip, eps_t: 0.0048, eps_ty: 0.002}, expect: 0.89}
      - {given: {diameter: 24 in, stirrups: spiral, f_c: 4 ksi, P_n: 0 kip, eps_t: 0.02, eps_ty: 0.002}, expect: 0.90}
