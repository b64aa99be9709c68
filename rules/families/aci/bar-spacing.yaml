# The least clear distance between bars.
rules:
  - id: least-clear-spacing
    defines: s_clear_min
    text: Bars in a layer need a clear distance of 1 in., one bar diameter, and 4/3 of the largest aggregate.
    when: given(d_agg)
    expr: Max(1*inch, d_b, 4/3*d_agg)
    examples:
      - {given: {d_b: 0.5 in, d_agg: 1.5 in}, expect: 2 in}
      - {given: {d_b: 0.5 in, d_agg: 0.5 in}, expect: 1 in}

  - id: least-clear-spacing-any-aggregate
    defines: s_clear_min
    text: >
      Bars in a layer need a clear distance of 1 in. and one bar diameter. No aggregate size is given,
      so the aggregate must be specified at no more than 3/4 of the clear distance provided.
    when: not given(d_agg)
    expr: Max(1*inch, d_b)
    examples:
      - {given: {d_b: 0.5 in}, expect: 1 in}
      - {given: {d_b: 1.27 in}, expect: 1.27 in}

checks:
  - id: clear-spacing
    title: Clear distance between bars
    detailing: yes
    text: Bars must be far enough apart for the concrete to pass between them.
    demand: s_clear_min
    capacity: s_clear
    examples: [{given: {s: 2.5 in, d_b: 0.5 in}, expect: 0.5}]
