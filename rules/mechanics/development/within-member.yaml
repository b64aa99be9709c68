# The length that bars have within the member itself.
conditions:
  at_overhang: >
    (first_end == "free" and x_support <= MinOver(x_support, supports)) or (last_end == "free" and x_support >= MaxOver(x_support, supports))
  # No development length is worked out where half the span is over 100 bar diameters: reduced, it is hardly ever as long.
  bars_outrun_span: >
    moment_sign >= 0 and support == "simple" and not (given(l_e) or given(l_a)) and l < 200*d_b and l_d_red > l/2

rules:
  - id: length-to-tip
    defines: l_tip
    clause: Geometry
    text: The bars run from the root of the cantilever to the cover at its tip.
    expr: l - c_c
    examples: [{given: {l: 30 in, c_c: 1.5 in}, expect: 28.5 in}]

  - id: length-to-nearer-end
    defines: l_tip
    in: support
    clause: Geometry
    text: The bars run from the support to the cover at the nearer end.
    when: 0 < x_support < l_total
    expr: Min(x_support, l_total - x_support) - c_c
    examples:
      - {given: {spans: [3 ft, 9 ft], ends: [free, pinned], support.x_support: 3 ft, c_c: 2 in}, expect: 34 in}
      - {given: {spans: [9 ft, 2 ft], ends: [pinned, free], support.x_support: 9 ft, c_c: 2 in}, expect: 22 in}

  - id: length-to-far-end
    defines: l_tip
    in: support
    clause: Geometry
    text: The bars run from the fixed end to the cover at the tip.
    when: x_support <= 0 or x_support >= l_total
    expr: l_total - c_c
    examples: [{given: {spans: [3 ft], ends: [fixed, free], support.x_support: 0 ft, c_c: 2 in}, expect: 34 in}]

checks:
  - id: short-span
    title: Development within the span
    member: [beam, one-way-slab]
    clause: Scope
    text: The bars of a simple span must develop between midspan and their ends.
    out_of_scope: The bars need more than half the span to develop. Give `l_e`, the length from midspan to their ends
    examples: [{expect: out-of-scope}]
