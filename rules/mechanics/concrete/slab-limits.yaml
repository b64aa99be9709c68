# What the slab and the bare section leave out. Their files run each of these only where a job calls for it.
checks:
  - id: slab-depth
    title: Proportions of the slab
    member: one-way-slab
    clause: Scope
    text: Plane sections stay plane only in a span that is long beside its depth.
    out_of_scope: A span under four times the thickness, or a cantilever under twice, is a deep member, which is not covered
    examples: [{expect: out-of-scope}]

  - id: single-span-inputs
    title: Inputs for a single span
    member: one-way-slab
    clause: Scope
    text: A simple span or a cantilever is checked at one section.
    out_of_scope: >
      Inputs with `positive.` or `negative.` are for continuous spans. Give this span's forces and tension bars
      (a cantilever's top bars) without a prefix
    examples: [{expect: out-of-scope}]

  - id: factored-line-load
    title: Factored load
    member: one-way-slab
    clause: Scope
    text: The slab's forces are found from its dead and live loads, each on its own.
    out_of_scope: No check reads `w_u`. Give `q_SD` and `q_L`, or the forces `M_u` and `V_u`
    examples: [{expect: out-of-scope}]

  - id: axial-force
    case: strip-or-section
    title: Axial force
    member: [one-way-slab, section]
    clause: Scope
    text: The strengths of this member are those with no axial force.
    out_of_scope: An axial force is given, which this member does not cover. Check it as a column or a wall
    examples: [{expect: out-of-scope}]
