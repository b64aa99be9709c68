document: ASTM A615

amend:
  product: {choices: [astm-a615], aliases: {a615: astm-a615}}
  bar: {choices: [No. 11, No. 14, No. 18], aliases: {M36: No. 11, M43: No. 14, M57: No. 18}}

rules:
  - id: a615-diameter
    defines: d_b
    clause: bar sizes
    text: The nominal diameter of a standard bar.
    when: not given(product) or product == "astm-a615"
    table:
      by: bar
      rows: {No. 3: 0.375, No. 4: 0.500, No. 5: 0.625, No. 6: 0.750, No. 7: 0.875, No. 8: 1.000, No. 9: 1.128,
             No. 10: 1.270, No. 11: 1.410, No. 14: 1.693, No. 18: 2.257}
    unit: in
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 6}, expect: 0.750 in}]

  - id: a615-area
    defines: A_b
    clause: bar sizes
    text: The nominal area of a standard bar.
    when: not given(product) or product == "astm-a615"
    table:
      by: bar
      rows: {No. 3: 0.11, No. 4: 0.20, No. 5: 0.31, No. 6: 0.44, No. 7: 0.60, No. 8: 0.79, No. 9: 1.00,
             No. 10: 1.27, No. 11: 1.56, No. 14: 2.25, No. 18: 4.00}
    unit: in^2
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 6}, expect: 0.44 in^2}]
