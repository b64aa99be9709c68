# A member that does not list these checks must not pass with either input.
amend:
  fire_rating: {checked: yes}
  seismic_category: {checked: yes}

rules:
  - id: no-fire-rating
    defines: fire_rating_proved
    clause: "4.11"
    text: A member with GFRP bars has no fire rating until it is proved, and the building official approves it.
    expr: "0"
    evidence: unconfirmed
    examples: [{expect: 0 hour}]

checks:
  - id: fire-resistance
    case: proved
    title: Fire resistance
    detailing: yes
    clause: "4.11"
    text: The fire rating required must be within that which is proved and approved.
    when: given(fire_rating) and fire_rating <= fire_rating_proved
    demand: fire_rating
    capacity: fire_rating_proved
    evidence: unconfirmed
    examples:
      - {given: {fire_rating: 1 hour, fire_rating_proved: 2 hour}, expect: 0.5}
      - {given: {fire_rating: 0 hour}, expect: pass}

  - id: fire-resistance
    case: not-proved
    title: Fire resistance
    detailing: yes
    clause: "4.11"
    text: Where a fire rating is required, GFRP bars need proof of it and the approval of the building official.
    when: given(fire_rating) and fire_rating > fire_rating_proved
    out_of_scope: >
      GFRP bars may serve a fire rating only with proof and the building official's approval. Once you have both, give the
      rating as `fire_rating_proved`, and name the approval under `deviations`
    evidence: unconfirmed
    examples: [{given: {fire_rating: 1 hour}, expect: out-of-scope}]

  - id: seismic-category
    case: low
    title: Seismic design category
    detailing: yes
    clause: chapters 1 and 4
    text: GFRP bars may be used in any member in seismic design category A.
    when: given(seismic_category) and seismic_category == "A"
    demand: seismic_rank
    capacity: "1"
    evidence: unconfirmed
    examples: [{given: {seismic_category: A}, expect: 1}]

  - id: seismic-category
    case: moderate
    title: Seismic design category
    detailing: yes
    clause: chapters 1 and 4
    text: In categories B and C, GFRP bars may be used in members that are no part of the seismic force-resisting system.
    when: given(seismic_category) and seismic_category in ("B", "C") and given(seismic_system) and seismic_system == "no"
    warn: The 2024 International Building Code is understood to allow GFRP bars only in seismic design category A. Confirm which code is adopted.
    demand: seismic_rank
    capacity: "3"
    evidence: unconfirmed
    examples: [{given: {seismic_category: C, seismic_system: "no"}, expect: 1}]

  - id: seismic-category
    case: moderate-system
    title: Seismic design category
    detailing: yes
    clause: chapters 1 and 4
    text: In categories B and C, the seismic force-resisting system may not have GFRP bars.
    when: given(seismic_category) and seismic_category in ("B", "C") and (not given(seismic_system) or seismic_system == "yes")
    out_of_scope: >
      In categories B and C, the code does not cover members of the seismic force-resisting system, its diaphragms and
      foundations included. If this member is no part of it, give `seismic_system: no`
    evidence: unconfirmed
    examples:
      - {given: {seismic_category: B}, expect: out-of-scope}
      - {given: {seismic_category: C, seismic_system: "yes"}, expect: out-of-scope}

  - id: seismic-category
    case: high
    title: Seismic design category
    detailing: yes
    clause: chapters 1 and 4
    text: The code does not cover categories D, E and F.
    when: given(seismic_category) and seismic_category in ("D", "E", "F")
    out_of_scope: The code does not cover members with GFRP bars in seismic design categories D, E and F
    evidence: unconfirmed
    examples: [{given: {seismic_category: D, seismic_system: "no"}, expect: out-of-scope}]
