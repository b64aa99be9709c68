remove: [legs-far-apart]

rules:
  - id: stirrup-threshold
    defines: V_u_bare
    member: beam
    clause: 9.6.3.1
    text: A beam needs the minimum stirrups where its shear stress is more than φ times the root of the concrete strength.
    expr: phi_v*lambda*root_f_c*b_w*d
    evidence: published
    source: [mento, cirsoc-201-25]
    note: The exemptions for shallow beams and joists are not taken.
    examples: [{given: {f_c: 4900 psi, b: 10 in, d: 20 in}, expect: 10.5 kip}]

cite:
  - {rule: beam-span-ratio, from: families/aci/beams.yaml, clause: Table 9.3.1.1, evidence: published, source: [ospina-gross, cirsoc-201-25]}

  - rule: slab-minimum-thickness
    from: families/aci/one-way-slabs.yaml
    id: beam-minimum-depth
    member: beam
    clause: Table 9.3.1.1
    text: "The tabulated depth is for Grade 60 steel, and is scaled for other grades."
    evidence: published
    source: [ospina-gross, cirsoc-201-25]
    examples: [{given: {l: 20 ft, support: simple, f_y: 80 ksi}, expect: 18 in}]

  - check: minimum-thickness/met
    from: families/aci/one-way-slabs.yaml
    case: beam-met
    title: Minimum depth
    member: beam
    clause: Table 9.3.1.1
    text: A beam at least this deep needs no deflection calculation. One is made all the same.
    evidence: published
    source: cirsoc-201-25

  - {check: minimum-thickness/beam-calculated, from: families/aci/beams.yaml, clause: Table 9.3.1.1, evidence: published,
     source: cirsoc-201-25}
  - {check: minimum-strain, case: beam, member: beam, clause: 9.3.3.1, evidence: unconfirmed}
  - {check: flexure/beam, from: families/aci/beams.yaml, clause: 9.5.1.1, evidence: unconfirmed, source: small-programs}
  - {check: shear/beam, from: families/aci/beams.yaml, clause: 9.5.1.1, evidence: unconfirmed}
  - {rule: beam-minimum-steel, from: families/aci/beams.yaml, clause: 9.6.1.2, evidence: published, source: cirsoc-201-25,
     note: The cap on the yield strength is unconfirmed.}
  - {rule: flange-minimum-steel, from: families/aci/beams.yaml, clause: 9.6.1.2, evidence: unconfirmed,
     note: "The wider web is meant for statically determinate beams. It is taken for all, which is the safer reading."}
  - {check: minimum-reinforcement, from: families/aci/one-way-slabs.yaml, case: beam, member: beam, clause: 9.6.1.2, evidence: published,
     source: cirsoc-201-25, when: A_s >= A_s_min or 4/3*R_req > 1,
     mend: "Provide the minimum area, or a third more than strength needs."}
  - {check: minimum-reinforcement/beam-excess, from: families/aci/beams.yaml, clause: 9.6.1.3, evidence: published, source: cirsoc-201-25}
  - {check: minimum-stirrups/none, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: published, source: [mento, cirsoc-201-25]}
  - {check: minimum-stirrups/area, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: published, source: [mento, cirsoc-201-25]}
  - {rule: minimum-stirrup-area, from: families/aci/beams.yaml, clause: Table 9.6.3.4, evidence: published, source: [structuralcodes, mento]}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The wider spacing that inclined stirrups may have is not taken.}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published,
     source: structuralcodes}
  - {check: stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes}
  - {check: wide-stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The limit at the critical section is applied along the whole span.}
  - {check: support-anchorage, from: families/aci/beams.yaml, clause: 9.7.3.8.3, evidence: formula-only, source: small-programs,
     note: All the bars are taken to run to the support. No increase is taken for a reaction that confines them.}
  - {rule: beam-cover-sheltered, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {rule: beam-cover-unstated, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {rule: beam-cover-exposed-small-bars, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {rule: beam-cover-exposed-large-bars, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {rule: beam-cover-exposed-large-stirrups, from: families/aci/beams.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {check: cover/beam, from: families/aci/beams.yaml, clause: 20.5.1.3.1, evidence: unconfirmed}
  - {rule: beam-crack-control-spacing, from: families/aci/beams.yaml, clause: Table 24.3.2, evidence: published, source: cirsoc-201-25}
  - {check: bar-fit/one-layer, from: families/aci/beams.yaml, clause: 25.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {check: bar-fit/layers, from: families/aci/beams.yaml, clause: 25.2.1, evidence: formula-only, source: cirsoc-201-25}
  - {check: layer-spacing, from: families/aci/beams.yaml, clause: chapter 25, evidence: unconfirmed, note: The figure was not confirmed.}
  - {check: flange-width/span, from: families/aci/beams.yaml, clause: Table 6.3.2.1, evidence: published,
     source: [nscp-calculator, small-programs], note: "The limit is on the clear span, and the span given stands for it."}
  - {check: flange-width/no-span, from: families/aci/beams.yaml, clause: Table 6.3.2.1, evidence: published,
     source: [nscp-calculator, small-programs]}

  - {rule: skin-spacing-limit, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {rule: skin-depth, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/given, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/lacking, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {rule: leg-spacing-limit, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: formula-only, source: mento}
  - {rule: leg-spacing-limit-high-shear, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: formula-only, source: mento}
  - {check: leg-spacing, from: families/aci/beam-webs.yaml, clause: Table 9.7.6.2.2, evidence: formula-only, source: mento}
  - {check: minimum-strain, case: section, member: section, clause: chapters 7 and 9, evidence: unconfirmed}
