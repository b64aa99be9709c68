# A column's footing under forces that are combined: their statics, and the stress on the perimeter for punching.
# Without a prefix these are for bending along the length; `crosswise` gives those across it.
quantities:
  c_col: {symbol: c_1, meaning: Side of the column in the plane of bending, kind: length}
  d_p: {symbol: d_avg, meaning: Mean depth of the two layers, kind: length}
  b_1: {meaning: Side of the critical perimeter in the plane of bending, kind: length}
  b_2: {meaning: Side of the critical perimeter across that plane, kind: length}
  soil_share: {symbol: η, meaning: Share of the soil's force that lies within that side, kind: number, possible: 0 .. 1}
  M_sc: {meaning: Moment that the column transfers, kind: moment}
  gamma_f: {symbol: γ_f, meaning: Share of that moment that flexure transfers, kind: reduction}
  b_slab: {meaning: Width that transfers it, kind: length}
  J_c: {meaning: Polar moment of the critical section, kind: inertia}
  v_M: {symbol: "v_u,M", meaning: Shear stress from the transferred moment, kind: concrete-stress}
  v_u: {meaning: Greatest factored stress on the critical perimeter, kind: concrete-stress}

rules:
  - id: footing-column-force
    defines: P_col
    clause: Statics
    text: The column's forces in this combination.
    combine: {forces: P}
    examples: [{given: {forces: [{type: dead, P: 10 kip}, {type: live, P: 5 kip}]}, expect: 20 kip}]

  - id: footing-column-moment
    defines: M_col
    clause: Statics
    text: The column's moments along the length.
    combine: {forces: M}
    examples: [{given: {forces: [{type: dead, M: 10 kip*ft}, {type: live, M: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: footing-column-moment-crosswise
    defines: M_col
    in: crosswise
    clause: Statics
    text: The column's moments across the width.
    combine: {forces: M_lateral}
    examples: [{given: {forces: [{type: dead, M_lateral: 10 kip*ft}, {type: live, M_lateral: 5 kip*ft}]}, expect: 20 kip*ft}]

  - id: footing-column-shear
    defines: V_col
    clause: Statics
    text: The column's shears along the length.
    combine: {forces: V}
    examples: [{given: {forces: [{type: dead, V: 10 kip}, {type: live, V: 5 kip}]}, expect: 20 kip}]

  - id: footing-column-shear-crosswise
    defines: V_col
    in: crosswise
    clause: Statics
    text: The column's shears across the width.
    combine: {forces: V_lateral}
    examples: [{given: {forces: [{type: dead, V_lateral: 10 kip}, {type: live, V_lateral: 5 kip}]}, expect: 20 kip}]

  - id: footing-sliding-force
    defines: H_sliding
    clause: Statics
    text: The resultant of the two horizontal forces.
    expr: sqrt(lengthwise.V_col**2 + crosswise.V_col**2)
    examples: [{given: {lengthwise.V_col: -6 kip, crosswise.V_col: 8 kip}, expect: 10 kip}]

  - id: footing-corner-lifts
    defines: e_base
    exception: yes
    clause: Scope
    text: Pressures from the two moments add only while the whole base bears.
    when: >
      lengthwise.M_base != 0 and crosswise.M_base != 0 and P_base > 0
      and 6*Abs(lengthwise.M_base)/l_ftg + 6*Abs(crosswise.M_base)/b_ftg > P_base
    out_of_scope: With moments both ways at once, a corner that lifts off is not covered. Make the footing larger, so that all of it bears
    examples:
      - {given: {lengthwise.M_base: 50 kip*ft, crosswise.M_base: -30 kip*ft, l_ftg: 10 ft, b_ftg: 6 ft, P_base: 59.9 kip}, expect: out-of-scope}
      - {given: {lengthwise.M_base: 50 kip*ft, crosswise.M_base: -30 kip*ft, l_ftg: 10 ft, b_ftg: 6 ft, P_base: 60 kip}, expect: other-case}

  - id: footing-edge-pressure
    defines: q_gross
    clause: Statics
    text: The pressure is greatest at the edge toward which the moment turns.
    when: given(forces) and crosswise.M_base == 0
    requires: {holds: q_min >= 0, text: The soil cannot pull}
    expr: q_max
    examples: [{given: {forces: [{type: dead, P: 1 kip}], crosswise.M_base: 0 kip*ft, q_min: 0 ksf, q_max: 3 ksf}, expect: 3 ksf}]

  - id: footing-corner-pressure
    defines: q_gross
    clause: Statics
    text: Each moment adds its part to the mean pressure.
    when: given(forces) and crosswise.M_base != 0
    requires: {holds: q_min >= 0, text: The soil cannot pull}
    expr: lengthwise.q_max + crosswise.q_max - P_base/A_ftg
    examples:
      - given: {forces: [{type: dead, P: 1 kip}], crosswise.M_base: 9 kip*ft, lengthwise.q_max: 3 ksf, crosswise.q_max: 2.5 ksf,
                q_min: 0 ksf, P_base: 100 kip, A_ftg: 50 ft^2}
        expect: 3.5 ksf

  - id: footing-service-moment-from-forces
    defines: M_s
    clause: Statics
    text: The moment at the face of the column under service load.
    when: given(forces)
    expr: M_cant
    examples: [{given: {forces: [{type: dead, P: 1 kip}], M_cant: 25 kip*ft}, expect: 25 kip*ft}]

  - id: footing-sustained-moment-from-forces
    defines: M_sus
    clause: Statics
    text: The moment at the face of the column under sustained load.
    when: given(forces)
    expr: M_cant
    examples: [{given: {forces: [{type: dead, P: 1 kip}], M_cant: 25 kip*ft}, expect: 25 kip*ft}]

  - id: footing-bearing-force-from-forces
    defines: B_u
    clause: Statics
    text: Only a downward force bears on the concrete.
    when: given(forces)
    expr: Max(P_u, 0)
    examples: [{given: {forces: [{type: dead, P: 1 kip}], P_col: 60 kip}, expect: 60 kip}]

  - id: footing-perimeter-side
    defines: b_1
    clause: Geometry
    text: The critical perimeter lies half the mean depth from each face of the column.
    expr: c_col + d_p
    examples: [{given: {c_col: 18 in, d_p: 14 in}, expect: 32 in}]

  - id: footing-perimeter-other-side
    defines: b_2
    clause: Geometry
    text: The other side of the critical perimeter.
    expr: b_col + d_p
    examples: [{given: {b_col: 12 in, d_p: 14 in}, expect: 26 in}]

  - id: footing-soil-share
    defines: soil_share
    clause: Statics
    text: A linear pressure has its mean at the center.
    when: l_contact >= l_base
    expr: b_1/l_base
    examples: [{given: {l_contact: 8 ft, l_base: 8 ft, b_1: 2 ft}, expect: 0.25}]

  - id: footing-soil-share-lifted
    defines: soil_share
    clause: Statics
    text: The part of the triangle of pressure that lies between the two sides of the perimeter.
    when: l_contact < l_base
    expr: (Max(l_contact - (l_base - b_1)/2, 0)**2 - Max(l_contact - (l_base + b_1)/2, 0)**2)/l_contact**2
    examples:
      - {given: {l_contact: 7 ft, l_base: 8 ft, b_1: 2 ft}, expect: 0.2449}
      - {given: {l_contact: 4 ft, l_base: 8 ft, b_1: 2 ft}, expect: 0.0625}
      - {given: {l_contact: 2 ft, l_base: 8 ft, b_1: 2 ft}, expect: 0}

  - id: footing-punching-force
    defines: V_u_punching
    clause: Statics
    text: The column's force and the weight within the critical perimeter, less the soil's force there.
    when: given(forces)
    requires:
      holds: l_col + d <= l_ftg and b_col + d <= b_ftg
      text: The critical perimeter must lie within the footing. Make it wider, or thinner
    expr: Abs(P_col + q_down*b_1*b_2 - P_base*lengthwise.soil_share*crosswise.soil_share)
    examples:
      - given: {forces: [{type: dead, P: 1 kip}], P_col: 100 kip, q_down: 0.5 ksf, l_col: 24 in, b_col: 12 in, d: 12 in, d_p: 12 in,
                l_ftg: 6 ft, b_ftg: 5 ft, P_base: 115 kip, lengthwise.soil_share: 0.5, crosswise.soil_share: 0.4}
        expect: 80 kip

  - id: footing-transferred-moment
    defines: M_sc
    clause: Statics
    text: The greater of the moments at the top and the underside, with no relief for the soil within the perimeter.
    expr: Max(Abs(M_col), Abs(M_base))
    examples: [{given: {M_col: -20 kip*ft, M_base: -14 kip*ft}, expect: 20 kip*ft}]

  - id: footing-polar-moment
    defines: J_c
    clause: Geometry
    text: The four faces of the critical section, about its axis of bending.
    expr: d_p*b_1**3/6 + b_1*d_p**3/6 + d_p*b_2*b_1**2/2
    examples: [{given: {d_p: 30 in, b_1: 36 in, b_2: 40 in}, expect: 1172880 in^4}]
