# Least bars of a footing with FRP bars, and the stress that they must develop.
rules:
  - id: footing-minimum-bars
    defines: A_f_min
    member: [footing, wall-footing]
    text: A footing needs the ratio of shrinkage and temperature bars in each direction, on its gross section.
    expr: rho_f_ts*A_g
    examples: [{given: {f_fu: 126.8 ksi, E_f: 9427 ksi, b: 60 in, h: 18 in}, expect: 2.83 in^2}]

  - id: footing-stress-to-develop
    defines: f_fr
    member: [footing, wall-footing]
    text: The bars must develop the stress that carries the factored moment, with the factor of 0.55 for a brittle failure.
    expr: f_f*Min(M_u/(0.55*M_n), 1)
    examples:
      - {given: {f_f: 120 ksi, M_u: 55 kip*ft, M_n: 400 kip*ft}, expect: 30 ksi}
      - {given: {f_f: 80 ksi, M_u: 60 kip*ft, M_n: 100 kip*ft}, expect: 80 ksi}

checks:
  - id: minimum-reinforcement
    case: footing
    title: Minimum reinforcement
    member: [footing, wall-footing]
    text: The main bars must provide at least the minimum area of a slab.
    demand: A_f_min
    capacity: A_f
    examples: [{given: {A_f_min: 2.83 in^2, A_f: 2.4 in^2}, expect: 1.179}]
