# Axial and flexural strength, slenderness and detailing of columns. A wall's strip shares the strength of the section.
rules:
  - id: column-factored-moment
    defines: M_u
    member: column
    text: The axial force and the moment of each load combination act together.
    when: given(M_D) or given(M_L)
    out_of_scope: Give the factored P_u and M_u of one load combination
    examples: [{given: {M_D: 10 kip*ft}, expect: out-of-scope}]

  - id: short-column-sway
    defines: slenderness_max
    member: [column, wall]
    text: In a column that can sway, slenderness may be neglected up to a ratio of 22.
    when: bracing != "braced"
    expr: "22"
    examples: [{given: {bracing: sway}, expect: 22}]

  - id: short-column-braced
    defines: slenderness_max
    member: [column, wall]
    text: In a braced column, the slenderness that may be neglected depends on the end moments.
    when: bracing == "braced"
    expr: Min(34 + 12*M_ratio, 40)
    examples:
      - {given: {bracing: braced}, expect: 22}
      - {given: {bracing: braced, M_ratio: 1}, expect: 40}

  - id: compression-factor
    defines: phi_c
    text: A compression-controlled section without spirals takes a factor of 0.65.
    expr: "0.65"
    examples: [{expect: 0.65}]

  - id: column-tension-factor
    defines: phi_t
    member: [column, wall]
    text: A section in axial tension is tension-controlled.
    expr: "0.90"
    examples: [{expect: 0.9}]

  - id: column-squash-load
    defines: P_o
    member: [column, wall]
    text: With no eccentricity, the net concrete carries 0.85 f′c and the steel yields.
    requires: {holds: f_y <= 80000*psi, text: A column with steel stronger than 80 ksi is not covered}
    expr: 0.85*f_c*(A_g - A_st) + f_y*A_st
    examples:
      - {given: {f_c: 4 ksi, A_g: 400 in^2, A_st: 8 in^2, f_y: 80 ksi}, expect: 1972.8 kip}
      - {given: {f_c: 4 ksi, A_g: 400 in^2, A_st: 8 in^2, f_y: 81 ksi}, expect: out-of-scope}

  - id: column-axial-cap
    defines: P_n_max
    member: [column, wall]
    text: To allow for accidental eccentricity, a tied column may carry 80 % of its concentric strength.
    expr: 0.80*P_o
    examples: [{given: {P_o: 1000 kip}, expect: 800 kip}]

  - id: column-tensile-strength
    defines: P_nt
    member: [column, wall]
    text: In axial tension only the steel counts.
    expr: f_y*A_st
    examples: [{given: {f_y: 60 ksi, A_st: 8 in^2}, expect: 480 kip}]

  - id: column-neutral-axis
    defines: c
    member: [column, wall]
    text: The neutral axis lies where the design axial strength equals the factored axial force.
    solve: phi_P_n == P_u
    between: [h/100000, 100*h]
    examples:
      - given: {b: 20 in, h: 20 in, d_edge: 2.5 in, n_b: 3, n_h: 2, bar: No. 9, f_c: 4 ksi, f_y: 60 ksi, P_u: 483.45 kip}
        expect: 12 in

  - id: column-curvature
    defines: kappa
    member: [column, wall]
    text: At nominal strength the compression face is at the crushing strain.
    expr: eps_cu/c
    examples: [{given: {c: 6 in}, expect: 0.0005 1/in}]

  - id: column-block-depth
    defines: a
    member: [column, wall]
    text: The stress block covers the fraction β1 of the depth to the neutral axis, and stays within the section.
    expr: Min(Max(beta_1*c, 0), h)
    examples:
      - {given: {beta_1: 0.8, c: 10 in, h: 20 in}, expect: 8 in}
      - {given: {beta_1: 0.8, c: 30 in, h: 20 in}, expect: 20 in}

  - id: column-block-force
    defines: C_c
    member: [column, wall]
    text: The stress block carries a uniform 0.85 f′c.
    expr: 0.85*f_c*A_block
    examples: [{given: {f_c: 4 ksi, b: 20 in, a: 10 in}, expect: 680 kip}]

  - id: column-displaced-concrete
    defines: f_displaced
    member: [column, wall]
    text: The part of a bar that lies within the stress block takes the place of concrete.
    expr: 0.85*f_c*Min(Max((a - d_row)/d_b + 0.5, 0), 1)
    examples:
      - {given: {f_c: 4 ksi, a: 3 in, d_row: 3 in, d_b: 1 in}, expect: 1700 psi}
      - {given: {f_c: 4 ksi, a: 9 in, d_row: 3 in, d_b: 1 in}, expect: 3400 psi}

  - id: column-steel-stress
    defines: f_row
    member: [column, wall]
    text: Steel is elastic up to its yield strength in tension and in compression. Displaced concrete is taken off.
    expr: Min(Max(E_s*eps_row, -f_y), f_y) + f_displaced
    examples:
      - {given: {eps_row: 0.001, f_y: 60 ksi, f_displaced: 0 psi}, expect: 29 ksi}
      - {given: {eps_row: -0.0025, f_y: 60 ksi, f_displaced: 3400 psi}, expect: -56.6 ksi}

  - id: column-net-tensile-strain
    defines: eps_t
    member: [column, wall]
    text: The strain in the farthest row sets the reduction factor.
    expr: kappa*(d_t - c)
    examples: [{given: {c: 6 in, d_t: 18 in}, expect: 0.006}]

  - id: column-moment
    defines: M_n
    member: [column, wall]
    text: The nominal strength is the moment of the stress block and the bar forces about mid-depth.
    expr: C_c*y_block + M_bars
    examples: [{given: {C_c: 600 kip, h: 20 in, a: 8 in, M_bars: 100 kip*ft}, expect: 400 kip*ft}]

  - id: column-clear-distance
    defines: s_clear_min
    member: column
    text: Column bars need a clear distance of 1 1/2 in., one and a half diameters, and 4/3 of the largest aggregate.
    when: given(d_agg)
    expr: Max(1.5*inch, 1.5*d_b, 4/3*d_agg)
    examples:
      - {given: {d_b: 0.75 in, d_agg: 0.75 in}, expect: 1.5 in}
      - {given: {d_b: 1.2 in, d_agg: 0.75 in}, expect: 1.8 in}
      - {given: {d_b: 0.75 in, d_agg: 1.5 in}, expect: 2 in}

  - id: column-clear-distance-any-aggregate
    defines: s_clear_min
    member: column
    text: >
      Column bars need a clear distance of 1 1/2 in. and one and a half diameters. No aggregate size is given,
      so the aggregate must be specified at no more than 3/4 of the clear distance provided.
    when: not given(d_agg)
    expr: Max(1.5*inch, 1.5*d_b)
    examples:
      - {given: {d_b: 0.75 in}, expect: 1.5 in}
      - {given: {d_b: 1.2 in}, expect: 1.8 in}

  - id: column-cover
    defines: c_c_min
    member: column
    text: A column needs 1 1/2 in. of cover where it is sheltered, or where no bar is larger than No. 5.
    when: exposure == "interior" or (exposure == "exterior" and Max(d_b, stirrup.d_b) <= 0.625*inch)
    expr: 1.5*inch
    examples:
      - {given: {exposure: interior, d_b: 1 in, stirrup.d_b: 0.5 in}, expect: 1.5 in}
      - {given: {exposure: exterior, d_b: 0.625 in, stirrup.d_b: 0.5 in}, expect: 1.5 in}

  - id: column-cover-exposed
    defines: c_c_min
    member: column
    text: Exposed to weather or ground, bars larger than No. 5 need 2 in. of cover.
    when: exposure == "exterior" and Max(d_b, stirrup.d_b) > 0.625*inch
    expr: 2*inch
    examples: [{given: {exposure: exterior, d_b: 0.63 in, stirrup.d_b: 0.5 in}, expect: 2 in}]

  - id: legs-for-alternate-bars
    defines: legs_min
    member: column
    text: Each corner bar and every second bar must lie in the corner of a tie or a crosstie.
    when: s_face <= 6*inch
    expr: floor(n_b/2) + 1
    examples:
      - {given: {s_face: 6 in, n_b: 4}, expect: 3}
      - {given: {s_face: 6 in, n_b: 21}, expect: 11}

  - id: legs-for-every-bar
    defines: legs_min
    member: column
    text: No bar may be more than 6 in. clear from one that is held, so at a wider spacing every bar needs a leg.
    when: s_face > 6*inch
    expr: n_b
    examples: [{given: {s_face: 6.1 in, n_b: 4}, expect: 4}]

checks:
  - id: slenderness
    title: Short column
    member: column
    detailing: yes
    text: Second-order effects may be neglected in a column that is no more slender than this.
    when: P_u > 0 and P_u_slender <= 0
    demand: slenderness
    capacity: slenderness_max
    examples: [{given: {P_u: 100 kip, slenderness: 11, slenderness_max: 22, bracing: braced}, expect: 0.5}]

  - id: slenderness
    case: slender
    title: Short column
    member: column
    detailing: yes
    text: A column that is more slender must be designed for second-order effects.
    when: P_u_slender > 0
    not_applicable: The column is slender, so its moments are magnified
    examples: [{given: {P_u: 100 kip, slenderness: 23, slenderness_max: 22, bracing: braced}, expect: not-applicable}]

  - id: axial-compression
    title: Axial compression
    member: column
    text: The factored compression may not exceed the capped design strength.
    when: P_u >= 0
    demand: P_u
    capacity: phi_P_n_max
    examples: [{given: {P_u: 400 kip, phi_P_n_max: 800 kip}, expect: 0.5}]

  - id: axial-tension
    title: Axial tension
    member: column
    text: The factored tension may not exceed the design strength of the bars.
    when: P_u < 0
    demand: -P_u
    capacity: phi_P_nt
    examples: [{given: {P_u: -100 kip, phi_P_nt: 400 kip}, expect: 0.25}]

  - id: interaction
    case: moment
    title: Moment with axial force
    member: [column, wall]
    text: At the factored axial force, the design flexural strength must be at least the factored moment.
    when: -phi_P_nt <= P_u <= phi_P_n_max and bending == "one-axis"
    demand: M_c
    capacity: phi_M_n
    examples:
      - {given: {P_u: 400 kip, phi_P_n_max: 800 kip, phi_P_nt: 200 kip, M_u: 40 kip*ft, M_c: 50 kip*ft, phi_M_n: 200 kip*ft}, expect: 0.25}

  - id: interaction
    case: both-axes
    title: Moments about both axes with axial force
    member: column
    text: At the factored axial force, the ratios of moment to design strength about the two axes may add up to one.
    when: -phi_P_nt <= P_u <= phi_P_n_max and bending == "both-axes"
    demand: U_M
    capacity: "1"
    examples: [{given: {P_u: 400 kip, phi_P_n_max: 800 kip, phi_P_nt: 200 kip, bending: both-axes, U_M: 0.7}, expect: 0.7}]

  - id: interaction
    case: resultant
    title: Resultant moment with axial force
    member: column
    text: At the factored axial force, the design flexural strength must be at least the resultant moment.
    when: -phi_P_nt <= P_u <= phi_P_n_max and bending == "resultant"
    demand: M_res
    capacity: phi_M_n
    examples:
      - {given: {P_u: 400 kip, phi_P_n_max: 800 kip, phi_P_nt: 200 kip, bending: resultant, M_res: 50 kip*ft, phi_M_n: 200 kip*ft}, expect: 0.25}

  - id: interaction
    case: above
    title: Moment with axial force
    member: [column, wall]
    text: A compression above the cap lies outside the interaction diagram, whatever the moment.
    when: P_u > phi_P_n_max
    demand: P_u
    capacity: phi_P_n_max
    examples: [{given: {P_u: 1000 kip, phi_P_n_max: 800 kip, phi_P_nt: 200 kip}, expect: 1.25}]

  - id: interaction
    case: below
    title: Moment with axial force
    member: [column, wall]
    text: A tension beyond the strength of the bars lies outside the interaction diagram, whatever the moment.
    when: P_u < -phi_P_nt and P_u <= phi_P_n_max
    demand: -P_u
    capacity: phi_P_nt
    examples: [{given: {P_u: -300 kip, phi_P_n_max: 800 kip, phi_P_nt: 200 kip}, expect: 1.5}]

  - id: minimum-reinforcement
    case: column
    title: Minimum reinforcement
    member: column
    detailing: yes
    text: The longitudinal bars must make up at least 1 % of the gross area.
    demand: 0.01*A_g
    capacity: A_st
    examples: [{given: {A_g: 400 in^2, A_st: 8 in^2}, expect: 0.5}]

  - id: maximum-reinforcement
    case: column
    title: Maximum reinforcement
    member: column
    detailing: yes
    text: The longitudinal bars may make up at most 8 % of the gross area. The further bars at a lap are not counted here.
    demand: A_st
    capacity: 0.08*A_g
    examples: [{given: {A_g: 400 in^2, A_st: 8 in^2}, expect: 0.25}]

  - id: tie-size
    case: small-bars
    title: Tie size
    member: column
    detailing: yes
    text: Ties round bars up to No. 10 must be at least No. 3.
    when: d_b <= 1.27*inch
    demand: 0.375*inch
    capacity: stirrup.d_b
    examples: [{given: {d_b: 1.27 in, stirrup.d_b: 0.5 in}, expect: 0.75}]

  - id: tie-size
    case: large-bars
    title: Tie size
    member: column
    detailing: yes
    text: Ties round bars larger than No. 10 must be at least No. 4.
    when: d_b > 1.27*inch
    demand: 0.5*inch
    capacity: stirrup.d_b
    examples: [{given: {d_b: 1.28 in, stirrup.d_b: 0.5 in}, expect: 1}]

  - id: tie-spacing
    title: Tie spacing
    member: column
    detailing: yes
    text: Ties may be no farther apart than 16 bar diameters, 48 tie diameters, or the least side of the column.
    demand: stirrup.s
    capacity: Min(16*d_b, 48*stirrup.d_b, h_least)
    examples:
      - {given: {stirrup.s: 12 in, d_b: 1 in, stirrup.d_b: 0.5 in, b: 30 in, h: 30 in}, expect: 0.75}
      - {given: {stirrup.s: 9 in, d_b: 1.27 in, stirrup.d_b: 0.375 in, b: 30 in, h: 30 in}, expect: 0.5}

  - id: crossties
    title: Legs that hold the bars
    member: column
    detailing: yes
    text: The ties and crossties must have enough legs to hold the bars of a face.
    demand: legs_min
    capacity: legs
    examples: [{given: {legs_min: 3, legs: 4, n_b: 4, n_h: 4}, expect: 0.75}]
