remove: [tee-effective-inertia]

cite:
  - {check: flexure/beam, from: families/aci/beams.yaml, clause: Eq. 7.2, evidence: published, source: 4eq-2021}
  - {rule: beam-block-depth, from: families/aci/beam-strength.yaml, clause: "7.2", evidence: formula-only, source: 4eq-2021}
  - {rule: beam-block-force, from: families/aci/beam-strength.yaml, clause: "7.2", evidence: formula-only, source: 4eq-2021}
  - {rule: layered-balanced-neutral-axis, from: families/aci/frp-beams.yaml, clause: "7.2", evidence: unconfirmed}
  - {rule: beam-balanced-ratio, from: families/aci/frp-beams.yaml, clause: "7.2", evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: beam-neutral-axis-crushing, from: families/aci/frp-beams.yaml, clause: "7.2", evidence: unconfirmed,
     note: The 4EQ manual calls for strain compatibility where there are several layers.}
  - {rule: beam-neutral-axis-equilibrium, from: families/aci/frp-beams.yaml, document: ACI CODE-440.11-22, clause: 22.3.1.1,
     evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-bar-stress-crushing, from: families/aci/frp-beams.yaml, clause: Eq. 7.2.2c, evidence: formula-only, source: 4eq-2021,
     note: "The 4EQ manual labels it 7.2.1c, and writes it with the depth of the stress block."}
  - {rule: beam-flexural-strength, from: families/aci/frp-beams.yaml, clause: "7.2", evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: equivalent-balance-ratio, from: families/aci/frp-beams.yaml, clause: "7.2", evidence: unconfirmed,
     note: It follows from the balanced ratio and strain compatibility.}
  - {rule: beam-flexure-factor, from: families/aci/frp-beams.yaml, clause: Eq. 7.2.3, evidence: unconfirmed,
     note: The guide's equation is for rectangles with one layer. It is entered with the outermost layer's strain.}
  - {rule: flange-minimum-bars, from: families/aci/frp-beams.yaml, clause: Eq. 7.2.4, evidence: unconfirmed,
     note: "The wider web is taken from ACI 318, which is the safer reading."}

  - rule: crack-control-spacing
    id: beam-crack-control-spacing
    member: beam
    clause: Eq. 7.3.1a
    expr: Min(1.15*E_f*w_max/(f_fs*k_b) - 2.5*c_bar, 0.92*E_f*w_max/(f_fs*k_b))
    evidence: published
    source: 4eq-2021
    examples:
      - {given: {E_f: 7000 ksi, w_max: 0.028 in, f_fs: 14 ksi, c_bar: 2 in}, expect: 6.5 in}
      - {given: {E_f: 7000 ksi, w_max: 0.028 in, f_fs: 14 ksi, c_bar: 0.5 in}, expect: 9.2 in}

  - {check: support-anchorage, from: families/aci/frp-beams.yaml, clause: Eq. 10.3b, evidence: published, source: 4eq-2021,
     note: "All the bars are taken to run to the support, unconfined. The cap on the embedment is taken from ACI 318."}
