rules:
  - id: footing-concrete-shear
    defines: V_c
    member: [footing, wall-footing]
    clause: 13.2.6.2
    text: A shallow footing that is designed as rigid carries a one-way shear stress of twice the root of the concrete strength.
    expr: 2*lambda*root_f_c*b_w*d
    evidence: formula-only
    source: [notes-on-318-25, informed-infrastructure]
    note: >
      The footing is taken as rigid, as it is for the soil pressure. Table 22.5.5.1 can give more with over 1.5 % of steel,
      and is not taken.
    examples: [{given: {f_c: 4900 psi, b_w: 100 in, d: 20 in}, expect: 280 kip}]

  - id: stem-concrete-shear
    defines: V_c
    member: retaining-wall
    clause: 13.3.6.1.1
    text: The stem of a cantilever wall carries a shear stress of twice the root of the concrete strength.
    expr: 2*lambda*root_f_c*b_w*d
    evidence: formula-only
    source: [notes-on-318-25, informed-infrastructure]
    note: Table 22.5.5.1 can give more with over 1.5 % of steel, and is not taken.
    examples: [{given: {f_c: 4900 psi, d: 10 in}, expect: 16.8 kip}]

# The base of a retaining wall is a shallow footing.
cite:
  - {rule: footing-concrete-shear, id: toe-concrete-shear, member: retaining-wall, in: toe, clause: 13.2.6.2,
     evidence: formula-only, source: notes-on-318-25, examples: [{given: {f_c: 4900 psi, toe.d: 10 in}, expect: 16.8 kip}]}
  - {rule: footing-concrete-shear, id: heel-concrete-shear, member: retaining-wall, in: heel, clause: 13.2.6.2,
     evidence: formula-only, source: notes-on-318-25, examples: [{given: {f_c: 4900 psi, heel.d: 10 in}, expect: 16.8 kip}]}
