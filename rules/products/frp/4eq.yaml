document: 4EQ Design Manual (2021)

amend:
  product: {choices: [4eq], aliases: {4eq-bar: 4eq, mst-bar: 4eq}}

rules:
  - id: 4eq-diameter
    defines: d_b
    clause: Table 1
    text: The nominal diameter that the maker states for its one size. It is larger than that of a standard No. 3 bar.
    when: given(product) and product == "4eq"
    requires: {holds: not given(bar) or bar == "No. 3", text: The 4EQ bar is made only as No. 3}
    expr: 0.450*inch
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {product: 4eq, bar: No. 3}, expect: 0.45 in}
      - {given: {product: 4eq, bar: No. 4}, expect: out-of-scope}

  - id: 4eq-area
    defines: A_b
    clause: Table 1
    text: The nominal area that the maker states for its one size. It is larger than that of a standard No. 3 bar.
    when: given(product) and product == "4eq"
    requires: {holds: not given(bar) or bar == "No. 3", text: The 4EQ bar is made only as No. 3}
    expr: 0.160*inch**2
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {product: 4eq, bar: No. 3}, expect: 0.16 in^2}
      - {given: {product: 4eq, bar: No. 4}, expect: out-of-scope}

  - id: 4eq-strength
    defines: f_fu_star
    clause: Table 1
    text: The tensile strength that the maker states, and uses in its examples.
    when: given(product) and product == "4eq"
    requires:
      - {holds: not given(bar) or bar == "No. 3", text: The 4EQ bar is made only as No. 3}
      - holds: (not given(d_b) or d_b <= 0.46*inch) and (not given(A_b) or A_b <= 0.161*inch**2)
        text: This strength is not for a larger bar
    expr: 181.1*ksi
    warn: >
      The 4EQ manual's bar data disagree. Its guaranteed load of 18.1 kip on 0.160 in² is 113 ksi, not the 181.1 ksi
      that it states and that is used unless `f_fu_star` is given. Get the certified strength from the maker.
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {product: 4eq, d_b: 0.46 in, A_b: 0.161 in^2}, expect: 181.1 ksi, source: 4eq-2021, note: section 5.1}
      - {given: {product: 4eq, bar: No. 4}, expect: out-of-scope}
      - {given: {product: 4eq, d_b: 0.47 in}, expect: out-of-scope}
      - {given: {product: 4eq, A_b: 0.165 in^2}, expect: out-of-scope}

  - id: 4eq-modulus
    defines: E_f
    clause: "4.1"
    text: The design modulus that the maker states.
    when: given(product) and product == "4eq"
    expr: 9427*ksi
    evidence: published
    source: 4eq-2021
    examples: [{given: {product: 4eq}, expect: 9427 ksi, source: 4eq-2021, note: section 5.1}]

  - id: 4eq-fiber
    defines: fiber
    clause: "2.1"
    text: The bars are of glass fiber.
    when: given(product) and product == "4eq"
    expr: '"glass"'
    evidence: published
    source: 4eq-2021
    examples: [{given: {product: 4eq}, expect: glass}]

# The words are those of 4eq-strength, so they print once, whether or not the job uses that rule.
warnings:
  - id: 4eq-data-disagree
    when: given(product) and product == "4eq"
    text: >
      The 4EQ manual's bar data disagree. Its guaranteed load of 18.1 kip on 0.160 in² is 113 ksi, not the 181.1 ksi
      that it states and that is used unless `f_fu_star` is given. Get the certified strength from the maker.
