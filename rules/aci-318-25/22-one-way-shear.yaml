# The floor on V_c. With the minimum stirrups or ties, or in the plane of a wall, V_c is twice the floor already.
conditions:
  below_shear_floor: 8*lambda_s*(A_s/(b_w*d))**(1/3) < 1

rules:
  - id: least-concrete-shear
    defines: V_c
    member: [one-way-slab, section]
    exception: yes
    clause: 22.5.5.1.1
    text: Except in net tension, the concrete's shear stress need not be taken as less than the root of its strength.
    when: not (given(P_u) and P_u < 0) and below_shear_floor
    expr: lambda*root_f_c*b_w*d
    evidence: published
    source: [structuralcodes, informed-infrastructure, notes-on-318-25]
    note: It does not hold where chapter 18 takes V_c as zero.
    examples:
      - {given: {f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.19 in^2}, expect: 7 kip}
      - {given: {f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.2 in^2}, expect: other-case}
      - {given: {f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.19 in^2, P_u: -1 kip}, expect: other-case}

cite:
  - rule: least-concrete-shear
    id: beam-least-concrete-shear
    member: beam
    clause: 22.5.5.1.1
    when: minimum_stirrups != "provided" and not (given(P_u) and P_u < 0) and below_shear_floor
    evidence: published
    source: [structuralcodes, informed-infrastructure, notes-on-318-25]
    note: It does not hold where chapter 18 takes V_c as zero.
    examples: [{given: {f_c: 4900 psi, b: 10 in, d: 10 in, A_s: 0.19 in^2}, expect: 7 kip}]

  - rule: least-concrete-shear
    id: column-least-concrete-shear
    member: column
    clause: 22.5.5.1.1
    when: A_ties < A_ties_min and P_u >= 0 and 8*lambda_s*(A_s/(b_w*d))**(1/3)*lambda*root_f_c + v_axial < lambda*root_f_c
    evidence: published
    source: [structuralcodes, informed-infrastructure, notes-on-318-25]
    note: It does not hold where chapter 18 takes V_c as zero.
    examples:
      - {given: {A_ties: 0.9 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.1 in^2, P_u: 1 kip, v_axial: 13 psi}, expect: 7 kip}
      - {given: {A_ties: 0.9 in^2, A_ties_min: 1 in^2, f_c: 4900 psi, b_w: 10 in, d: 10 in, A_s: 0.1 in^2, P_u: 1 kip, v_axial: 15 psi}, expect: other-case}

  - rule: least-concrete-shear
    id: strip-least-concrete-shear
    member: wall
    in: strip
    clause: 22.5.5.1.1
    when: below_shear_floor and top.P_u >= 0
    evidence: published
    source: [structuralcodes, informed-infrastructure, notes-on-318-25]
    note: It is taken only where no part of the wall is in net tension.
    examples: [{given: {f_c: 4900 psi, strip.d: 10 in, A_s: 0.2 in^2, P_u: 0 kip, M_plane: 0 kip*ft, l_w: 10 ft}, expect: 8.4 kip}]

  - rule: size-effect
    from: families/aci/sectional-strength.yaml
    clause: 22.5.5.1.3
    evidence: formula-only
    source: [structuralcodes, notes-on-318-25]
    note: One source reports that this edition prints the factor without its root, and holds that to be a misprint. The root is kept.
