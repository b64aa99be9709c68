document: ASTM D7957

amend:
  product: {choices: [astm-d7957], aliases: {d7957: astm-d7957}}
  fiber: {must: 'fiber == "glass" or not (given(product) and product in ("astm-d7957", "aslan-100", "4eq"))'}

rules:
  - id: d7957-diameter
    defines: d_b
    clause: bar sizes
    text: The nominal diameter of a standard bar.
    when: not given(product) or product == "astm-d7957"
    table:
      by: bar
      rows: {No. 2: 0.250, No. 3: 0.375, No. 4: 0.500, No. 5: 0.625, No. 6: 0.750, No. 7: 0.875, No. 8: 1.000,
             No. 9: 1.128, No. 10: 1.270}
    unit: in
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 5}, expect: 0.625 in}]

  - id: d7957-area
    defines: A_b
    clause: bar sizes
    text: The nominal area of a standard bar.
    when: not given(product) or product == "astm-d7957"
    table:
      by: bar
      rows: {No. 2: 0.049, No. 3: 0.11, No. 4: 0.20, No. 5: 0.31, No. 6: 0.44, No. 7: 0.60, No. 8: 0.79,
             No. 9: 1.00, No. 10: 1.27}
    unit: in^2
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 5}, expect: 0.31 in^2}]

  - id: d7957-force
    defines: F_fu_star
    clause: bar sizes
    text: The least guaranteed tensile force that a bar of this size may have.
    requires: {holds: not given(product) or product == "astm-d7957", text: These forces are for bars that conform to this standard}
    table:
      by: bar
      rows: {No. 2: 6.1, No. 3: 13.2, No. 4: 21.6, No. 5: 29.1, No. 6: 40.9, No. 7: 54.1, No. 8: 66.8,
             No. 9: 82.0, No. 10: 98.2}
    unit: kip
    evidence: formula-only
    source: [bar-tables, ufc-3-301-01]
    note: The figures for Nos. 3, 7, 8 and 9 rest on one source.
    examples: [{given: {product: astm-d7957, bar: No. 5}, expect: 29.1 kip}]

  - id: d7957-strength
    defines: f_fu_star
    clause: bar sizes
    text: The guaranteed strength is the guaranteed force over the nominal area.
    when: given(product) and product == "astm-d7957"
    expr: F_fu_star/A_b
    evidence: formula-only
    source: bar-tables
    examples: [{given: {product: astm-d7957, bar: No. 4}, expect: 108 ksi}]

  - id: d7957-modulus
    defines: E_f
    clause: property limits
    text: The least mean modulus that a conforming bar may have.
    when: given(product) and product == "astm-d7957"
    expr: 6500*ksi
    evidence: formula-only
    source: ufc-3-301-01
    examples: [{given: {product: astm-d7957}, expect: 6500 ksi}]

  - id: d7957-fiber
    defines: fiber
    clause: scope
    text: The standard covers glass fiber bars.
    when: given(product) and product == "astm-d7957"
    expr: '"glass"'
    evidence: formula-only
    source: ufc-3-301-01
    examples: [{given: {product: astm-d7957}, expect: glass}]
