# What a wall's formulas leave out. Its file runs each of these only where a job calls for it.

checks:
  - id: proportions
    title: Proportions
    member: wall
    clause: Scope
    text: The simplified method is for members that are much longer than they are thick.
    out_of_scope: A wall no longer than three times its thickness is not covered. Check it as a column
    examples: [{expect: out-of-scope}]

  - id: in-plane-moment
    title: Axial load with in-plane moment
    member: wall
    clause: Statics
    text: >
      The in-plane moment raises the load at one end of the wall. That intensity, taken over the whole length,
      must be within the design axial strength.
    when: wall_method == "simplified"
    requires:
      - holds: M_plane <= P_u*l_w/6
        text: The in-plane moment puts one end of the wall in tension, so the wall must be designed for flexure
      - holds: P_u + 6*M_plane/l_w <= phi_P_n
        text: One end of the wall is loaded beyond what the simplified method allows, so the wall must be designed for flexure
    demand: P_u + 6*M_plane/l_w
    capacity: phi_P_n
    examples:
      - {given: {P_u: 120 kip, l_w: 10 ft, M_plane: 200 kip*ft, phi_P_n: 480 kip}, expect: 0.5}
      - {given: {P_u: 120 kip, l_w: 10 ft, M_plane: 201 kip*ft, phi_P_n: 480 kip}, expect: out-of-scope}
      - {given: {P_u: 120 kip, l_w: 10 ft, M_plane: 200 kip*ft, phi_P_n: 240 kip}, expect: 1}
      - {given: {P_u: 120 kip, l_w: 10 ft, M_plane: 200 kip*ft, phi_P_n: 239 kip}, expect: out-of-scope}

  - id: in-plane-moment
    case: strip
    title: In-plane resultant in the middle third
    member: wall
    detailing: yes
    clause: Statics
    text: The strip takes its share of the in-plane moment as axial force, which holds while the whole length is in compression.
    when: wall_method == "strip"
    requires:
      holds: M_plane <= P_u*l_w/6
      text: The in-plane moment puts one end of the wall in tension, so the wall must be designed for flexure
    demand: M_plane
    capacity: P_u*l_w/6
    examples:
      - {given: {wall_method: strip, P_u: 120 kip, l_w: 10 ft, M_plane: 200 kip*ft}, expect: 1}
      - {given: {wall_method: strip, P_u: 120 kip, l_w: 10 ft, M_plane: 201 kip*ft}, expect: out-of-scope}
