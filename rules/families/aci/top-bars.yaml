# Where the geometry alone shows that a bar is not a top bar.
rules:
  - id: beam-bar-position
    defines: bar_position
    member: beam
    text: Bars near the bottom, and any bars of a beam up to 12 in. deep, have no more than 12 in. of concrete below them.
    when: >
      (given(h) and h <= 12*inch) or ((given(support) or given(bending) or moment_sign > 0) and bending == "positive"
      and (not given(layers) or h - d_inner <= 12*inch))
    expr: '"other"'
    examples:
      - {given: {h: 12 in}, expect: other}
      - {given: {h: 12.1 in, support: cantilever}, expect: other-case}
      - {given: {h: 40 in, support: simple, layers: [{d_i: 37 in}, {d_i: 28 in}]}, expect: other}
      - {given: {h: 40 in, support: simple, layers: [{d_i: 37 in}, {d_i: 27.9 in}]}, expect: other-case}

  - id: shallow-member-bars
    defines: bar_position
    member: section
    text: No bar in a section up to 12 in. deep has more than 12 in. of concrete below it.
    when: given(h) and h <= 12*inch
    expr: '"other"'
    examples:
      - {given: {h: 12 in}, expect: other}
      - {given: {h: 12.1 in}, expect: other-case}

  - id: slab-bar-position
    defines: bar_position
    member: one-way-slab
    text: Bars for sagging moments lie at the bottom, and no bar in a slab up to 12 in. thick has more than 12 in. below it.
    when: moment_sign > 0 or (moment_sign == 0 and given(support) and support == "simple") or (given(h) and h <= 12*inch)
    expr: '"other"'
    examples:
      - {given: {support: simple, h: 20 in}, expect: other}
      - {given: {support: cantilever, h: 12 in}, expect: other}
      - {given: {support: cantilever, h: 12.1 in}, expect: other-case}
