cite:
  - {rule: beam-span-ratio, from: families/aci/beams.yaml, clause: Table 9.3.1.1, evidence: formula-only, source: ospina-gross}
  - {rule: beam-minimum-steel, from: families/aci/beams.yaml, clause: 9.6.1.2, evidence: published, source: kodestruct,
     note: The cap on the yield strength is unconfirmed.}
  - {rule: flange-minimum-steel, from: families/aci/beams.yaml, clause: 9.6.1.2, evidence: unconfirmed,
     note: "The wider web is meant for statically determinate beams. It is taken for all, which is the safer reading."}
  - {rule: stirrup-threshold, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: published, source: [mento, nscp-calculator],
     note: The exemptions for shallow beams and joists are not taken.}
  - {rule: minimum-stirrup-area, from: families/aci/beams.yaml, clause: Table 9.6.3.3, evidence: published,
     source: [structuralcodes, mento, nscp-calculator]}
  - {rule: stirrup-spacing-limit, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The wider spacing that inclined stirrups may have is not taken.}
  - {rule: stirrup-spacing-limit-high-shear, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published,
     source: structuralcodes}
  - {rule: beam-cover-sheltered, from: families/aci/beams.yaml, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-unstated, from: families/aci/beams.yaml, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-exposed-small-bars, from: families/aci/beams.yaml, clause: Table 20.6.1.3.1, evidence: formula-only,
     source: nscp-calculator}
  - {rule: beam-cover-exposed-large-bars, from: families/aci/beams.yaml, clause: Table 20.6.1.3.1, evidence: formula-only,
     source: nscp-calculator, note: "Bars in layers are held to the cover for large bars, whatever their size."}
  - {rule: beam-cover-exposed-large-stirrups, from: families/aci/beams.yaml, clause: Table 20.6.1.3.1, evidence: formula-only,
     source: nscp-calculator}
  - {check: flange-width/span, from: families/aci/beams.yaml, clause: Table 6.3.2.1, evidence: published,
     source: [nscp-calculator, small-programs], note: "The limit is on the clear span, and the span given stands for it."}
  - {check: flange-width/no-span, from: families/aci/beams.yaml, clause: Table 6.3.2.1, evidence: published,
     source: [nscp-calculator, small-programs]}
  - {check: flexure/beam, from: families/aci/beams.yaml, clause: 9.5.1.1, evidence: unconfirmed}
  - {check: shear/beam, from: families/aci/beams.yaml, clause: 9.5.1.1, evidence: unconfirmed}
  - {check: minimum-stirrups/none, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: published, source: [mento, nscp-calculator]}
  - {check: minimum-stirrups/area, from: families/aci/beams.yaml, clause: 9.6.3.1, evidence: published, source: [mento, nscp-calculator]}
  - {check: stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes}
  - {check: wide-stirrup-spacing, from: families/aci/beams.yaml, clause: Table 9.7.6.2.2, evidence: published, source: structuralcodes,
     note: The limit at the critical section is applied along the whole span.}
  - {check: cover/beam, from: families/aci/beams.yaml, clause: 20.6.1.3.1, evidence: unconfirmed}
  - {check: bar-fit/one-layer, from: families/aci/beams.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {check: bar-fit/layers, from: families/aci/beams.yaml, clause: 25.2.1, evidence: unconfirmed}
  - {check: layer-spacing, from: families/aci/beams.yaml, clause: chapter 25, evidence: unconfirmed, note: The figure was not confirmed.}
  - {check: support-anchorage, from: families/aci/beams.yaml, clause: chapter 9, evidence: unconfirmed,
     note: All the bars are taken to run to the support. No increase is taken for a reaction that confines them.}

  - rule: slab-minimum-thickness
    from: families/aci/one-way-slabs.yaml
    id: beam-minimum-depth
    member: beam
    clause: Table 9.3.1.1
    text: "The tabulated depth is for Grade 60 steel, and is scaled for other grades."
    evidence: formula-only
    source: ospina-gross
    examples: [{given: {l: 20 ft, support: simple, f_y: 80 ksi}, expect: 18 in}]

  - check: minimum-thickness/met
    from: families/aci/one-way-slabs.yaml
    case: beam-met
    title: Minimum depth
    member: beam
    clause: Table 9.3.1.1
    text: A beam at least this deep needs no deflection calculation. One is made all the same.
    evidence: formula-only
    source: ospina-gross

  - {check: minimum-thickness/beam-calculated, from: families/aci/beams.yaml, clause: Table 9.3.1.1, evidence: formula-only,
     source: ospina-gross}
  - {check: minimum-strain, case: beam, member: beam, clause: 9.3.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: minimum-reinforcement, from: families/aci/one-way-slabs.yaml, case: beam, member: beam, clause: 9.6.1.2, evidence: published,
     source: kodestruct, when: A_s >= A_s_min or 4/3*R_req > 1,
     mend: "Provide the minimum area, or a third more than strength needs."}
  - {check: minimum-reinforcement/beam-excess, from: families/aci/beams.yaml, clause: 9.6.1.3, evidence: published, source: kodestruct}
  - {rule: beam-crack-control-spacing, from: families/aci/beams.yaml, clause: Table 24.3.2, evidence: formula-only, source: cirsoc-201-25}

  - {rule: skin-spacing-limit, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {rule: skin-depth, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/given, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/lacking, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: minimum-strain, case: section, member: section, clause: chapters 7 and 9, evidence: unconfirmed}

warnings:
  - id: beam-needs-skin-bars
    member: beam
    when: h > h_skin and given(skin.s)
    text: The skin bars must run on both side faces, over half the depth from the tension face.
