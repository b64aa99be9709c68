document: ASTM A1064

amend:
  product: {choices: [astm-a1064], aliases: {a1064: astm-a1064}}
  bar:
    choices: [W0.5, W1.2, W1.4, W2, W2.5, W2.9, W3.5, W4, W4.5, W5, W5.5, W6, W8, W10,
              W11, W12, W14, W16, W18, W20, W22, W24, W26, W28, W30, W31, W45]

rules:
  - id: a1064-diameter
    defines: d_b
    clause: wire sizes
    text: The nominal diameter of a plain wire.
    when: given(product) and product == "astm-a1064"
    table:
      by: bar
      rows: {W0.5: 0.080, W1.2: 0.124, W1.4: 0.134, W2: 0.160, W2.5: 0.178, W2.9: 0.192, W3.5: 0.211,
             W4: 0.226, W4.5: 0.239, W5: 0.252, W5.5: 0.265, W6: 0.276, W8: 0.319, W10: 0.357,
             W11: 0.374, W12: 0.391, W14: 0.422, W16: 0.451, W18: 0.479, W20: 0.505, W22: 0.529,
             W24: 0.553, W26: 0.575, W28: 0.597, W30: 0.618, W31: 0.628, W45: 0.757}
    unit: in
    evidence: formula-only
    source: bar-tables
    examples: [{given: {product: astm-a1064, bar: W20}, expect: 0.505 in}]

  - id: a1064-area
    defines: A_b
    clause: wire sizes
    text: The size number is the area in hundredths of a square inch.
    when: given(product) and product == "astm-a1064"
    table:
      by: bar
      rows: {W0.5: 0.005, W1.2: 0.012, W1.4: 0.014, W2: 0.020, W2.5: 0.025, W2.9: 0.029, W3.5: 0.035,
             W4: 0.040, W4.5: 0.045, W5: 0.050, W5.5: 0.055, W6: 0.060, W8: 0.080, W10: 0.100,
             W11: 0.110, W12: 0.120, W14: 0.140, W16: 0.160, W18: 0.180, W20: 0.200, W22: 0.220,
             W24: 0.240, W26: 0.260, W28: 0.280, W30: 0.300, W31: 0.310, W45: 0.450}
    unit: in^2
    evidence: formula-only
    source: bar-tables
    examples: [{given: {product: astm-a1064, bar: W20}, expect: 0.200 in^2}]
