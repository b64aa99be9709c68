rules:
  - id: bond-cover
    defines: c_bond
    clause: Geometry
    text: The concrete splits toward the nearest face or the next bar, whichever is closer.
    expr: Min(c_c + d_b/2, s/2)
    examples:
      - {given: {c_c: 0.75 in, d_b: 0.5 in, s: 6 in}, expect: 1 in}
      - {given: {c_c: 2 in, d_b: 0.5 in, s: 3 in}, expect: 1.5 in}

  - id: required-over-provided
    defines: R_req
    clause: Definition
    text: Fewer bars have a longer lever arm, so the area needed is at most this share of the area provided.
    expr: Min(M_u/phi_M_n, 1)
    examples:
      - {given: {M_u: 60 kip*ft, phi_M_n: 100 kip*ft}, expect: 0.6}
      - {given: {M_u: 120 kip*ft, phi_M_n: 100 kip*ft}, expect: 1}

  - id: required-over-provided-with-axial-force
    defines: R_req
    member: [column, wall]
    clause: Definition
    text: With axial force, the moment does not tell how many bars are needed.
    out_of_scope: No reduction for excess bars is worked out for a member with axial force. Leave out `excess_reduction`
    examples: [{expect: out-of-scope}]
