# What a column's formulas leave out. Its file runs each of these only where a job calls for it.

checks:
  - id: biaxial-load
    title: Moment or shear about the other axis
    member: column
    clause: Scope
    text: A column's strengths are worked out in one plane.
    out_of_scope: Moment or shear across the plane of bending is not covered
    examples: [{expect: out-of-scope}]
