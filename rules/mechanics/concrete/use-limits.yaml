# A fire rating or a seismic category that an edition says nothing about. An edition with limits of its own replaces these.
checks:
  - id: fire-resistance
    title: Fire resistance
    detailing: yes
    clause: Scope
    text: The general building code sets the thickness and cover for a fire rating.
    when: given(fire_rating) and fire_rating > 0
    warn: >
      A fire rating is given, but fire resistance is not checked. Take the thickness and cover for it from the building code.
      With FRP bars it needs proof, since their bond is lost in heat.
    not_applicable: No provision for fire is encoded for this edition
    examples: [{given: {fire_rating: 1 hour}, expect: not-applicable}]

  - id: seismic-category
    title: Seismic design category
    detailing: yes
    clause: Scope
    text: Above category A, a member may need details for earthquakes.
    when: given(seismic_category) and seismic_category != "A"
    warn: A seismic design category above A is given, but the details and the limits on materials that it calls for are not checked.
    not_applicable: No provision for seismic detailing is encoded for this edition
    examples: [{given: {seismic_category: B}, expect: not-applicable}]

rules:
  - id: seismic-rank
    defines: seismic_rank
    clause: Definition
    text: The categories rise from A to F.
    table: {by: seismic_category, rows: {A: 1, B: 2, C: 3, D: 4, E: 5, F: 6}}
    unit: ""
    examples:
      - {given: {seismic_category: A}, expect: 1}
      - {given: {seismic_category: B}, expect: 2}
      - {given: {seismic_category: C}, expect: 3}
      - {given: {seismic_category: D}, expect: 4}
      - {given: {seismic_category: E}, expect: 5}
      - {given: {seismic_category: F}, expect: 6}
