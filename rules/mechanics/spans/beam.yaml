# What is the beam's own, on spans and under forces.
conditions:
  from_forces: given(forces) and not on_spans

contexts:
  positive: {bind: {bending: '"positive"'}}
  negative: {bind: {bending: '"negative"'}, own: [bar, s, n_bars, d_b, A_b, A_f, A_s, rho_f, rho_s, d, d_c, layers, d_i, A_i,
      l_e, bar_position]}
  root: {bind: {bending: '"negative"'}}

amend:
  forces:
    must: [{holds: not on_spans, text: "Give either `forces` from your own analysis, or `loads` on `spans`"}]
    agrees:
      - holds: moment_sign != 0 or M_u == 0 or (V_u > 0 and (not given(l) or V_u*l >= 1.96*M_u or (support == "cantilever" and V_u*l >= 0.98*M_u)))
        text: A moment needs a shear of at least 2 M/l, or M/l in a cantilever. Give a row with the greatest shear `V`
      - holds: moment_sign != 0 or M_u > 0
        text: A beam's shear comes with a moment. Give a row with the greatest moment `M`
      - holds: not given(self_weight) or self_weight == "no"
        text: No weight is added to `forces`. Include it in them, and take `self_weight` out
  M_D:
    must: [{holds: not (given(M_D) and (on_spans or given(forces))), text: "It is worked out. Give the dead load with the other loads or forces"}]

rules:
  - id: bottom-layers-given
    defines: face
    in: positive
    exception: yes
    clause: Definition
    evidence: mechanics
    text: The layers of bottom bars take the sagging moments.
    when: plain_bars == "bottom" and given(layers)
    expr: '"given"'
    examples: [{given: {layers: [{bar: 2 No. 5}]}, expect: given}]

  - id: plain-bars-below-top-layers
    defines: plain_bars
    exception: yes
    clause: Definition
    evidence: mechanics
    text: Bars that are given without a prefix are at the bottom.
    when: given(negative.layers)
    expr: '"bottom"'
    examples: [{given: {support: cantilever, negative.layers: [{bar: 2 No. 5}]}, expect: bottom}]

  - id: top-layers-given
    defines: face
    in: negative
    exception: yes
    clause: Definition
    evidence: mechanics
    text: The layers of top bars take the hogging moments.
    when: given(layers)
    expr: '"given"'
    examples: [{given: {negative.layers: [{bar: 2 No. 5}]}, expect: given}]

  - id: beam-uniform-dead
    defines: w_added
    clause: Definition
    evidence: mechanics
    text: The uniform dead load adds to the list.
    when: given(w_SD) or not given(loads)
    expr: w_SD
    examples: [{given: {w_SD: 1 kip/ft}, expect: 1 kip/ft}]

  - id: beam-no-uniform-dead
    defines: w_added
    clause: Definition
    evidence: mechanics
    text: The list holds all the dead load.
    when: given(loads) and not given(w_SD)
    expr: "0"
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 kip/ft}]

  - id: beam-uniform-live
    defines: w_live
    clause: Definition
    evidence: mechanics
    text: The uniform live load adds to the list.
    when: given(w_L) or not given(loads)
    expr: w_L
    examples: [{given: {w_L: 1 kip/ft}, expect: 1 kip/ft}]

  - id: beam-no-uniform-live
    defines: w_live
    clause: Definition
    evidence: mechanics
    text: The list holds all the live load.
    when: given(loads) and not given(w_L)
    expr: "0"
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 kip/ft}]

  - id: no-bars-no-strength
    defines: phi_M_n
    exception: yes
    clause: Definition
    evidence: mechanics
    text: No bars are given for a moment of this sign, and plain concrete gets no credit.
    when: (on_spans or given(forces)) and face == "none"
    expr: "0"
    examples: [{expect: other-case}]

  - id: beam-shear-on-spans
    defines: V_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored shear where the moment has this sign.
    when: on_spans and shear_at == "support"
    statics: {effect: shear, sign: moment_sign, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 44 kip}]

  - id: beam-shear-at-d-on-spans
    defines: V_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The load within d of a support that presses on the beam goes straight to it.
    when: on_spans and shear_at == "d"
    warn: >
      Shear is taken at d from the support, as chosen. That holds only where the support presses on the end of the beam,
      the load acts on its top, and no point load lies within d.
    statics: {effect: shear, sign: moment_sign, beyond: d, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], shear_at: d, d: 24 in}, expect: 35.2 kip}]

  - id: support-shear-on-spans
    defines: V_u_0
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored shear at a support.
    when: on_spans and shear_at == "d"
    statics: {effect: shear, sign: moment_sign, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], shear_at: d}, expect: 44 kip}]

  - id: close-stirrups-on-spans
    defines: x_wide
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The wider spacing may begin where the shear stays below the design strength at that spacing.
    when: on_spans
    statics: {effect: shear-reach, above: phi_V_c + (phi_V_n - phi_V_c)*stirrup.s/s_wide, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], phi_V_c: 11 kip, phi_V_n: 55 kip, stirrup.s: 4 in, s_wide: 16 in}, expect: 5 ft}]

warnings:
  - id: long-term-under-forces-fails-with-all-live
    when: >
      from_forces and not given(Delta_LT) and (
      (positive.face == "given" and positive.Delta_LT <= Delta_LT_max < positive.Delta_LT_all)
      or (negative.face == "given" and negative.Delta_LT <= Delta_LT_max < negative.Delta_LT_all))
    text: >
      Long-term deflection passes only because the immediate deflection from sustained live load is left out. If that load
      comes after the elements are attached, it fails: check that with `long_term_live: all`.
