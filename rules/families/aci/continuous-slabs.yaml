# Moments and shears of continuous slabs by coefficients.
rules:
  - id: coefficient-span-positive
    defines: l_M
    member: one-way-slab
    in: positive
    text: A prismatic slab under uniform load may be analyzed by coefficients on its clear span, within these limits.
    requires:
      - holds: is_continuous
        text: The coefficients are for continuous spans
      - {holds: w_L <= 3*w_D, text: The live load may be at most three times the dead load}
      - holds: Max(l_n, l_n_adjacent) <= 1.2*Min(l_n, l_n_adjacent)
        text: The longer of two adjacent spans may exceed the shorter by at most 20 %
      - holds: support == "one-end-continuous" or not given(n_spans) or n_spans > 2
        text: A slab of two spans has no interior span
    expr: l_n
    warn: >
      The moment coefficients hold only if every two adjacent spans of the slab differ by at most 20 % and all carry
      uniform load. Only this span and the adjacent one given are compared.
    examples:
      - {given: {support: one-end-continuous, l_n: 10 ft, l_n_adjacent: 12 ft, w_D: 100 plf, w_L: 300 plf}, expect: 10 ft}
      - {given: {support: both-ends-continuous, n_spans: 3, l_n: 12 ft, l_n_adjacent: 10 ft, w_D: 100 plf, w_L: 50 plf}, expect: 12 ft}
      - {given: {support: one-end-continuous, l_n: 10 ft, l_n_adjacent: 10 ft, w_D: 100 plf, w_L: 301 plf}, expect: out-of-scope}
      - {given: {support: one-end-continuous, l_n: 10 ft, l_n_adjacent: 12.1 ft, w_D: 100 plf, w_L: 50 plf}, expect: out-of-scope}
      - {given: {support: both-ends-continuous, n_spans: 2, l_n: 10 ft, l_n_adjacent: 10 ft, w_D: 100 plf, w_L: 50 plf}, expect: out-of-scope}

  - id: coefficient-span-negative
    defines: l_M
    member: one-way-slab
    in: negative
    text: The moment over a support is taken on the mean of the clear spans beside it.
    expr: (positive.l_M + l_n_adjacent)/2
    examples: [{given: {positive.l_M: 10 ft, l_n_adjacent: 12 ft}, expect: 11 ft}]

  - id: end-span-moment
    defines: C_M
    member: one-way-slab
    in: positive
    text: The positive moment of an end span depends on how its discontinuous end is held.
    when: support == "one-end-continuous"
    table: {by: end_support, rows: {unrestrained: 11, integral: 14}}
    unit: ""
    examples:
      - {given: {support: one-end-continuous}, expect: 11}
      - {given: {support: one-end-continuous, end_support: integral}, expect: 14}

  - id: interior-span-moment
    defines: C_M
    member: one-way-slab
    in: positive
    text: The positive moment of an interior span is w l²/16.
    when: support != "one-end-continuous"
    requires: {holds: support == "both-ends-continuous", text: The coefficients are for continuous spans}
    expr: "16"
    examples: [{given: {support: both-ends-continuous}, expect: 16}]

  - id: two-span-support-moment
    defines: C_M
    member: one-way-slab
    in: negative
    text: At the first interior support the moment is w l²/9, unless the slab is known to have more than two spans.
    when: support == "one-end-continuous" and (not given(n_spans) or n_spans <= 2)
    expr: "9"
    examples:
      - {given: {support: one-end-continuous}, expect: 9}
      - {given: {support: one-end-continuous, n_spans: 2}, expect: 9}

  - id: first-support-moment
    defines: C_M
    member: one-way-slab
    in: negative
    text: With more than two spans, the moment at the first interior support is w l²/10.
    when: support == "one-end-continuous" and given(n_spans) and n_spans > 2
    expr: "10"
    examples: [{given: {support: one-end-continuous, n_spans: 3}, expect: 10}]

  - id: other-support-moment
    defines: C_M
    member: one-way-slab
    in: negative
    text: At the supports of an interior span the moment is w l²/11.
    when: support != "one-end-continuous"
    requires: {holds: support == "both-ends-continuous", text: The coefficients are for continuous spans}
    expr: "11"
    examples: [{given: {support: both-ends-continuous}, expect: 11}]

  - id: support-shear
    defines: C_V
    member: one-way-slab
    in: negative
    text: An end span puts 15 % more than half its load on the first interior support. Other supports take half.
    table: {by: support, rows: {one-end-continuous: 0.575, both-ends-continuous: 0.5}}
    unit: ""
    examples:
      - {given: {support: one-end-continuous}, expect: 0.575}
      - {given: {support: both-ends-continuous}, expect: 0.5}

  - id: span-shear
    defines: C_V
    member: one-way-slab
    in: positive
    text: The section with the bottom bars is checked for half the load, as at a discontinuous end.
    table: {by: support, rows: {one-end-continuous: 0.5, both-ends-continuous: 0.5}}
    unit: ""
    examples:
      - {given: {support: one-end-continuous}, expect: 0.5}
      - {given: {support: both-ends-continuous}, expect: 0.5}

  - id: continuous-span-inertia
    defines: I_e_span
    member: one-way-slab
    adds: yes
    text: A continuous span takes the mean of the effective inertias at its critical positive and negative sections.
    when: is_continuous
    expr: (positive.I_e + negative.I_e)/2
    examples: [{given: {support: one-end-continuous, positive.I_e: 500 in^4, negative.I_e: 100 in^4}, expect: 300 in^4}]
