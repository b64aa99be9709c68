remove: [legs-far-apart]

rules:
  - id: beam-minimum-bars
    defines: A_f_min
    member: beam
    clause: 9.6.1.2
    text: The bars must keep the beam from failing as soon as it cracks.
    expr: Max(4.9*sqrt(f_c*psi), 330*psi)*b_w*d/f_fu
    evidence: unconfirmed
    note: The formula is that of the ACI 440.1R guides.
    examples:
      - {given: {f_c: 4000 psi, b: 10 in, d: 20 in, f_fu: 100 ksi}, expect: 0.66 in^2}
      - {given: {f_c: 6400 psi, b: 10 in, d: 20 in, f_fu: 100 ksi}, expect: 0.784 in^2}

  - id: stirrup-threshold
    defines: V_u_bare
    member: beam
    clause: 9.6.3.1
    text: A beam needs the minimum stirrups where the shear is more than half the concrete's design strength, taken with no floor or size factor.
    expr: phi_v*2.5*k*root_f_c*b_w*d
    evidence: unconfirmed
    note: The exemptions for shallow beams and joists are not taken.
    examples: [{given: {k: 0.2, f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 5.25 kip}]

  - id: minimum-stirrup-area
    defines: A_fv_min
    member: beam
    clause: 9.6.3.4
    text: The minimum stirrups keep the beam from failing as soon as a diagonal crack forms.
    expr: Max(0.75*sqrt(f_c*psi), 50*psi)*b_w*stirrup.s/stirrup.f_fv
    evidence: unconfirmed
    note: The 4EQ manual has both terms, as its equations A-5 and A-6.
    examples:
      - {given: {f_c: 4000 psi, b: 12 in, stirrup.s: 10 in, f_fv: 30 ksi}, expect: 0.2 in^2}
      - {given: {f_c: 6400 psi, b: 12 in, stirrup.s: 10 in, f_fv: 30 ksi}, expect: 0.24 in^2}

  - id: skin-depth
    defines: h_skin
    member: beam
    clause: 9.7.2.3
    text: A beam deeper than 18 in. needs skin bars.
    expr: 18*inch
    evidence: unconfirmed
    examples: [{expect: 18 in}]

checks:
  - id: skin-spacing
    case: required
    title: Skin bars
    member: beam
    detailing: yes
    clause: 9.7.2.3
    text: The depth that calls for skin bars is not confirmed, so up to 36 in. their lack does not stop a pass.
    when: h <= 36*inch and not given(skin.s)
    not_applicable: Skin bars are required on the drawings. None are given, so their spacing is not checked
    evidence: unconfirmed
    examples:
      - {given: {h: 36 in}, expect: not-applicable}
      - {given: {h: 36.1 in}, expect: other-case}

warnings:
  - id: beam-needs-skin-bars
    member: beam
    when: h_skin < h <= 36*inch and not given(skin.s)
    text: >
      Provide skin bars on both side faces, over half the depth from the tension face: this code is understood to need them
      in a beam deeper than 18 in. Give `skin.bar` to have their spacing checked.

cite:
  - {check: flexure/beam, from: families/aci/beams.yaml, clause: "9.5", evidence: unconfirmed}
  - {check: shear/beam, from: families/aci/beams.yaml, clause: "9.5", evidence: unconfirmed}
  - {rule: flange-minimum-bars, from: families/aci/frp-beams.yaml, clause: 9.6.1.2, evidence: unconfirmed,
     note: "The wider web is taken from ACI 318, which is the safer reading."}
  - {check: minimum-reinforcement, from: families/aci/frp-flexure.yaml, case: beam, member: beam, clause: 9.6.1.2, evidence: unconfirmed,
     when: A_f >= A_f_min or 4/3*R_req > 1, mend: "Provide the minimum area, or a third more than strength needs."}
  - {check: minimum-reinforcement/beam-excess, from: families/aci/frp-beams.yaml, clause: 9.6.1.3, evidence: unconfirmed}
  - {check: minimum-stirrups/none, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: unconfirmed}
  - {check: minimum-stirrups/area, from: families/aci/frp-stirrups.yaml, clause: 9.6.3.1, evidence: unconfirmed}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {check: stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {check: wide-stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed,
     note: The limit at the critical section is applied along the whole span.}
  - {check: support-anchorage, from: families/aci/frp-beams.yaml, clause: chapter 9, evidence: unconfirmed,
     note: "The form of the ACI 440.1R guides is taken, which is safer than that of ACI 318. All the bars are taken to run to the support."}
  - {rule: beam-cover-sheltered, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: beam-cover-unstated, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: beam-cover-exposed-small-bars, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: beam-cover-exposed-large-bars, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {rule: beam-cover-exposed-large-stirrups, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: cover/beam, from: families/aci/beams.yaml, clause: 20.5.1.3.1, evidence: unconfirmed}

  - rule: crack-control-spacing
    id: beam-crack-control-spacing
    member: beam
    clause: 24.3.2
    expr: Min(0.032*inch*E_f/(f_fs*k_b) - 2.5*c_bar, 0.026*inch*E_f/(f_fs*k_b))
    evidence: published
    source: hussain-2023
    examples:
      - {given: {E_f: 8700 ksi, f_fs: 19.2 ksi, c_bar: 0.75 in}, expect: 9.82 in, source: hussain-2023, note: bar spacing of slab F-15}
      - {given: {E_f: 8700 ksi, f_fs: 25.42 ksi, c_bar: 1.75 in}, expect: 4.75 in}

  - {check: bar-fit/one-layer, from: families/aci/beams.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {check: bar-fit/layers, from: families/aci/beams.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {check: layer-spacing, from: families/aci/beams.yaml, clause: chapter 25, evidence: unconfirmed}
  - {rule: stirrup-tail-length, from: families/aci/frp-stirrups.yaml, clause: chapter 25, evidence: unconfirmed,
     note: The length is that of the ACI 440.1R guides.}
  - {check: stirrup-tail, from: families/aci/frp-stirrups.yaml, clause: chapter 25, evidence: unconfirmed}
  - {check: stirrup-bend, from: families/aci/frp-stirrups.yaml, clause: chapter 25, evidence: unconfirmed,
     note: The radius is that of the ACI 440.1R guides.}
  - {check: flange-width/span, from: families/aci/beams.yaml, clause: "6.3", evidence: unconfirmed,
     note: "The limit is on the clear span, and the span given stands for it."}
  - {check: flange-width/no-span, from: families/aci/beams.yaml, clause: "6.3", evidence: unconfirmed}
  - {check: bar-modulus, case: member, member: [beam, column, footing, wall], clause: chapter 1, evidence: formula-only,
     source: ufc-3-301-01, requires: {holds: not given(fiber) or fiber == "glass", text: Only glass fiber bars are covered},
     examples: [{given: {E_f: 8700 ksi}, expect: 0.747}, {given: {E_f: 20000 ksi, fiber: carbon}, expect: out-of-scope}]}

  - {rule: leg-spacing-limit, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {rule: leg-spacing-limit-high-shear, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {check: leg-spacing, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: unconfirmed}
  - {rule: skin-spacing-limit, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/lacking, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/given, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed,
     note: They are taken to have the stress of the main bars.}
