document: Aslan 100 data sheet (2011)

amend:
  product: {choices: [aslan-100]}

rules:
  - id: aslan-diameter
    defines: d_b
    clause: bar properties
    text: The nominal diameter that the maker states.
    when: given(product) and product == "aslan-100"
    table:
      by: bar
      rows: {No. 2: 0.250, No. 3: 0.375, No. 4: 0.500, No. 5: 0.625, No. 6: 0.750, No. 7: 0.875, No. 8: 1.000,
             No. 9: 1.125, No. 10: 1.250}
    unit: in
    evidence: published
    source: aslan-100-2011
    examples: [{given: {product: aslan-100, bar: No. 5}, expect: 0.625 in}]

  - id: aslan-area
    defines: A_b
    clause: bar properties
    text: The nominal area that the maker states.
    when: given(product) and product == "aslan-100"
    table:
      by: bar
      rows: {No. 2: 0.049, No. 3: 0.110, No. 4: 0.196, No. 5: 0.307, No. 6: 0.442, No. 7: 0.601, No. 8: 0.785,
             No. 9: 0.994, No. 10: 1.227}
    unit: in^2
    evidence: published
    source: aslan-100-2011
    examples: [{given: {product: aslan-100, bar: No. 5}, expect: 0.307 in^2}]

  - id: aslan-strength
    defines: f_fu_star
    clause: bar properties
    text: The tensile strength that the maker guarantees.
    when: given(product) and product == "aslan-100"
    table:
      by: bar
      rows: {No. 2: 130, No. 3: 120, No. 4: 110, No. 5: 105, No. 6: 100, No. 7: 95, No. 8: 90,
             No. 9: 85, No. 10: 80}
    unit: ksi
    evidence: published
    source: aslan-100-2011
    examples: [{given: {product: aslan-100, bar: No. 5}, expect: 105 ksi}]

  - id: aslan-modulus
    defines: E_f
    clause: bar properties
    text: The modulus that the maker states for every size.
    when: given(product) and product == "aslan-100"
    expr: 6700*ksi
    evidence: published
    source: aslan-100-2011
    examples: [{given: {product: aslan-100}, expect: 6700 ksi}]

  - id: aslan-fiber
    defines: fiber
    clause: bar properties
    text: The bars are of glass fiber.
    when: given(product) and product == "aslan-100"
    expr: '"glass"'
    evidence: published
    source: aslan-100-2011
    examples: [{given: {product: aslan-100}, expect: glass}]
