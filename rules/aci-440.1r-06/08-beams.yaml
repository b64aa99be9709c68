from: families/aci/frp-beams.yaml

rules:
  - id: tee-effective-inertia
    defines: I_e
    member: beam
    exception: yes
    clause: Eq. 8-13a
    text: A wide flange can make the reduced gross inertia less than the cracked one, so that more load would stiffen the beam.
    when: shape == "tee" and M_a >= M_cr and beta_d*I_g < I_cr
    out_of_scope: The equation gives this T section less than its cracked inertia. Give Delta_L and Delta_LT from your own analysis
    evidence: unconfirmed
    examples:
      - {given: {shape: tee, M_a: 20 kip*ft, M_cr: 10 kip*ft, beta_d: 0.1, I_g: 1000 in^4, I_cr: 101 in^4}, expect: out-of-scope}
      - {given: {shape: tee, M_a: 20 kip*ft, M_cr: 10 kip*ft, beta_d: 0.1, I_g: 1000 in^4, I_cr: 100 in^4}, expect: other-case}

  - id: skin-spacing-limit
    defines: s_skin_max
    member: beam
    clause: Eq. 8-9
    text: >
      Skin bars run on both side faces over half the depth, from the tension face. At this spacing, a crack between them
      reaches its limit under the strain of the main bars.
    expr: 2*sqrt(Max((w_max*E_f/(2*f_fs*k_b))**2 - (c_side + skin.d_b/2)**2, 0))
    evidence: unconfirmed
    note: This is the equation for the crack width, solved for the spacing.
    examples:
      - {given: {w_max: 0.028 in, E_f: 7000 ksi, f_fs: 14 ksi, c_side: 2.5 in, skin.d_b: 1 in}, expect: 8 in}
      - {given: {w_max: 0.028 in, E_f: 7000 ksi, f_fs: 14 ksi, c_side: 4 in, skin.d_b: 1.6 in}, expect: 2.8 in}

cite:
  - {rule: layered-balanced-neutral-axis, clause: "8.2", evidence: unconfirmed}
  - {rule: beam-balanced-ratio, clause: "8.2", evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: beam-neutral-axis-crushing, clause: "8.2", evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: beam-neutral-axis-equilibrium, document: ACI CODE-440.11-22, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: beam-bar-stress-crushing, clause: "8.2", evidence: formula-only, source: 4eq-2021}
  - {rule: beam-flexural-strength, clause: "8.2", evidence: unconfirmed,
     note: It follows from equilibrium and strain compatibility with the stress block.}
  - {rule: equivalent-balance-ratio, clause: "8.2", evidence: unconfirmed, note: It follows from the balanced ratio and strain compatibility.}
  - {rule: beam-flexure-factor, clause: Eq. 8-7, evidence: unconfirmed,
     note: The guide's equation is for rectangles with one layer. It is entered with the outermost layer's strain.}
  - {rule: flange-minimum-bars, clause: Eq. 8-8, evidence: unconfirmed,
     note: "The wider web is taken from ACI 318, which is the safer reading."}
  - {rule: beam-block-depth, from: families/aci/beam-strength.yaml, clause: "8.2", evidence: formula-only, source: gridform-2011}
  - {rule: beam-block-force, from: families/aci/beam-strength.yaml, clause: "8.2", evidence: formula-only, source: gridform-2011}
  - {check: flexure/beam, from: families/aci/beams.yaml, clause: "8.2", evidence: formula-only, source: gridform-2011}
  - {check: support-anchorage, clause: chapter 11, evidence: unconfirmed,
     note: All the bars are taken to run to the support. No increase is taken for a reaction that confines them.}
