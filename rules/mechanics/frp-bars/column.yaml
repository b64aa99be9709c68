rules:
  - id: column-frp-modular-ratio
    defines: n_e
    member: [column, wall]
    clause: Definition
    text: The modular ratio is that of the FRP bars.
    expr: n_f
    examples: [{given: {n_f: 5}, expect: 5}]

  - id: round-frp-ratio
    defines: rho_f
    member: column
    exception: yes
    clause: Definition
    text: For shear, the reinforcement ratio is taken on the effective web.
    when: given(diameter)
    expr: A_f/(b_w*d)
    examples: [{given: {diameter: 25 in, A_f: 2 in^2, b_w: 25 in, d: 20 in}, expect: 0.004}]
