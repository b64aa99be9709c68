# The concrete codes leave stability to the building code.
document: IBC

rules:
  - id: retaining-safety-factor
    defines: FS_min
    member: retaining-wall
    clause: 1807.2.3
    text: Under nominal loads, a retaining wall needs a factor of safety of 1.5 against sliding and against overturning.
    expr: "1.5"
    evidence: formula-only
    source: small-programs
    examples: [{expect: 1.5}]

  - id: footing-safety-factor
    defines: FS_min
    member: [footing, wall-footing]
    clause: 1807.2.3
    text: The factor of safety is 1.5 on the whole dead load. A combination that takes only 0.6 of it has that margin already.
    expr: Max(1.5*gamma_D, 1)
    evidence: unconfirmed
    note: The clause is for retaining walls. Its factor is taken for a footing too, which is the safer reading.
    examples:
      - {given: {gamma_D: 1}, expect: 1.5}
      - {given: {gamma_D: 0.6}, expect: 1}

checks:
  - id: overturning
    title: Overturning
    member: [footing, wall-footing, retaining-wall]
    clause: 1807.2.3
    text: The moment that resists must be at least the factor of safety times the moment that overturns.
    when: M_tipping > 0
    demand: FS_min*M_tipping
    capacity: M_resisting
    evidence: formula-only
    source: small-programs
    examples: [{given: {FS_min: 1.5, M_tipping: 10 kip*ft, M_resisting: 20 kip*ft}, expect: 0.75}]

  - id: sliding
    title: Sliding
    member: [footing, wall-footing, retaining-wall]
    clause: 1807.2.3
    text: The resistance must be at least the factor of safety times the horizontal force.
    when: H_sliding > 0
    demand: FS_min*H_sliding
    capacity: H_resisting
    evidence: formula-only
    source: small-programs
    examples: [{given: {FS_min: 1.5, H_sliding: 2 kip, H_resisting: 4 kip}, expect: 0.75}]

  - id: uplift
    title: Uplift
    member: [footing, wall-footing]
    clause: chapter 16
    text: The footing and what lies on it must weigh at least the factor of safety times the net pull.
    when: P_col < 0
    demand: FS_min*Abs(P_col)
    capacity: q_down*A_ftg
    unit: kip
    evidence: unconfirmed
    examples: [{given: {FS_min: 1.5, P_col: -4 kip, q_down: 300 psf, A_ftg: 25 ft^2}, expect: 0.8}]
