rules:
  - id: column-steel-modular-ratio
    defines: n_e
    member: [column, wall]
    clause: Definition
    text: The modular ratio is that of the steel.
    expr: n_s
    examples: [{given: {n_s: 5}, expect: 5}]
