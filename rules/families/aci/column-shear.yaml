# Shear in columns, and the ties that carry it.
rules:
  - id: column-tie-stress
    defines: f_ties
    member: column
    text: Ties count for a yield strength of no more than 60 ksi.
    expr: Min(stirrup.f_y, 60000*psi)
    examples: [{given: {f_y: 80 ksi}, expect: 60 ksi}]

  - id: column-tie-shear
    defines: V_ties
    member: column
    text: The ties that cross a crack at 45° all reach their design stress.
    expr: A_ties*f_ties*d/stirrup.s
    examples: [{given: {A_ties: 0.4 in^2, f_ties: 30 ksi, d: 20 in, stirrup.s: 8 in}, expect: 30 kip}]

  - id: column-tie-threshold
    defines: V_u_bare
    member: column
    text: The ties must serve as shear reinforcement where the shear is more than half the concrete's design strength.
    expr: phi_V_c/2
    examples: [{given: {phi_V_c: 20 kip}, expect: 10 kip}]

  - id: column-minimum-ties
    defines: A_ties_min
    member: column
    text: The minimum ties keep the column from failing as soon as a diagonal crack forms.
    expr: Max(0.75*sqrt(f_c*psi), 50*psi)*b_w*stirrup.s/f_ties
    examples:
      - {given: {f_c: 6400 psi, b: 20 in, stirrup.s: 10 in, f_ties: 40 ksi}, expect: 0.3 in^2}
      - {given: {f_c: 3000 psi, b: 20 in, stirrup.s: 10 in, f_ties: 40 ksi}, expect: 0.25 in^2}

  - id: column-threshold-torsion
    defines: T_th
    member: column
    text: The threshold is a quarter of the cracking torsion. Tension lowers it, and compression gets no credit.
    expr: lambda*root_f_c*A_g**2/p_cp*sqrt(Max(1 + Min(P_u, 0)/(4*A_g*lambda*root_f_c), 0))
    examples:
      - {given: {f_c: 4900 psi, b: 20 in, h: 20 in, P_u: 100 kip}, expect: 140 kip*in}
      - {given: {f_c: 4900 psi, b: 20 in, h: 20 in, P_u: -84 kip}, expect: 70 kip*in}

checks:
  - id: shear
    case: column
    title: Shear strength
    member: column
    text: The design strength of the concrete and the ties must be at least the factored shear.
    demand: V_u
    capacity: phi_v*(V_c + V_ties)
    examples: [{given: {V_u: 30 kip, V_c: 20 kip, V_ties: 30 kip}, expect: 0.8}]

  - id: minimum-stirrups
    case: column
    title: Minimum ties for shear
    member: column
    text: Where the shear is above the threshold, the ties must have at least the minimum area.
    when: V_u > V_u_bare
    demand: A_ties_min
    capacity: A_ties
    examples: [{given: {V_u: 11 kip, V_u_bare: 10 kip, A_ties_min: 0.3 in^2, A_ties: 0.4 in^2}, expect: 0.75}]

  - id: stirrup-spacing
    case: column
    title: Tie spacing for shear
    member: column
    detailing: yes
    text: Where the shear is above the threshold, the ties must be within the spacing limit of shear reinforcement.
    when: V_u > V_u_bare
    demand: stirrup.s
    capacity: s_v_max
    examples: [{given: {V_u: 11 kip, V_u_bare: 10 kip, stirrup.s: 6 in, s_v_max: 8 in}, expect: 0.75}]

  - id: biaxial-shear
    title: Shear along both axes
    member: column
    text: The ratios of shear to design strength along the two axes may add up to 1.5.
    demand: V_u/(phi_v*(V_c + V_ties)) + lateral.V_u/(phi_v*(lateral.V_c + lateral.V_ties))
    capacity: "1.5"
    unit: ""
    examples: [{given: {V_u: 30 kip, lateral.V_u: 15 kip, V_c: 20 kip, V_ties: 30 kip}, expect: 0.8}]

  - id: torsion
    case: column
    title: Negligible torsion
    member: column
    detailing: yes
    text: A torsion below the threshold may be neglected.
    requires: {holds: T_u <= phi_v*T_th, text: "The torsion is not negligible, and design for torsion is not covered"}
    demand: T_u
    capacity: phi_v*T_th
    examples:
      - {given: {T_u: 3 kip*ft, T_th: 8 kip*ft}, expect: 0.5}
      - {given: {T_u: 6.1 kip*ft, T_th: 8 kip*ft}, expect: out-of-scope}
