# What a beam's formulas leave out. Its file runs each of these only where a job calls for it.

checks:
  - id: axial-force
    case: beam
    title: Axial force
    member: beam
    clause: Scope
    text: A beam's strengths are worked out for moment and shear alone.
    out_of_scope: A beam with axial force is not covered. Check it as a column
    examples: [{expect: out-of-scope}]

  - id: bar-spread
    title: Spread of the bars
    member: beam
    clause: Scope
    text: The spacing of the bars controls cracking only where they are spread over the web.
    out_of_scope: At the spacing given, the bars leave room for another. Leave out the spacing to spread them evenly
    examples: [{expect: out-of-scope}]

warnings:
  - id: legs-far-apart
    member: beam
    when: has_stirrups and s_legs > d and V_u > phi_V_c
    text: The stirrups' legs are farther apart than d. No limit is known from this edition, but ACI 318-19 would call for more legs.
