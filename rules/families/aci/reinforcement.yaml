# The modulus of steel, and the cover of slabs.
rules:
  - id: steel-modulus
    defines: E_s
    text: The modulus of reinforcing steel is taken as 29,000 ksi.
    expr: 29000*ksi
    examples: [{expect: 29000 ksi}]

  - id: slab-cover-sheltered
    defines: c_c_min
    member: one-way-slab
    text: A slab that is exposed to neither weather nor ground needs 3/4 in. of cover.
    when: given(exposure) and exposure == "interior"
    requires: {holds: not given(bar) or d_b <= 1.41*inch, text: This cover is for bars up to No. 11}
    expr: 0.75*inch
    examples: [{given: {exposure: interior, bar: No. 10, d_b: 1.41 in}, expect: 0.75 in}]

  - id: slab-cover-unstated
    defines: c_c_min
    member: one-way-slab
    text: No slab may have less than 3/4 in. of cover, whatever its exposure.
    when: not given(exposure)
    warn: >
      No exposure is given, so cover is held only to the least that any slab may have. A slab exposed to
      weather or ground needs more: give `exposure`.
    expr: 0.75*inch
    examples: [{expect: 0.75 in}]

  - id: slab-cover-exposed-small-bars
    defines: c_c_min
    member: one-way-slab
    text: Exposed to weather or ground, bars up to No. 5 need 1 1/2 in. of cover.
    when: given(exposure) and exposure == "exterior" and d_b <= 0.625*inch
    expr: 1.5*inch
    examples: [{given: {exposure: exterior, d_b: 0.625 in}, expect: 1.5 in}]

  - id: slab-cover-exposed-large-bars
    defines: c_c_min
    member: one-way-slab
    text: Exposed to weather or ground, bars larger than No. 5 need 2 in. of cover.
    when: given(exposure) and exposure == "exterior" and d_b > 0.625*inch
    expr: 2*inch
    examples: [{given: {exposure: exterior, d_b: 0.63 in}, expect: 2 in}]

  - id: cover-against-earth
    defines: c_c_min
    member: [beam, one-way-slab]
    text: Concrete that is cast against the ground, and stays in contact with it, needs 3 in. of cover.
    when: given(exposure) and exposure == "cast-against-earth"
    expr: 3*inch
    examples: [{given: {exposure: cast-against-earth}, expect: 3 in}]

checks:
  - id: cover
    title: Concrete cover
    detailing: yes
    text: The clear cover must be at least the specified minimum. Fire resistance may call for more.
    demand: c_c_min
    capacity: c_c
    examples: [{given: {c_c_min: 0.75 in, c_c: 1 in}, expect: 0.75}]
