from: families/aci/frp-flexure.yaml

rules:
  - id: environmental-factor
    defines: C_E
    clause: Table 2.6-1
    text: The bars keep 80 % of their strength in sheltered concrete, and 70 % where it meets earth or weather.
    requires: {holds: not given(fiber) or fiber == "glass", text: Only glass fiber is covered}
    table: {by: exposure, rows: {interior: 0.8, exterior: 0.7, cast-against-earth: 0.7}}
    unit: ""
    evidence: published
    source: gridform-2011
    examples:
      - {given: {exposure: interior}, expect: 0.8}
      - {given: {exposure: exterior}, expect: 0.7}
      - {given: {exposure: cast-against-earth}, expect: 0.7}
      - {given: {exposure: exterior, fiber: carbon}, expect: out-of-scope}

cite:
  - {rule: design-strength, from: families/aci/frp-materials.yaml, clause: 2.6.1.2, evidence: published, source: gridform-2011}
  - {rule: rupture-strain, from: families/aci/frp-materials.yaml, clause: 2.6.1.2, evidence: formula-only, source: gridform-2011,
     note: The Gridform manual reduces a tested rupture strain instead. The strength over the modulus is taken here.}
  - {rule: balanced-ratio, clause: Eq. 2-7, evidence: published, source: gridform-2011}
  - {rule: bar-stress-crushing, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: bar-stress-rupture, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: frp-block-depth, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: balanced-neutral-axis, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: flexural-strength-crushing, clause: 2.9.3, evidence: published, source: gridform-2011}

  - rule: flexural-strength-rupture
    clause: 2.9.3
    when: rho_f <= rho_fb
    requires: {holds: rupture_method == "balanced", text: The draft has only the balanced method}
    evidence: published
    source: gridform-2011

  - {rule: flexure-factor-rupture, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: flexure-factor-transition, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: flexure-factor-crushing, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: minimum-bars, clause: 2.9.3, evidence: published, source: gridform-2011}
  - {check: flexure, member: [bridge-deck, one-way-slab, section], clause: 2.9.3, evidence: published, source: gridform-2011}
  - {check: minimum-reinforcement, member: [bridge-deck, one-way-slab], clause: 2.9.3, evidence: published, source: gridform-2011}
  - {rule: shear-factor, from: families/aci/frp-shear.yaml, clause: 2.10.3, evidence: formula-only, source: gridform-2011}

  - rule: concrete-shear
    from: families/aci/frp-shear.yaml
    clause: 2.10.3
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: No reduction for lightweight concrete is known for this equation}
    evidence: unconfirmed
    note: "The draft is thought to write 0.16 in ksi units, which is 1 % more."
    examples: [{given: {f_c: 4900 psi, b: 10 in, d: 10 in, k: 0.2, w_c: 135 pcf}, expect: 7 kip},
                {given: {f_c: 4900 psi, b: 10 in, d: 10 in, k: 0.2, w_c: 134 pcf}, expect: out-of-scope}]

  - {check: shear, from: families/aci/frp-shear.yaml, member: [one-way-slab, section], clause: 2.10.3, evidence: unconfirmed}
  - {rule: deck-punching, from: families/aci/frp-bridge-deck.yaml, clause: 2.10.3, evidence: formula-only, source: gridform-2011,
     note: "The Gridform manual states that it equals the ACI equation. In ksi units it may be 0.32, which is 1 % more."}
  - {check: punching/deck, from: families/aci/frp-bridge-deck.yaml, clause: 2.10.3, evidence: formula-only, source: gridform-2011}
