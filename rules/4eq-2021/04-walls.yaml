from: families/aci/walls.yaml

cite:
  - {rule: wall-thickness-bearing, from: families/aci/gfrp-walls.yaml, clause: Table 4.6.1, evidence: published, source: 4eq-2021}
  - {rule: wall-thickness-basement, from: families/aci/gfrp-walls.yaml, clause: Table 4.6.1, evidence: published, source: 4eq-2021}
  - {rule: wall-axial-strength, from: families/aci/gfrp-walls.yaml, clause: Eq. A-7, evidence: published, source: 4eq-2021}
  - {rule: wall-bar-stress, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-shear-cap, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-vertical-minimum, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-vertical-minimum-high-shear, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-horizontal-minimum, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-horizontal-minimum-high-shear, from: families/aci/gfrp-walls.yaml, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-thickness-nonbearing, clause: Table 4.6.1, evidence: published, source: 4eq-2021}
  - {rule: wall-bar-shear, clause: Eq. A-8, evidence: published, source: 4eq-2021}
  - {rule: wall-spacing-limit, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-vertical-spacing, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {rule: wall-vertical-spacing-in-shear, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {check: minimum-thickness/wall, clause: 4.6.1, evidence: published, source: 4eq-2021}
  - {check: eccentricity, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {check: axial-compression/wall, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {check: minimum-reinforcement/wall, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {check: horizontal-reinforcement, clause: 4.6.2, evidence: published, source: 4eq-2021}
  - {check: maximum-spacing/wall, clause: 4.6.2, evidence: published, source: 4eq-2021}

  - rule: concrete-shear
    from: families/aci/frp-shear.yaml
    id: wall-concrete-shear
    member: wall
    clause: 4.6.2
    evidence: unconfirmed
    source: 4eq-2021
    note: "The manual sends this to ACI 318, whose equation is for steel. The lower strength of ACI 440.1R-15 is taken."
    examples: [{given: {f_c: 4900 psi, h: 10 in, l_w: 125 in, k: 0.1, w_c: 135 pcf, lambda: 1}, expect: 35 kip},
                {given: {f_c: 4900 psi, h: 10 in, l_w: 125 in, k: 0.1, w_c: 134 pcf}, expect: out-of-scope},
                {given: {f_c: 4900 psi, h: 10 in, l_w: 125 in, k: 0.1, lambda: 0.99}, expect: out-of-scope}]
