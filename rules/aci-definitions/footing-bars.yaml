# Where the geometry alone shows that a foundation's bars are not top bars.
rules:
  - id: footing-bar-position
    defines: bar_position
    clause: Definition
    text: No more than 12 in. of concrete is cast below the bars.
    when: (tension_face == "bottom" and c_c <= 12*inch) or (tension_face == "top" and h - c_c - d_b <= 12*inch)
    expr: '"other"'
    examples:
      - {given: {tension_face: bottom, c_c: 12 in}, expect: other}
      - {given: {tension_face: bottom, c_c: 12.1 in}, expect: other-case}
      - {given: {tension_face: top, h: 16 in, c_c: 3 in, d_b: 1 in}, expect: other}
      - {given: {tension_face: top, h: 16.1 in, c_c: 3 in, d_b: 1 in}, expect: other-case}
