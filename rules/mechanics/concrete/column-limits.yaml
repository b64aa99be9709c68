# What a column's formulas leave out. Its file runs each of these only where a job calls for it.

checks:
  - id: biaxial-load
    title: Moment or shear about the other axis
    member: column
    clause: Scope
    text: Rows that are given place the bars for one plane of bending.
    out_of_scope: With `rows`, a moment about the other axis is not covered. Give `n_b` and `n_h` in their place
    examples: [{expect: out-of-scope}]
