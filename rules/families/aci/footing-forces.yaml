# Critical sections of a base under combined forces, the transfer of a column's moment, and bearing on the concrete.
rules:
  - id: footing-factored-forces
    defines: P_u
    member: footing
    text: The column's force in the combination at hand.
    when: given(forces)
    expr: P_col
    examples: [{given: {forces: [{type: dead, P: 1 kip}], P_col: 60 kip}, expect: 60 kip}]

  - id: footing-moment-from-forces
    defines: M_u
    member: footing
    text: The moment is taken at the face of the column, over the whole width of the footing.
    when: given(forces)
    expr: M_cant
    examples: [{given: {forces: [{type: dead, P: 1 kip}], M_cant: 25 kip*ft}, expect: 25 kip*ft}]

  - id: footing-shear-from-forces
    defines: V_u
    member: footing
    text: One-way shear is taken at a distance d from the face of the column.
    when: given(forces)
    expr: V_cant
    examples: [{given: {forces: [{type: dead, P: 1 kip}], V_cant: 25 kip}, expect: 25 kip}]

  - id: strip-moment
    defines: M_u
    member: [wall-footing, retaining-wall]
    text: The factored moment is that of all the forces on one side of the critical section.
    expr: M_face
    examples: [{given: {M_face: 5 kip*ft}, expect: 5 kip*ft}]

  - id: strip-shear
    defines: V_u
    member: [wall-footing, retaining-wall]
    text: Shear is taken at d from the critical section where the support is in compression, and otherwise with no such relief.
    expr: V_face
    examples: [{given: {V_face: 5 kip}, expect: 5 kip}]

  - id: concrete-wall-section
    defines: l_cant
    member: wall-footing
    text: Under a concrete wall, the critical section is at the wall's face.
    when: wall_material == "concrete"
    expr: (b_ftg - t_wall)/2
    examples: [{given: {b_ftg: 3 ft, t_wall: 8 in}, expect: 14 in}]

  - id: masonry-wall-section
    defines: l_cant
    member: wall-footing
    text: Under a masonry wall, the critical section is halfway between the wall's center and its face.
    when: wall_material == "masonry"
    expr: b_ftg/2 - t_wall/4
    examples: [{given: {wall_material: masonry, b_ftg: 2 ft, t_wall: 12 in}, expect: 9 in}]

  - id: transfer-by-flexure
    defines: gamma_f
    member: footing
    text: Flexure transfers this share of the column's moment, and uneven shear the rest.
    expr: 1/(1 + 2/3*sqrt(b_1/b_2))
    examples: [{given: {b_1: 45 in, b_2: 20 in}, expect: 0.5}]

  - id: transfer-width
    defines: b_slab
    member: footing
    text: The bars within 1.5 thicknesses of each side of the column transfer the moment.
    expr: Min(b_2 - d_p + 3*h, b_base)
    examples:
      - {given: {b_2: 26 in, d_p: 14 in, h: 18 in, b_base: 8 ft}, expect: 66 in}
      - {given: {b_2: 26 in, d_p: 14 in, h: 18 in, b_base: 5 ft}, expect: 60 in}

  - id: transfer-by-shear
    defines: v_M
    member: footing
    text: The stress from the rest of the moment varies linearly about the center of the critical section.
    expr: (1 - gamma_f)*M_sc*b_1/(2*J_c)
    examples: [{given: {gamma_f: 0.6, M_sc: 1000 kip*in, b_1: 30 in, J_c: 200000 in^4}, expect: 30 psi}]

  - id: punching-stress
    defines: v_u
    member: footing
    text: The stresses from the force and from each moment add at a corner of the critical section.
    expr: V_u_punching/(b_o*d) + lengthwise.v_M + crosswise.v_M
    examples: [{given: {V_u_punching: 100 kip, b_o: 100 in, d: 10 in, lengthwise.v_M: 30 psi, crosswise.v_M: 5 psi}, expect: 135 psi}]

  - id: bearing-strength
    defines: phi_B_n
    member: [footing, wall-footing]
    text: Concrete bears 0.85 f′c, and up to twice that where it surrounds the loaded area. The reduction factor is 0.65.
    expr: 0.65*0.85*f_c*A_1*Min(spread_ratio, 2)
    examples:
      - {given: {f_c: 4 ksi, A_1: 100 in^2, spread_ratio: 1.5}, expect: 331.5 kip}
      - {given: {f_c: 4 ksi, A_1: 100 in^2, spread_ratio: 3}, expect: 442 kip}

  - id: bearing-spread
    defines: spread_ratio
    member: footing
    text: The load spreads two across for one down, to a like area that lies wholly within the footing.
    expr: Min(l_ftg/l_col, b_ftg/b_col, 1 + 4*h/Max(l_col, b_col))
    examples:
      - {given: {l_ftg: 20 ft, b_ftg: 20 ft, l_col: 96 in, b_col: 24 in, h: 12 in}, expect: 1.5}
      - {given: {l_ftg: 4 ft, b_ftg: 3 ft, l_col: 24 in, b_col: 24 in, h: 12 in}, expect: 1.5}

  - id: footing-size-effect
    defines: lambda_s
    member: [footing, wall-footing]
    text: A shallow foundation needs no size effect factor.
    expr: "1"
    examples: [{given: {d: 22 in}, expect: 1}]

checks:
  - id: punching
    case: with-moment
    title: Punching shear
    member: footing
    text: With no shear reinforcement, the greatest stress on the critical section must be within the concrete's design strength.
    when: given(forces) and (l_col + d < l_ftg or b_col + d < b_ftg)
    demand: v_u
    capacity: phi_v*V_c_punching/(b_o*d)
    examples:
      - given: {forces: [{type: dead, P: 1 kip}], l_ftg: 5 ft, b_ftg: 5 ft, l_col: 15 in, b_col: 15 in, d: 10 in, v_u: 120 psi,
                V_c_punching: 200 kip}
        expect: 0.8

  - id: moment-transfer
    title: Flexural transfer of the column's moment
    member: footing
    text: The evenly spaced bars near the column must carry the share of its moment that flexure transfers.
    when: M_sc > 0
    demand: gamma_f*M_sc
    capacity: phi_M_n*b_slab/b_base
    unit: kip*ft
    examples: [{given: {gamma_f: 0.6, M_sc: 100 kip*ft, phi_M_n: 160 kip*ft, b_slab: 4 ft, b_base: 8 ft}, expect: 0.75}]

  - id: concrete-bearing
    title: Bearing on the footing's concrete
    member: [footing, wall-footing]
    text: The design bearing strength must be at least the factored force. Dowels are not counted.
    demand: B_u
    capacity: phi_B_n
    examples: [{given: {B_u: 300 kip, phi_B_n: 400 kip}, expect: 0.75}]
