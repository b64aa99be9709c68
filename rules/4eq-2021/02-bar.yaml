# Under this manual, a job that names no product has the 4EQ bar. Any other size is a standard one, with properties to be given.
cite:
  - rule: 4eq-diameter
    clause: Table 1
    when: (given(product) and product == "4eq") or (not given(product) and (not given(bar) or bar == "No. 3"))
    evidence: published
    source: 4eq-2021
  - rule: 4eq-area
    clause: Table 1
    when: (given(product) and product == "4eq") or (not given(product) and (not given(bar) or bar == "No. 3"))
    evidence: published
    source: 4eq-2021
  - rule: 4eq-modulus
    clause: "4.1"
    when: (given(product) and product == "4eq") or (not given(product) and (not given(bar) or bar == "No. 3"))
    evidence: published
    source: 4eq-2021
  - {rule: 4eq-strength, clause: Table 1, when: not given(product) or product == "4eq", evidence: published, source: 4eq-2021}
  - {rule: 4eq-fiber, clause: "2.1", when: not given(product) or product == "4eq", evidence: published, source: 4eq-2021}
  - rule: d7957-diameter
    document: ASTM D7957
    clause: bar sizes
    when: (given(product) and product == "astm-d7957") or (not given(product) and given(bar) and bar != "No. 3")
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 5}, expect: 0.625 in}]
  - rule: d7957-area
    document: ASTM D7957
    clause: bar sizes
    when: (given(product) and product == "astm-d7957") or (not given(product) and given(bar) and bar != "No. 3")
    evidence: formula-only
    source: bar-tables
    examples: [{given: {bar: No. 5}, expect: 0.31 in^2}]

warnings:
  - id: not-the-4eq-bar
    when: (given(product) and product != "4eq") or (given(fiber) and fiber != "glass") or (given(bar) and bar != "No. 3")
    text: The 4EQ manual is written only for its own glass fiber bar, and this job has another.
