# A strip of a wall's footing, which bends across its width.
rules:
  - id: strip-footing-length
    defines: l_base
    clause: Geometry
    text: The footing bends across its width.
    expr: b_ftg
    examples: [{given: {b_ftg: 3 ft}, expect: 3 ft}]

  - id: strip-footing-strip
    defines: b_base
    clause: Geometry
    text: The footing is worked as a strip.
    expr: b
    examples: [{given: {b: 12 in}, expect: 1 ft}]

  - id: strip-footing-area
    defines: A_ftg
    clause: Geometry
    text: The base of the strip.
    expr: b_ftg*b
    examples: [{given: {b_ftg: 3 ft}, expect: 3 ft^2}]

  - id: strip-footing-force
    defines: P_col
    clause: Statics
    text: The wall's forces in this combination.
    when: given(forces)
    combine: {forces: P}
    examples: [{given: {forces: [{type: dead, P: 10 kip/ft}, {type: live, P: 5 kip/ft}]}, expect: 20 kip}]

  - id: strip-footing-gravity-force
    defines: P_col
    clause: Statics
    text: The wall's dead and live load in this combination.
    when: not given(forces)
    combine: {dead: P_D, live: P_L}
    examples: [{given: {P_D: 10 kip/ft, P_L: 5 kip/ft}, expect: 20 kip}]

  - id: strip-footing-moment
    defines: M_col
    clause: Statics
    text: The wall's moments, which bend the footing across its width.
    when: given(forces)
    combine: {forces: M}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft/ft}, {type: live, M: 5 kip*ft/ft}]}, expect: 20 kip*ft}]

  - id: strip-footing-no-moment
    defines: M_col
    clause: Statics
    text: Dead and live load act at the center of the wall.
    when: not given(forces)
    expr: 0*kip*ft
    examples: [{expect: 0 kip*ft}]

  - id: strip-footing-shear
    defines: V_col
    clause: Statics
    text: The wall's shears across its thickness.
    when: given(forces)
    combine: {forces: V}
    examples: [{given: {forces: [{type: dead, V: 10 kip/ft}, {type: live, V: 5 kip/ft}]}, expect: 20 kip}]

  - id: strip-footing-no-shear
    defines: V_col
    clause: Statics
    text: Dead and live load are vertical.
    when: not given(forces)
    expr: 0*kip
    examples: [{expect: 0 kip}]

  - id: strip-footing-sliding-force
    defines: H_sliding
    clause: Statics
    text: The footing may slide either way.
    expr: Abs(V_col)
    examples: [{given: {V_col: -2 kip}, expect: 2 kip}]

  - id: strip-footing-gross-pressure
    defines: q_gross
    clause: Statics
    text: The pressure is greatest at the edge toward which the moment turns.
    requires: {holds: q_min >= 0, text: The soil cannot pull}
    expr: q_max
    examples: [{given: {q_min: 0 ksf, q_max: 3 ksf}, expect: 3 ksf}]

  - id: strip-footing-face-moment
    defines: M_face
    clause: Statics
    text: The moment in the projection.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-face-shear
    defines: V_face
    clause: Statics
    text: The shear in the projection.
    expr: V_cant
    examples: [{given: {V_cant: 2 kip}, expect: 2 kip}]

  - id: strip-footing-service-moment
    defines: M_s
    clause: Statics
    text: The moment at the critical section under service load.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-sustained-moment
    defines: M_sus
    clause: Statics
    text: The moment at the critical section under sustained load.
    expr: M_cant
    examples: [{given: {M_cant: 2 kip*ft}, expect: 2 kip*ft}]

  - id: strip-footing-embedment
    defines: l_e
    clause: Geometry
    text: The bars run from the critical section to the cover at the edge.
    expr: l_cant - c_c
    examples: [{given: {l_cant: 24 in, c_c: 3 in}, expect: 21 in}]

  - id: strip-footing-long-bar-spacing
    defines: s
    in: shrinkage
    clause: Geometry
    text: The bars along the wall are spread evenly within the cover.
    when: given(n_bars)
    requires: {holds: n_bars >= 2, text: At least two bars must run along the wall}
    expr: (b_ftg - 2*c_c - d_b)/(n_bars - 1)
    examples:
      - {given: {b_ftg: 20 in, c_c: 3 in, shrinkage.d_b: 1 in, shrinkage.n_bars: 2}, expect: 13 in}

  - id: strip-footing-loaded-area
    defines: A_1
    clause: Geometry
    text: The wall bears on its whole thickness.
    expr: t_wall*b
    examples: [{given: {t_wall: 8 in}, expect: 96 in^2}]

  - id: strip-footing-spread
    defines: spread_ratio
    clause: Geometry
    text: The footing is no longer than the wall, so it does not confine the loaded area on all sides.
    expr: "1"
    examples: [{expect: 1}]

  - id: strip-footing-bearing-force
    defines: B_u
    clause: Statics
    text: Only a downward force bears on the concrete.
    expr: Max(P_col, 0)
    examples: [{given: {P_col: 9 kip}, expect: 9 kip}]
