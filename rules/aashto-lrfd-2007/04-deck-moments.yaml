document: AASHTO LRFD (2007)

rules:
  - id: design-section-steel
    defines: x_neg
    clause: 4.6.2.1.6
    text: On steel or wood girders, the design section lies a quarter of the flange width from the center.
    when: girder == "steel"
    expr: w_fl/4
    evidence: published
    source: gridform-2011
    examples: [{given: {girder: steel, w_fl: 20 in}, expect: 5 in}]

  - id: design-section-precast
    defines: x_neg
    clause: 4.6.2.1.6
    text: On precast I or T girders, it lies a third of the flange width from the center, but no more than 15 in.
    when: girder == "precast"
    expr: Min(w_fl/3, 15*inch)
    evidence: published
    source: gridform-2011
    examples:
      - {given: {girder: precast, w_fl: 30 in}, expect: 10 in}
      - {given: {girder: precast, w_fl: 48 in}, expect: 15 in}

  - id: design-section-monolithic
    defines: x_neg
    clause: 4.6.2.1.6
    text: In monolithic construction and on concrete boxes, it lies at the face of the supporting web.
    when: girder == "monolithic"
    expr: w_fl/2
    warn: For monolithic and box girders, `w_fl` must be the width of the web that supports the deck.
    evidence: published
    source: gridform-2011
    examples: [{given: {girder: monolithic, w_fl: 16 in}, expect: 8 in}]

  - id: positive-strip
    defines: b_strip
    in: positive
    clause: Table 4.6.2.1.3-1
    text: The width of cast-in-place deck that carries a wheel line in positive moment.
    expr: (26 + 6.6*S/ft)*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {S: 93.7 in}, expect: 77.54 in, source: gridform-2011, note: section 5.1}]

  - id: negative-strip
    defines: b_strip
    in: negative
    clause: Table 4.6.2.1.3-1
    text: The width of cast-in-place deck that carries a wheel line in negative moment.
    expr: (48 + 3.0*S/ft)*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {S: 93.7 in}, expect: 71.43 in, source: gridform-2011, note: section 5.1}]

  - id: positive-hl93-moment
    defines: M_HL93
    in: positive
    clause: Table A4-1
    text: The greatest positive live load moment, with multiple presence and the dynamic allowance.
    table:
      by: S_table
      interpolate: yes
      rows: {48 in: 4.68, 51 in: 4.66, 54 in: 4.63, 57 in: 4.64, 60 in: 4.65, 63 in: 4.67, 66 in: 4.71,
             69 in: 4.77, 72 in: 4.83, 75 in: 4.91, 78 in: 5.00, 81 in: 5.10, 84 in: 5.21, 87 in: 5.32,
             90 in: 5.44, 93 in: 5.56, 96 in: 5.69, 99 in: 5.83, 102 in: 5.99, 105 in: 6.14, 108 in: 6.29,
             111 in: 6.44, 114 in: 6.59, 117 in: 6.74, 120 in: 6.89, 123 in: 7.03, 126 in: 7.17, 129 in: 7.32,
             132 in: 7.46, 135 in: 7.60, 138 in: 7.74, 141 in: 7.88, 144 in: 8.01, 147 in: 8.15, 150 in: 8.28,
             153 in: 8.41, 156 in: 8.54, 159 in: 8.66, 162 in: 8.78, 165 in: 8.90, 168 in: 9.02, 171 in: 9.14,
             174 in: 9.25, 177 in: 9.36, 180 in: 9.47}
    unit: kip*ft/ft
    evidence: published
    source: [aashto-a4-transcriptions, gridform-2011]
    examples: [{given: {S: 93.7 in}, expect: 5.603 kip*ft/ft, source: gridform-2011, note: section 4.1}]

  - id: negative-hl93-moment
    defines: M_HL93
    in: negative
    clause: Table A4-1
    text: The greatest negative live load moment at the design section, with multiple presence and the dynamic allowance.
    table:
      by: [S_table, x_table]
      interpolate: yes
      columns: [0 in, 3 in, 6 in, 9 in, 12 in, 18 in, 24 in]
      rows:
        48 in: [2.68, 2.07, 1.74, 1.60, 1.50, 1.34, 1.25]
        51 in: [2.73, 2.25, 1.95, 1.74, 1.57, 1.33, 1.20]
        54 in: [3.00, 2.58, 2.19, 1.90, 1.65, 1.32, 1.18]
        57 in: [3.38, 2.90, 2.43, 2.07, 1.74, 1.29, 1.20]
        60 in: [3.74, 3.20, 2.66, 2.24, 1.83, 1.26, 1.12]
        63 in: [4.06, 3.47, 2.89, 2.41, 1.95, 1.28, 0.98]
        66 in: [4.36, 3.73, 3.11, 2.58, 2.07, 1.30, 0.99]
        69 in: [4.63, 3.97, 3.31, 2.73, 2.19, 1.32, 1.02]
        72 in: [4.88, 4.19, 3.50, 2.88, 2.31, 1.39, 1.07]
        75 in: [5.10, 4.39, 3.68, 3.02, 2.42, 1.45, 1.13]
        78 in: [5.31, 4.57, 3.84, 3.15, 2.53, 1.50, 1.20]
        81 in: [5.50, 4.74, 3.99, 3.27, 2.64, 1.58, 1.28]
        84 in: [5.98, 5.17, 4.36, 3.56, 2.84, 1.63, 1.37]
        87 in: [6.13, 5.31, 4.49, 3.68, 2.96, 1.65, 1.51]
        90 in: [6.26, 5.43, 4.61, 3.78, 3.15, 1.88, 1.72]
        93 in: [6.38, 5.54, 4.71, 3.88, 3.30, 2.21, 1.94]
        96 in: [6.48, 5.65, 4.81, 3.98, 3.43, 2.49, 2.16]
        99 in: [6.58, 5.74, 4.90, 4.06, 3.53, 2.74, 2.37]
        102 in: [6.66, 5.82, 4.98, 4.14, 3.61, 2.96, 2.58]
        105 in: [6.74, 5.90, 5.06, 4.22, 3.67, 3.15, 2.79]
        108 in: [6.81, 5.97, 5.13, 4.28, 3.71, 3.31, 3.00]
        111 in: [6.87, 6.03, 5.19, 4.40, 3.82, 3.47, 3.20]
        114 in: [7.15, 6.31, 5.46, 4.66, 4.04, 3.68, 3.39]
        117 in: [7.51, 6.65, 5.80, 4.94, 4.21, 3.89, 3.58]
        120 in: [7.85, 6.99, 6.13, 5.26, 4.41, 4.09, 3.77]
        123 in: [8.19, 7.32, 6.45, 5.58, 4.71, 4.29, 3.96]
        126 in: [8.52, 7.64, 6.77, 5.89, 5.02, 4.48, 4.15]
        129 in: [8.83, 7.95, 7.08, 6.20, 5.32, 4.68, 4.34]
        132 in: [9.14, 8.26, 7.38, 6.50, 5.62, 4.86, 4.52]
        135 in: [9.44, 8.55, 7.67, 6.79, 5.91, 5.04, 4.70]
        138 in: [9.72, 8.84, 7.96, 7.07, 6.19, 5.22, 4.87]
        141 in: [10.01, 9.12, 8.24, 7.36, 6.47, 5.40, 5.05]
        144 in: [10.28, 9.40, 8.51, 7.63, 6.74, 5.56, 5.21]
        147 in: [10.55, 9.67, 8.78, 7.90, 7.02, 5.75, 5.38]
        150 in: [10.81, 9.93, 9.04, 8.16, 7.28, 5.97, 5.54]
        153 in: [11.06, 10.18, 9.30, 8.42, 7.54, 6.18, 5.70]
        156 in: [11.31, 10.43, 9.55, 8.67, 7.79, 6.38, 5.86]
        159 in: [11.55, 10.67, 9.80, 8.92, 8.04, 6.59, 6.01]
        162 in: [11.79, 10.91, 10.03, 9.16, 8.28, 6.79, 6.16]
        165 in: [12.02, 11.14, 10.27, 9.40, 8.52, 6.99, 6.30]
        168 in: [12.24, 11.37, 10.50, 9.63, 8.76, 7.18, 6.45]
        171 in: [12.46, 11.59, 10.72, 9.85, 8.99, 7.38, 6.58]
        174 in: [12.67, 11.81, 10.94, 10.08, 9.21, 7.57, 6.72]
        177 in: [12.88, 12.02, 11.16, 10.30, 9.44, 7.76, 6.86]
        180 in: [13.09, 12.23, 11.37, 10.51, 9.65, 7.94, 7.02]
    unit: kip*ft/ft
    evidence: published
    source: [aashto-a4-transcriptions, gridform-2011]
    note: The two transcriptions differ by 0.01 in five cells, at spacings of 135 and 138 in.
    examples: [{given: {S: 93.7 in, girder: steel, w_fl: 20 in}, expect: 5.021 kip*ft/ft, source: gridform-2011, note: section 4.1}]
