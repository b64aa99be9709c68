# A column's factored shear and torsion.
contexts:
  resultant: {group: section, meaning: the two shears together, bind: {V_u: sqrt(main.V_u**2 + lateral.V_u**2)}}

quantities:
  V_u_least: {symbol: "V_u,min", meaning: Least shear that the moments need, kind: force}
  v_axial: {symbol: v_N, meaning: Shear stress that the axial force adds, kind: concrete-stress, possible: -1e5 psi .. 1e5 psi}
  T_sum: {symbol: T, meaning: Torsion of the combination, kind: moment}
  T_u: {meaning: Factored torsion, kind: moment, input: loads}
  T_u_peak: {symbol: "T_u,max", meaning: Greatest factored torsion of any combination, kind: moment}
  T_th: {meaning: Threshold torsion, kind: moment}
  p_cp: {meaning: Perimeter of the section, kind: length}

rules:
  - id: shear-from-end-moments
    defines: V_u_least
    clause: Statics
    text: The shear is the slope of the moment between the ends.
    when: M_ratio > -1 and not (given(bracing) and bracing == "cantilever")
    expr: M_u*(1 + M_ratio)/l_u
    examples: [{given: {M_u: 100 kip*ft, M_ratio: -0.98, l_u: 10 ft}, expect: 0.2 kip}]

  - id: no-shear-from-end-moments
    defines: V_u_least
    clause: Statics
    text: Equal end moments in single curvature need no shear.
    when: M_ratio <= -1 and not (given(bracing) and bracing == "cantilever")
    expr: "0"
    examples: [{given: {M_ratio: -1}, expect: 0 kip}]

  - id: shear-from-base-moment
    defines: V_u_least
    clause: Statics
    text: The moment at the base of a cantilever is taken to come from a force at its top.
    when: given(bracing) and bracing == "cantilever"
    expr: M_u/l_u
    examples: [{given: {M_u: 100 kip*ft, bracing: cantilever, l_u: 10 ft}, expect: 10 kip}]

  - id: column-combined-shear
    defines: V_u
    exception: yes
    clause: Statics
    text: The shear of the combination, and no less than its moments need.
    when: given(forces)
    expr: Max(Abs(V_along), V_u_least)
    examples: [{given: {forces: [{type: dead}], V_along: -9 kip, V_u_least: 5 kip}, expect: 9 kip}]

  - id: column-implied-shear
    defines: V_u
    exception: yes
    clause: Statics
    text: With no shear given, it is that which the moments need.
    when: not (given(forces) or given(V_D) or given(V_L))
    expr: V_u_least
    examples: [{given: {V_u_least: 5 kip}, expect: 5 kip}]

  - id: column-combined-lateral-shear
    defines: V_u
    in: lateral
    clause: Statics
    text: The shear of the combination, and no less than its moments need.
    when: given(forces)
    expr: Max(Abs(V_across), V_u_least)
    examples: [{given: {forces: [{type: dead}], V_across: -9 kip, V_u_least: 5 kip}, expect: 9 kip}]

  - id: column-implied-lateral-shear
    defines: V_u
    in: lateral
    clause: Statics
    text: With no shear given, it is that which the moments need.
    when: not given(forces)
    expr: V_u_least
    examples: [{given: {V_u_least: 5 kip}, expect: 5 kip}]

  - id: torsion-sum
    defines: T_sum
    clause: Statics
    text: The forces of one combination act together.
    combine: {forces: T}
    examples: [{given: {forces: [{type: dead, T: 10 kip*ft}, {type: roof-live, T: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: column-combined-torsion
    defines: T_u
    clause: Statics
    text: The torsion of the combination, of either sign.
    when: given(forces)
    expr: Abs(T_sum)
    examples: [{given: {forces: [{type: dead}], T_sum: 9 kip*ft}, expect: 9 kip*ft}]

  - id: greatest-torsion
    defines: T_u_peak
    clause: Definition
    text: The greatest torsion of the strength combinations.
    envelope: {of: T_u, under: strength}
    examples: [{given: {T_u: 9 kip*ft}, expect: 9 kip*ft}]
