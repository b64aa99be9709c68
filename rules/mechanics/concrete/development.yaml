rules:
  - id: bond-cover
    defines: c_bond
    clause: Geometry
    text: The concrete splits toward the nearest face or the next bar, whichever is closer.
    expr: Min(c_c + d_b/2, s/2)
    examples:
      - {given: {c_c: 0.75 in, d_b: 0.5 in, s: 6 in}, expect: 1 in}
      - {given: {c_c: 2 in, d_b: 0.5 in, s: 3 in}, expect: 1.5 in}
