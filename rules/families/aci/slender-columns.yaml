# The moment magnifier, for columns and for the strip of a wall.
rules:
  - id: column-stiffness
    defines: EI_eff
    member: [column, wall]
    text: The stiffness against buckling is 40 % of that of the gross section, reduced for creep.
    when: stiffness == "gross"
    expr: 0.4*E_c*I_g/(1 + beta_dns)
    examples: [{given: {E_c: 4000 ksi, I_g: 1000 in^4, beta_dns: 0.6}, expect: 1000000 kip*in^2}]

  - id: column-stiffness-with-bars
    defines: EI_eff
    member: [column, wall]
    text: The stiffness against buckling is that of the steel and 20 % of the gross section's, reduced for creep.
    when: stiffness == "with-bars"
    expr: (0.2*E_c*I_g + E_s*I_bars)/(1 + beta_dns)
    examples: [{given: {stiffness: with-bars, E_c: 4000 ksi, I_g: 1000 in^4, I_bars: 40 in^4, beta_dns: 0.6}, expect: 1225000 kip*in^2}]

  - id: critical-load
    defines: P_c
    member: [column, wall]
    text: The critical load is Euler's, with the effective stiffness.
    expr: pi**2*EI_eff/(k_ns*l_u)**2
    examples: [{given: {EI_eff: 5503000 kip*in^2, k_ns: 1, l_u: 10 ft}, expect: 3772 kip}]

  - id: least-column-moment
    defines: M_2_min
    member: [column, wall]
    text: A slender member is designed for at least this eccentricity, about one axis at a time.
    expr: P_u*(0.6*inch + 0.03*h)
    examples: [{given: {P_u: 300 kip, h: 16 in}, expect: 27 kip*ft}]

  - id: moment-shape-factor
    defines: C_m
    member: [column, wall]
    text: Unequal end moments bend the middle of the member less than equal ones do.
    when: M_2 >= M_2_min and bracing != "cantilever"
    expr: 0.6 - 0.4*M_ratio
    examples: [{given: {M_2: 9 kip*ft, M_2_min: 9 kip*ft, bracing: braced, M_ratio: 0.5}, expect: 0.4}]

  - id: uniform-moment-factor
    defines: C_m
    member: [column, wall]
    text: Where the least moment governs, and in a cantilever, the moment is taken as uniform.
    when: M_2 < M_2_min or bracing == "cantilever"
    expr: "1.0"
    examples: [{given: {M_2: 8 kip*ft, M_2_min: 9 kip*ft}, expect: 1}]

  - id: curvature-magnifier
    defines: delta_ns
    member: [column, wall]
    text: The moment grows as the axial force nears three quarters of the critical load.
    requires: {holds: P_u < 0.75*P_c, text: "The member would buckle, so its moment has no bound"}
    expr: Max(C_m/(1 - P_u/(0.75*P_c)), 1)
    examples:
      - {given: {C_m: 1, P_u: 300 kip, P_c: 3772 kip}, expect: 1.119}
      - {given: {C_m: 0.4, P_u: 300 kip, P_c: 3772 kip}, expect: 1}
      - {given: {C_m: 0.4, P_u: 74 kip, P_c: 100 kip}, expect: 30}
      - {given: {C_m: 0.4, P_u: 76 kip, P_c: 100 kip}, expect: out-of-scope}

  - id: sway-magnifier
    defines: delta_s
    member: column
    exception: yes
    text: The story's stability index gives the growth of the moments from sway.
    when: bracing == "sway" and given(Q) and not given(second_order)
    expr: 1/(1 - Q)
    examples: [{given: {bracing: sway, Q: 0.2}, expect: 1.25}]

  - id: magnified-moment
    defines: M_c
    member: [column, wall]
    exception: yes
    text: The greater end moment, or the least moment, is magnified.
    when: length_effects == "magnified"
    expr: delta_ns*Max(M_2, M_2_min)
    examples: [{given: {length_effects: magnified, delta_ns: 1.119, M_2: 20 kip*ft, M_2_min: 27 kip*ft}, expect: 30.2 kip*ft}]

checks:
  - id: stability
    title: Buckling
    member: [column, wall]
    text: The factored compression must stay below three quarters of the critical load.
    when: length_effects == "magnified" and P_u > 0
    demand: P_u
    capacity: 0.75*P_c
    examples: [{given: {length_effects: magnified, P_u: 300 kip, P_c: 800 kip}, expect: 0.5}]

  - id: second-order
    case: stable
    title: Limit on second-order moment
    member: [column, wall]
    detailing: yes
    text: Second-order effects may raise the moment by at most 40 %.
    when: length_effects == "magnified" and P_u < 0.75*P_c
    demand: delta_total
    capacity: "1.4"
    examples: [{given: {length_effects: magnified, P_u: 74 kip, P_c: 100 kip, delta_s: 1.1, delta_ns: 1.4}, expect: 1.1}]

  - id: second-order
    case: unstable
    title: Limit on second-order moment
    member: [column, wall]
    detailing: yes
    text: From three quarters of the critical load up, the second-order moment has no bound.
    when: length_effects == "magnified" and P_u >= 0.75*P_c
    demand: P_u
    capacity: 0*kip
    examples: [{given: {length_effects: magnified, P_u: 75 kip, P_c: 100 kip}, expect: fail}]

  - id: least-moment
    title: Least moment about the other axis
    member: column
    text: A column that is bent about one axis must also carry the magnified least moment about the other, by itself.
    when: main.bending == "one-axis" and length_effects == "magnified" and 0 < P_u <= phi_P_n_max
    demand: M_c
    capacity: phi_M_n
    examples:
      - {given: {bending: one-axis, length_effects: magnified, P_u: 9 kip, phi_P_n_max: 90 kip, M_c: 30 kip*ft, phi_M_n: 60 kip*ft}, expect: 0.5}
