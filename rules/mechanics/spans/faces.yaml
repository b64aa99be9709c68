# The two faces of a member in bending, whose bars take the moments of one sign each.
contexts:
  root: {group: section, meaning: root of the cantilever}

quantities:
  moment_sign: {meaning: "Sign of the moments that count: 1, -1, or 0 for both", unit: "", possible: -1 .. 1, field: yes}
  face: {meaning: Bars that take this moment, choices: [given, none, elsewhere], field: yes}
  plain_bars: {meaning: Face of the bars that are given without a prefix, choices: [bottom, top], field: yes}

rules:
  - id: both-signs
    defines: moment_sign
    clause: Definition
    evidence: mechanics
    text: Where no face is named, the greatest moment of either sign is meant.
    expr: "0"
    examples: [{expect: 0}]

  - id: positive-sign
    defines: moment_sign
    in: positive
    clause: Definition
    evidence: mechanics
    text: The bottom face is in tension where the moment sags.
    expr: "1"
    examples: [{expect: 1}]

  - id: negative-sign
    defines: moment_sign
    in: negative
    clause: Definition
    evidence: mechanics
    text: The top face is in tension where the moment hogs.
    expr: "-1"
    examples: [{expect: -1}]

  - id: root-sign
    defines: moment_sign
    in: root
    clause: Definition
    evidence: mechanics
    text: The root of a cantilever is checked where the moment hogs.
    expr: "-1"
    examples: [{expect: -1}]

  - id: plain-bars-on-top
    defines: plain_bars
    clause: Definition
    evidence: mechanics
    text: A cantilever that has only one set of bars has them at the top.
    when: given(along.support) and along.support == "cantilever" and not (given(negative.bar) or given(negative.d_b))
    expr: '"top"'
    examples: [{given: {support: cantilever}, expect: top}]

  - id: plain-bars-at-bottom
    defines: plain_bars
    clause: Definition
    evidence: mechanics
    text: Bars that are given without a prefix are at the bottom.
    when: not (given(along.support) and along.support == "cantilever" and not (given(negative.bar) or given(negative.d_b)))
    expr: '"bottom"'
    examples: [{given: {support: simple}, expect: bottom}]

  - id: any-face
    defines: face
    clause: Definition
    evidence: mechanics
    text: Where no face is named, the bars are those given.
    expr: '"given"'
    examples: [{expect: given}]

  - id: bottom-bars-given
    defines: face
    in: positive
    clause: Definition
    evidence: mechanics
    text: The bottom bars take the sagging moments.
    when: plain_bars == "bottom" and (given(bar) or given(d_b) or given(A_f) or given(A_s))
    expr: '"given"'
    examples: [{given: {bar: No. 5}, expect: given}]

  - id: no-bottom-bars
    defines: face
    in: positive
    clause: Definition
    evidence: mechanics
    text: There are no bottom bars.
    when: plain_bars == "top" or not (given(bar) or given(d_b) or given(A_f) or given(A_s))
    expr: '"none"'
    examples: [{expect: none}]

  - id: top-bars-given
    defines: face
    in: negative
    clause: Definition
    evidence: mechanics
    text: The top bars take the hogging moments.
    when: plain_bars == "bottom" and (given(bar) or given(d_b) or given(A_f) or given(A_s))
    expr: '"given"'
    examples: [{given: {negative.bar: No. 5}, expect: given}]

  - id: no-top-bars
    defines: face
    in: negative
    clause: Definition
    evidence: mechanics
    text: There are no top bars.
    when: plain_bars == "bottom" and not (given(bar) or given(d_b) or given(A_f) or given(A_s))
    expr: '"none"'
    examples: [{expect: none}]

  - id: top-bars-at-root
    defines: face
    in: negative
    clause: Definition
    evidence: mechanics
    text: The cantilever's bars are checked at its root.
    when: plain_bars == "top"
    expr: '"elsewhere"'
    examples: [{given: {support: cantilever}, expect: elsewhere}]

  - id: root-bars
    defines: face
    in: root
    clause: Definition
    evidence: mechanics
    text: The cantilever's bars take the hogging moments.
    when: plain_bars == "top"
    expr: '"given"'
    examples: [{given: {support: cantilever}, expect: given}]

  - id: no-root-bars
    defines: face
    in: root
    clause: Definition
    evidence: mechanics
    text: The top bars are given with their own prefix.
    when: plain_bars == "bottom"
    expr: '"elsewhere"'
    examples: [{given: {support: simple}, expect: elsewhere}]
