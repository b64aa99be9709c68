# Layers and T sections by strain compatibility, and the strength of stirrups.
from: families/aci/frp-beams.yaml

rules:
  - id: guaranteed-bend-strength
    defines: f_fb_star
    member: beam
    document: ASTM D7957
    clause: property limits
    text: The bent part of a conforming bar has at least 60 % of the straight bar's least guaranteed force.
    when: given(product) and product == "astm-d7957"
    expr: 0.60*F_fu_star/A_b
    evidence: formula-only
    source: ufc-3-301-01
    examples: [{given: {product: astm-d7957, bar: No. 3}, expect: 72 ksi}]

  - id: bend-strength
    defines: f_fb
    member: beam
    clause: 20.2.2.4
    text: The guaranteed strength of the bend, from tests, is reduced for long-term exposure.
    expr: C_E*f_fb_star
    evidence: unconfirmed
    examples: [{given: {f_fb_star: 72 ksi}, expect: 61.2 ksi}]

  - id: stirrup-stress
    defines: f_fv
    member: beam
    clause: 20.2.2.6
    text: The stirrups' strain is held to 0.005 to keep cracks narrow, and their stress to the strength of the bend.
    expr: Min(0.005*E_f, f_fb)
    evidence: unconfirmed
    note: The ACI 440.1R guides allow a strain of 0.004.
    examples:
      - {given: {E_f: 6500 ksi, f_fb: 61.2 ksi}, expect: 32.5 ksi}
      - {given: {E_f: 9000 ksi, f_fb: 40 ksi}, expect: 40 ksi}

  - id: other-stirrup-strength
    defines: V_f
    member: beam
    clause: 22.5.8.5.3
    text: Only stirrups that stand square to the axis of the beam are covered.
    when: stirrups in ("inclined", "spiral")
    out_of_scope: No provision is known for inclined stirrups or spirals
    evidence: unconfirmed
    examples: [{given: {stirrups: spiral}, expect: out-of-scope}]

  - id: no-size-effect
    defines: lambda_s
    member: beam
    exception: yes
    clause: 22.5.5.1.3
    text: With the minimum stirrups there is no size effect.
    when: minimum_stirrups == "provided"
    expr: "1.0"
    evidence: unconfirmed
    examples: [{given: {minimum_stirrups: provided}, expect: 1}]

  - id: section-shear-limit
    defines: V_u_max
    member: beam
    clause: 22.5.1.2
    text: However many stirrups there are, the web must not crush.
    expr: phi_v*0.2*f_c*b_w*d
    evidence: unconfirmed
    note: The figures were not confirmed.
    examples: [{given: {f_c: 5000 psi, b: 10 in, d: 20 in}, expect: 150 kip}]

cite:
  - {rule: beam-block-depth, from: families/aci/beam-strength.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-block-force, from: families/aci/beam-strength.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: layered-balanced-neutral-axis, clause: R22.3.1.1, evidence: unconfirmed}
  - {rule: beam-balanced-ratio, clause: 22.2.2, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: beam-neutral-axis-crushing, clause: 22.2.2, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: beam-neutral-axis-equilibrium, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-bar-stress-crushing, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-flexural-strength, clause: 22.3.1.1, evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: vertical-stirrup-strength, from: families/aci/frp-stirrups.yaml, clause: 22.5.8.5.3, evidence: unconfirmed}
  - {rule: no-stirrup-strength, from: families/aci/frp-stirrups.yaml, clause: 22.5.1.1, evidence: published, source: hussain-2023}
  - {rule: required-stirrups, from: families/aci/frp-stirrups.yaml, clause: 22.5.8.1, evidence: unconfirmed}
  - {check: shear-section, from: families/aci/beam-strength.yaml, clause: 22.5.1.2, evidence: unconfirmed}
