# The points of the drawn interaction diagram. Each has its own reduction factor and strain limit, as a check has.
contexts:
  curve: {group: diagram, meaning: along the interaction diagram, bind: {P_u: P_curve}}

quantities:
  curve_share: {meaning: "Place along the diagram, from tension to compression", kind: number, possible: 0 .. 1}
  P_curve: {meaning: Axial force at that place, kind: force, possible: -1e6 kip .. 1e6 kip}
  M_drawn: {meaning: Moment that the diagram shows for a combination, kind: moment}

rules:
  - id: diagram-force
    defines: P_curve
    clause: Definition
    text: The diagram runs from the strength in tension to the cap on compression.
    expr: curve_share*(phi_P_n_max + phi_P_nt) - phi_P_nt
    examples: [{given: {curve_share: 0.5, phi_P_n_max: 900 kip, phi_P_nt: 100 kip}, expect: 400 kip}]

  - id: drawn-moment
    defines: M_drawn
    clause: Definition
    text: The moment with its second-order effects.
    expr: M_c
    examples: [{given: {M_c: 9 kip*ft}, expect: 9 kip*ft}]
