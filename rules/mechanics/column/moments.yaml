# A column's factored forces in one combination: about each axis, and about both axes together.
quantities:
  M_m: {meaning: "Magnified moment, without the least moment", kind: moment}
  M_res: {meaning: Resultant factored moment, kind: moment}
  U_M: {meaning: Sum of the moment ratios about the two axes, kind: number}
  P_u_tension: {symbol: "T_u,max", meaning: Greatest factored tension of any combination, kind: force}

rules:
  - id: column-axial-sum
    defines: P_u
    clause: Statics
    text: The forces of one combination act together.
    when: given(forces)
    combine: {forces: P}
    examples: [{given: {forces: [{type: dead, P: 10 kip}, {type: roof-live, P: 5 kip}]}, expect: 20 kip}]

  - id: column-greatest-tension
    defines: P_u_tension
    clause: Definition
    text: The greatest tension of the strength combinations.
    envelope: {of: -P_u, under: strength, among: P_u < 0}
    examples: [{given: {P_u: -9 kip}, expect: 9 kip}]

  - id: column-greater-end-moment
    defines: M_u
    exception: yes
    clause: Statics
    text: The greater of the two end moments.
    when: given(forces)
    expr: Max(Abs(M_near), Abs(M_far))
    examples: [{given: {forces: [{type: dead}], M_near: 20 kip*ft, M_far: -30 kip*ft}, expect: 30 kip*ft}]

  - id: column-lateral-moment
    defines: M_u
    in: lateral
    clause: Statics
    text: The moment about the other axis, of either sign.
    when: given(forces)
    expr: Abs(M_across)
    examples: [{given: {forces: [{type: dead}], M_across: -30 kip*ft}, expect: 30 kip*ft}]

  - id: column-no-lateral-moment
    defines: M_u
    in: lateral
    clause: Definition
    text: No moment is given about the other axis.
    when: not given(forces)
    expr: "0"
    examples: [{expect: 0 kip*ft}]

  - id: lateral-shear-at-a-free-top
    defines: M_lateral
    in: force
    clause: Statics
    text: On a free-standing column, a shear that is given with no moment acts at the top.
    when: given(V_lateral) and lateral.bracing == "cantilever"
    expr: V_lateral*lateral.l_u
    examples: [{given: {force.V_lateral: 2 kip, bracing: cantilever, l_u: 9 ft}, expect: 18 kip*ft}]

  - id: column-equal-end-moments
    defines: M_ratio
    clause: Definition
    text: With no ratio given, the end moments are taken as equal and in single curvature, which is the worst case.
    when: not given(end_ratio)
    expr: "-1"
    examples: [{expect: -1}]

  - id: column-single-curvature
    defines: M_ratio
    clause: Definition
    text: The ratio of the end moments is negative in single curvature.
    when: given(end_ratio) and curvature == "single"
    expr: -end_ratio
    examples: [{given: {end_ratio: 0.5}, expect: -0.5}]

  - id: column-double-curvature
    defines: M_ratio
    clause: Definition
    text: The ratio of the end moments is positive in double curvature.
    when: given(end_ratio) and curvature == "double"
    expr: end_ratio
    examples: [{given: {end_ratio: 0.5, curvature: double}, expect: 0.5}]

  - id: column-end-moment-ratio
    defines: M_ratio
    exception: yes
    clause: Definition
    text: The smaller end moment over the greater. End moments of one sign bend the column in single curvature.
    when: axis == "main" and given(forces) and M_u > 0
    expr: -M_near*M_far/M_u**2
    examples: [{given: {forces: [{type: dead}], M_near: 20 kip*ft, M_far: -40 kip*ft}, expect: 0.5}]

  - id: column-main-axis
    defines: axis
    clause: Definition
    text: The column bends in the plane of its depth h.
    expr: '"main"'
    examples: [{expect: main}]

  - id: column-braced-length
    defines: k_e
    clause: Elastic buckling
    text: A braced column buckles over no more than its unsupported length. A column that sways needs its own factor.
    when: bracing == "braced"
    expr: "1.0"
    examples: [{given: {bracing: braced}, expect: 1}]

  - id: column-free-standing-length
    defines: k_e
    clause: Elastic buckling
    text: A cantilever buckles over twice its length, and a little more because no base is quite fixed.
    when: bracing == "cantilever"
    expr: "2.1"
    examples: [{given: {bracing: cantilever}, expect: 2.1}]

  - id: column-lasting-sum
    defines: P_u_lasting
    clause: Statics
    text: The part of the combination that is sustained.
    combine: {forces: P, lasting: yes}
    examples: [{given: {forces: [{type: dead, P: 10 kip}, {type: roof-live, P: 5 kip}]}, expect: 14 kip}]

  - id: column-sustained-share
    defines: beta_dns
    clause: Definition
    text: The sustained part of the factored axial force over the whole of it.
    when: given(forces) and P_u > 0
    expr: Min(Max(P_u_lasting/P_u, 0), 1)
    examples:
      - {given: {forces: [{combination: LC1, P: 100 kip}], P_u_lasting: 60 kip}, expect: 0.6}
      - {given: {forces: [{combination: LC1, P: 100 kip}], P_u_lasting: 160 kip}, expect: 1}

  - id: column-share-without-compression
    defines: beta_dns
    clause: Definition
    text: With no compression to share out, the worst value is taken.
    when: given(forces) and P_u <= 0
    expr: "1"
    examples: [{given: {forces: [{combination: LC1, P: -9 kip}]}, expect: 1}]

  - id: column-magnified-moment
    defines: M_m
    clause: Definition
    text: The moment that acts while the other axis takes its least moment.
    when: length_effects == "magnified"
    expr: delta_ns*M_2
    examples: [{given: {length_effects: magnified, delta_ns: 1.2, M_2: 10 kip*ft}, expect: 12 kip*ft}]

  - id: column-unmagnified-moment
    defines: M_m
    clause: Definition
    text: A short column's moment is not magnified.
    when: length_effects == "neglected"
    expr: M_u
    examples: [{given: {length_effects: neglected, M_u: 10 kip*ft}, expect: 10 kip*ft}]

  - id: column-bent-one-way
    defines: bending
    clause: Definition
    text: A lateral moment under a ten-thousandth of the main one is the rounding of an analysis.
    when: lateral.M_u <= 0.0001*M_u and (not given(diameter) or lateral.M_c <= M_c)
    expr: '"one-axis"'
    examples: [{given: {M_u: 10000 kip*ft, lateral.M_u: 1 kip*ft}, expect: one-axis}]

  - id: column-bent-both-ways
    defines: bending
    clause: Definition
    text: A rectangle is bent about both axes.
    when: not given(diameter) and lateral.M_u > 0.0001*M_u
    expr: '"both-axes"'
    examples: [{given: {M_u: 10000 kip*ft, lateral.M_u: 1.01 kip*ft}, expect: both-axes}]

  - id: round-column-bent-askew
    defines: bending
    clause: Definition
    text: A circle is equally strong about every axis, so the resultant moment counts.
    when: given(diameter) and (lateral.M_u > 0.0001*M_u or lateral.M_c > M_c)
    expr: '"resultant"'
    examples:
      - {given: {diameter: 24 in, M_u: 10000 kip*ft, lateral.M_u: 1.01 kip*ft}, expect: resultant}
      - {given: {diameter: 24 in, M_u: 10000 kip*ft, lateral.M_u: 1 kip*ft, M_c: 10000 kip*ft}, expect: other-case}

  - id: biaxial-sum
    defines: U_M
    clause: Statics
    text: A straight line between the strengths about the two axes lies within the interaction surface.
    when: M_c <= M_m and lateral.M_c <= lateral.M_m
    expr: M_c/phi_M_n + lateral.M_c/lateral.phi_M_n
    examples:
      - {given: {M_c: 30 kip*ft, M_m: 30 kip*ft, lateral.M_c: 10 kip*ft, phi_M_n: 100 kip*ft, lateral.phi_M_n: 50 kip*ft}, expect: 0.5}

  - id: biaxial-sum-with-least-moment
    defines: U_M
    clause: Statics
    text: The least moment acts about one axis at a time, with the actual moment about the other.
    when: M_c > M_m or lateral.M_c > lateral.M_m
    expr: Max(M_c/phi_M_n + lateral.M_m/lateral.phi_M_n, M_m/phi_M_n + lateral.M_c/lateral.phi_M_n)
    examples:
      - {given: {M_c: 30 kip*ft, M_m: 20 kip*ft, lateral.M_c: 20 kip*ft, lateral.M_m: 10 kip*ft, phi_M_n: 100 kip*ft,
                 lateral.phi_M_n: 50 kip*ft}, expect: 0.6}

  - id: resultant-moment
    defines: M_res
    clause: Statics
    text: The two moments add as vectors.
    when: M_c <= M_m and lateral.M_c <= lateral.M_m
    expr: sqrt(M_c**2 + lateral.M_c**2)
    examples: [{given: {M_c: 30 kip*ft, M_m: 40 kip*ft, lateral.M_c: 40 kip*ft}, expect: 50 kip*ft}]

  - id: resultant-with-least-moment
    defines: M_res
    clause: Statics
    text: The least moment acts about one axis at a time, with the actual moment about the other.
    when: (M_c > M_m or lateral.M_c > lateral.M_m) and lateral.M_u > 0
    expr: sqrt(Max(M_c**2 + lateral.M_m**2, M_m**2 + lateral.M_c**2))
    examples:
      - {given: {lateral.M_u: 1 kip*ft, M_c: 30 kip*ft, M_m: 30 kip*ft, lateral.M_c: 40 kip*ft, lateral.M_m: 9 kip*ft}, expect: 50 kip*ft}
      - {given: {lateral.M_u: 1 kip*ft, M_c: 30 kip*ft, M_m: 9 kip*ft, lateral.M_c: 40 kip*ft, lateral.M_m: 40 kip*ft}, expect: 50 kip*ft}

  - id: least-moment-alone
    defines: M_res
    clause: Statics
    text: With no moment about the other axis, its least moment acts alone.
    when: (M_c > M_m or lateral.M_c > lateral.M_m) and lateral.M_u <= 0
    expr: Max(M_c, lateral.M_c)
    examples: [{given: {M_c: 30 kip*ft, M_m: 30 kip*ft, lateral.M_c: 40 kip*ft}, expect: 40 kip*ft}]

  - id: drawn-biaxial-moment
    defines: M_drawn
    exception: yes
    clause: Definition
    text: The moment about the main axis that uses as much of the strength as both moments do.
    when: bending == "both-axes" and phi_M_n > 0
    expr: U_M*phi_M_n
    examples: [{given: {bending: both-axes, U_M: 0.5, phi_M_n: 90 kip*ft}, expect: 45 kip*ft}]

  - id: drawn-resultant-moment
    defines: M_drawn
    exception: yes
    clause: Definition
    text: The resultant of the two moments.
    when: bending == "resultant"
    expr: M_res
    examples: [{given: {bending: resultant, M_res: 9 kip*ft}, expect: 9 kip*ft}]
