# Critical sections, soil pressure and detailing of spread footings.
rules:
  - id: footing-factored-load
    defines: P_u
    member: footing
    text: The required strength is the worst of the combinations of dead and live load.
    when: not given(forces)
    worst: {under: strength, dead: P_D, live: P_L}
    examples:
      - {given: {P_D: 30 kip, P_L: 15 kip}, expect: 60 kip}
      - {given: {P_D: 100 kip, P_L: 5 kip}, expect: 140 kip}

  - id: footing-moment
    defines: M_u
    member: footing
    text: The moment is taken at the face of the column, over the whole width of the footing.
    when: not given(forces)
    expr: q_u*b*l_cant**2/2
    examples: [{given: {q_u: 2.5 ksf, b: 5 ft, l_cant: 2 ft}, expect: 25 kip*ft, source: 4eq-2021, note: section 5.4}]

  - id: footing-shear
    defines: V_u
    member: footing
    text: One-way shear is taken at a distance d from the face of the column.
    when: not given(forces)
    expr: q_u*b*Max(l_cant - d, 0)
    examples:
      - {given: {q_u: 2.5 ksf, b: 5 ft, l_cant: 3 ft, d: 12 in}, expect: 25 kip}
      - {given: {q_u: 2.5 ksf, b: 5 ft, l_cant: 1 ft, d: 14 in}, expect: 0 kip}

  - id: footing-perimeter
    defines: b_o
    member: footing
    text: The critical section for punching lies d/2 from the faces of the column.
    expr: 2*(l_col + d) + 2*(b_col + d)
    examples: [{given: {l_col: 24 in, b_col: 12 in, d: 14 in}, expect: 128 in}]

  - id: footing-band-share
    defines: gamma_band
    member: footing
    text: This share of the crosswise bars that are needed must lie in a central band as wide as the footing's short side.
    expr: 2/(l_ftg/b_ftg + 1)
    examples: [{given: {l_ftg: 9 ft, b_ftg: 6 ft}, expect: 0.8}]

  - id: footing-cover
    defines: c_c_min
    member: [footing, wall-footing]
    text: Concrete cast against the ground needs 3 in. of cover.
    expr: 3*inch
    examples: [{expect: 3 in}]

checks:
  - id: soil-bearing
    title: Soil pressure
    member: [footing, wall-footing, retaining-wall]
    text: The base must be large enough to keep the pressure under service load within that allowed.
    demand: q_gross
    capacity: q_a
    examples: [{given: {q_gross: 2 ksf, q_a: 2.5 ksf}, expect: 0.8}]

  - id: central-band
    title: Bars in the central band
    member: footing
    text: The evenly spaced bars within the central band must carry its share of the moment.
    demand: gamma_band*M_u
    capacity: phi_M_n*b_ftg/l_ftg
    unit: kip*ft
    examples: [{given: {l_ftg: 9 ft, b_ftg: 6 ft, M_u: 100 kip*ft, phi_M_n: 150 kip*ft}, expect: 0.8}]

  - id: punching
    case: footing
    title: Punching shear
    member: footing
    text: With no shear reinforcement, the concrete's design strength in two-way shear must be at least the factored shear.
    when: not given(forces) and (l_col + d < l_ftg or b_col + d < b_ftg)
    demand: V_u_punching
    capacity: phi_v*V_c_punching
    examples: [{given: {l_ftg: 5 ft, l_col: 12 in, d: 12 in, V_u_punching: 60 kip, V_c_punching: 100 kip}, expect: 0.8}]

  - id: minimum-depth
    title: Least effective depth
    member: [footing, wall-footing, retaining-wall]
    detailing: yes
    text: The bottom bars must lie at an effective depth of at least 6 in.
    demand: 6*inch
    capacity: d
    examples: [{given: {d: 12 in}, expect: 0.5}]

  - id: minimum-reinforcement
    case: footing
    title: Minimum reinforcement
    member: footing
    text: The bars in each direction must provide at least the minimum area of a slab.
    demand: A_s_min
    capacity: A_s
    examples: [{given: {A_s_min: 2 in^2, A_s: 2.5 in^2}, expect: 0.8}]

  - id: maximum-spacing
    case: footing
    title: Maximum bar spacing
    member: footing
    detailing: yes
    text: As in a two-way slab, bars may be no farther apart than twice the thickness, or 18 in.
    demand: s
    capacity: Min(2*h, 18*inch)
    examples:
      - {given: {s: 12 in, h: 8 in}, expect: 0.75}
      - {given: {s: 9 in, h: 18 in}, expect: 0.5}

  - id: crack-spacing
    case: footing
    title: Bar spacing for crack control
    member: footing
    text: The spacing limit for crack control is for beams and one-way slabs.
    not_applicable: A two-way footing has only the general limit on bar spacing
    examples: [{expect: not-applicable}]
