# The figures are those of the 4EQ Design Manual, which predates this code. None was seen in a source that cites the code.
from: families/aci/walls.yaml

rules:
  - id: wall-shear-concrete-alone
    defines: V_n
    member: wall
    exception: yes
    clause: 11.5.4
    text: The strength of a bend is not given, and the concrete alone carries the shear, so the bars are not counted.
    when: >
      not (given(horizontal.f_fb) or given(horizontal.f_fb_star) or (given(horizontal.product) and horizontal.product == "astm-d7957"))
      and V_u <= phi_V_c
    expr: Min(V_c, V_n_max)
    examples: [{given: {V_u: 75 kip, V_c: 100 kip, V_n_max: 500 kip}, expect: 100 kip}]

  - id: wall-spacing-limit
    defines: s_wall_max
    member: wall
    clause: "11.7"
    text: Bars may be no farther apart than three times the thickness, or 12 in.
    expr: Min(3*h, 12*inch)
    note: The fixed limit may be 18 in., as for steel. The smaller is taken.
    examples:
      - {given: {h: 3.5 in}, expect: 10.5 in}
      - {given: {h: 8 in}, expect: 12 in}

cite:
  - rule: wall-thickness-bearing
    from: families/aci/gfrp-walls.yaml
    clause: Table 11.3.1.1
    evidence: unconfirmed
    note: No credit is taken for an unsupported length that is less than the height. The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it.

  - {rule: wall-thickness-basement, from: families/aci/gfrp-walls.yaml, clause: Table 11.3.1.1, evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-axial-strength, from: families/aci/gfrp-walls.yaml, clause: 11.5.3.1, evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-bar-stress, from: families/aci/gfrp-walls.yaml, clause: 20.2.2.6, evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-shear-cap, from: families/aci/gfrp-walls.yaml, clause: 11.5.4, evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-vertical-minimum, from: families/aci/gfrp-walls.yaml, clause: "11.6", evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}

  - rule: wall-vertical-minimum-high-shear
    from: families/aci/gfrp-walls.yaml
    clause: "11.6"
    evidence: unconfirmed
    note: The relief where strength needs fewer horizontal bars than this is not taken. The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it.

  - {rule: wall-horizontal-minimum, from: families/aci/gfrp-walls.yaml, clause: "11.6", evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-horizontal-minimum-high-shear, from: families/aci/gfrp-walls.yaml, clause: "11.6", evidence: unconfirmed,
     note: "The figures are those of the 4EQ manual, which predates this code. They were not confirmed for it."}
  - {rule: wall-thickness-nonbearing, clause: Table 11.3.1.1, evidence: unconfirmed}
  - {rule: wall-moment, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-factored-shear, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-length-factor, clause: 11.5.3, evidence: unconfirmed}
  - {rule: wall-shear-depth, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-shear-with-bars, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-vertical-spacing, clause: "11.7", evidence: unconfirmed}
  - {rule: wall-vertical-spacing-in-shear, clause: "11.7", evidence: unconfirmed}
  - {rule: wall-horizontal-spacing, clause: "11.7", evidence: unconfirmed}
  - {rule: wall-horizontal-spacing-in-shear, clause: "11.7", evidence: unconfirmed}
  - {rule: wall-cover-sheltered, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: wall-cover-exposed-small-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: wall-cover-exposed-large-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: minimum-thickness/wall, clause: 11.3.1.1, evidence: unconfirmed}
  - {check: eccentricity, clause: 11.5.3.1, evidence: unconfirmed}
  - {check: axial-compression/wall, clause: 11.5.3.1, evidence: unconfirmed}
  - {check: shear/wall, clause: 11.5.4, evidence: unconfirmed}
  - {check: minimum-reinforcement/wall, clause: "11.6", evidence: unconfirmed}
  - {check: horizontal-reinforcement, clause: "11.6", evidence: unconfirmed}
  - {check: maximum-spacing/wall, clause: "11.7", evidence: unconfirmed}
  - {check: horizontal-spacing, clause: "11.7", evidence: unconfirmed}
  - {check: curtains, clause: "11.7", evidence: unconfirmed, note: The exception for some basement walls is not taken.}
  - {check: shear/strip, clause: "11.5", evidence: unconfirmed}
  - {rule: plane-concrete-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-shear-cap, clause: 11.5.4, evidence: unconfirmed}
