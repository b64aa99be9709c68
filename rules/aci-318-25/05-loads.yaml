quantities:
  n_snow: {meaning: "1 for a snow load, and otherwise 0", kind: count, possible: 0 .. 1, usual: 0 .. 1, field: yes}

rules:
  - id: strength-combinations
    defines: strength
    clause: Table 5.3.1
    text: >
      The required strength is the worst of these combinations, each with and without each load but the dead load.
      Snow load is at strength level.
    combinations:
      - 1.4D + 1.4F + 1.6H
      - 1.2D + 1.2F + 1.6L + 1.6H + (0.5Lr or 0.3S or 0.5R)
      - 1.2D + 1.2F + (1.6Lr or 1.0S or 1.6R) + (1.0L or 0.5W) + 1.6H
      - 1.2D + 1.2F + 1.0W + 1.0L + (0.5Lr or 0.3S or 0.5R) + 1.6H
      - 1.2D + 1.2F + 1.0E + 1.0L + 0.15S + 1.6H
      - 0.9D + 1.2F + 1.0W + 1.6H
      - 0.9D + 1.2F + 1.0E + 1.6H
    governs: [M_u, V_u, w_u, P_u]
    evidence: formula-only
    source: notes-on-318-25
    note: "Earth and fluid count where they add, and not where they help. Snow is taken as given, on every span at once."
    examples: [{expect: 7}]

  - id: service-combinations
    defines: service
    document: ASCE 7-22
    clause: "2.4"
    text: >
      Service load is the worst of the allowable-stress combinations, each with and without each load but the dead load.
      They take 0.7 of the snow load, which is at strength level.
    combinations:
      - D + L + H + F
      - D + (Lr or 0.7S or R) + H + F
      - D + 0.75L + (0.75Lr or 0.525S or 0.75R) + H + F
      - D + (0.6W or 0.7E) + H + F
      - D + 0.75L + 0.45W + (0.75Lr or 0.525S or 0.75R) + H + F
      - D + 0.75L + 0.525E + 0.525S + H + F
      - 0.6D + (0.6W or 0.7E) + H + F
    governs: [M_s, M_sus, Delta_L, Delta_LT]
    evidence: unconfirmed
    note: >
      The concrete code leaves service load to the building code, whose allowable-stress combinations are taken.
      Snow with earthquake keeps 0.75 of 0.7 S. ASCE 7-22 may ask for less there.
    examples: [{expect: 7}]

  - id: snow-row
    defines: n_snow
    member: [section, beam, column, wall, footing, wall-footing]
    in: force
    document: Mechanics
    clause: Definition
    text: The row is a snow load.
    when: given(type) and type == "snow"
    expr: "1"
    evidence: mechanics
    examples: [{given: {force.type: snow}, expect: 1}]

  - id: other-row
    defines: n_snow
    member: [section, beam, column, wall, footing, wall-footing]
    in: force
    document: Mechanics
    clause: Definition
    text: The row is not a snow load.
    when: not (given(type) and type == "snow")
    expr: "0"
    evidence: mechanics
    examples: [{given: {force.type: wind}, expect: 0}]

cite:
  - {rule: snow-row, id: snow-load, member: [one-way-slab, beam, wall], in: load, document: Mechanics, clause: Definition,
     evidence: mechanics, examples: [{given: {load.type: snow}, expect: 1}]}
  - {rule: other-row, id: other-load, member: [one-way-slab, beam, wall], in: load, document: Mechanics, clause: Definition,
     evidence: mechanics, examples: [{given: {load.type: wind}, expect: 0}]}

warnings:
  - id: snow-among-loads
    member: [one-way-slab, beam, wall]
    when: given(loads) and Sum(n_snow, loads) > 0
    text: &snow >
      The snow load must be ASCE 7-22's, which is at strength level. One from ASCE 7-16 or earlier is too low for these load factors.
  - id: snow-among-forces
    member: [section, beam, column, wall, footing, wall-footing]
    when: given(forces) and Sum(n_snow, forces) > 0
    text: *snow
