from: families/aci/two-way-shear.yaml

rules:
  - id: concrete-punching
    defines: V_c_punching
    clause: Table 22.6.5.2
    text: The two-way shear stress is at most four times the root of the strength, and less for a long or a large column.
    evidence: published
    source: [nscp-calculator, small-programs]
    when: given(beta_col) or given(l_col)
    expr: Min(4, 2 + 4/beta_col, 2 + alpha_s*d/b_o)*lambda_s*lambda*root_f_c*b_o*d
    examples:
      - {given: {f_c: 4900 psi, b_o: 100 in, d: 10 in, beta_col: 1, alpha_s: 40}, expect: 280 kip}
      - {given: {f_c: 4900 psi, b_o: 100 in, d: 10 in, beta_col: 4, alpha_s: 40}, expect: 210 kip}
      - {given: {f_c: 4900 psi, b_o: 400 in, d: 10 in, beta_col: 1, alpha_s: 40}, expect: 840 kip}

  - id: concrete-punching-any-column
    defines: V_c_punching
    clause: Table 22.6.5.2
    text: Whatever the shape and position of the column, the two-way shear stress is at least twice the root of the strength.
    when: not (given(beta_col) or given(l_col))
    warn: "The punching strength is a lower bound, as little as half the full value. Give `beta_col` and `column_position`."
    expr: 2*lambda_s*lambda*root_f_c*b_o*d
    evidence: published
    source: [nscp-calculator, small-programs]
    examples: [{given: {f_c: 4900 psi, b_o: 100 in, d: 70 in}, expect: 490 kip}]

cite:
  - {rule: column-position-factor, clause: 22.6.5.3, evidence: formula-only, source: [nscp-calculator, small-programs]}
