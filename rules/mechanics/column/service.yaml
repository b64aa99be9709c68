# The cracked elastic section under axial force and moment. Bars in compression count as concrete.
contexts:
  elastic: {group: zone, meaning: at service load, bind: {a: "Min(Max(c_e, 0), h)"}}

quantities:
  P_a: {meaning: Acting service axial force, kind: force, possible: -1e6 kip .. 1e6 kip}
  M_e: {meaning: "Acting service moment, with second-order effects", kind: moment}
  e_kern: {symbol: e_k, meaning: Eccentricity up to which the whole section is in compression, kind: length}
  n_e: {symbol: n, meaning: Modular ratio of the bars, kind: number}
  I_block: {symbol: I_c, meaning: Moment of inertia of the compressed concrete about mid-depth, kind: inertia}
  c_e: {meaning: Depth of the elastic neutral axis, kind: length, possible: -1e7 in .. 1e7 in, usual: -480 in .. 480 in}
  S_e: {meaning: First moment of the cracked section about its neutral axis, unit: in^3, si: mm^3,
      possible: -1e9 in^3 .. 1e9 in^3}
  J_e: {meaning: Its product of inertia about that axis and mid-depth, kind: inertia}
  f_bar: {symbol: f_e, meaning: Elastic tensile stress in the farthest bars, kind: bar-stress}

rules:
  - id: kern-distance
    defines: e_kern
    clause: Elastic section
    text: A compression within the kern causes no tension.
    expr: 2*I_g/(A_g*h)
    examples: [{given: {b: 12 in, h: 24 in}, expect: 4 in}]

  - id: rectangular-block-inertia
    defines: I_block
    clause: Geometry
    text: The compressed rectangle, about mid-depth.
    expr: A_block*(a**2/12 + y_block**2)
    examples: [{given: {b: 12 in, h: 20 in, a: 10 in}, expect: 4000 in^4}]

  - id: elastic-first-moment
    defines: S_e
    clause: Cracked elastic section
    text: The axial force is in proportion to this first moment.
    expr: elastic.A_block*(c_e - h/2 + elastic.y_block) - n_e*A_b*Sum(n_row*Max(d_row - c_e, 0), rows)
    examples: [{given: {b: 12 in, h: 20 in, c_e: 6 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in}, expect: 144 in^3}]

  - id: elastic-product
    defines: J_e
    clause: Cracked elastic section
    text: The moment about mid-depth is in proportion to this product of inertia.
    expr: >
      elastic.I_block + elastic.A_block*elastic.y_block*(c_e - h/2)
      + n_e*A_b*Sum(n_row*Max(d_row - c_e, 0)*(d_row - h/2), rows)
    examples: [{given: {b: 12 in, h: 20 in, c_e: 6 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in}, expect: 2304 in^4}]

  - id: elastic-neutral-axis
    defines: c_e
    clause: Cracked elastic section
    text: The neutral axis lies where the stresses give the axial force and the moment in their proportion.
    solve: Max(M_e, -P_a*h/1000)*S_e == P_a*J_e
    between: [-1000*h, h]
    examples:
      - {given: {b: 12 in, h: 20 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in, P_a: 10 kip, M_e: 160 kip*in}, expect: 6 in}
      - {given: {b: 12 in, h: 20 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in, P_a: -10 kip, M_e: 0 kip*in}, expect: -3190 in}

  - id: elastic-bar-stress
    defines: f_bar
    clause: Cracked elastic section
    text: Stress grows in proportion to the distance from the neutral axis.
    when: M_e > P_a*e_kern
    expr: n_e*Max(M_e, -P_a*h/1000)*Max(d_t - c_e, 0)/J_e
    examples:
      - {given: {b: 12 in, h: 20 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in, P_a: 10 kip, M_e: 160 kip*in}, expect: 1.667 ksi}
      - {given: {b: 12 in, h: 20 in, n_e: 2, A_b: 1 in^2, n_b: 3, n_h: 2, d_edge: 2 in, P_a: -60 kip, M_e: 0 kip*in}, expect: 10.02 ksi}

  - id: no-elastic-tension
    defines: f_bar
    clause: Elastic section
    text: With the compression inside the kern, no bar is in tension.
    when: M_e <= P_a*e_kern
    expr: 0*ksi
    examples: [{given: {P_a: 10 kip, M_e: 40 kip*in, e_kern: 4 in}, expect: 0 ksi}]
