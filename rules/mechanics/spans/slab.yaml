# What is the slab's own, on spans.
amend:
  M_D: {must: [{holds: not (given(M_D) and on_spans), text: "It is worked out. Give the dead load with the other loads"}]}
  P: {per_length: b, carried_by: width}
  M: {per_length: b, carried_by: width}
  width: {meaning: Width of slab that carries a point load,
      must: [{holds: given(P) or given(M), text: "On a slab, `q` acts on the whole strip, and `width` goes with `P` or `M`"}]}

rules:
  - id: slab-load-width
    defines: b_load
    in: load
    clause: Definition
    evidence: mechanics
    text: A load per area acts on the strip.
    member: one-way-slab
    expr: b
    examples: [{given: {b: 12 in}, expect: 1 ft}]

  - id: slab-share-of-point-load
    defines: P_1
    in: load
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The strip takes its share of what the width carries.
    when: given(P) and given(width)
    expr: P*b/width
    examples: [{given: {load.P: 8 kip, load.width: 4 ft, b: 12 in}, expect: 2 kip}]

  - id: slab-share-of-couple
    defines: M_1
    in: load
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The strip takes its share of what the width carries.
    when: given(M) and given(width)
    expr: M*b/width
    examples: [{given: {load.M: 8 kip*ft, load.width: 4 ft, b: 12 in}, expect: 2 kip*ft}]

  - id: slab-uniform-dead
    defines: w_added
    clause: Definition
    evidence: mechanics
    text: The uniform dead load adds to the list.
    when: given(q_SD) or not given(loads)
    expr: q_SD*b
    examples: [{given: {q_SD: 50 psf, b: 12 in}, expect: 50 lbf/ft}]

  - id: slab-no-uniform-dead
    defines: w_added
    clause: Definition
    evidence: mechanics
    text: The list holds all the dead load.
    when: given(loads) and not given(q_SD)
    expr: "0"
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 kip/ft}]

  - id: slab-uniform-live
    defines: w_live
    clause: Definition
    evidence: mechanics
    text: The uniform live load adds to the list.
    when: given(q_L) or given(w_L) or not given(loads)
    expr: w_L
    examples: [{given: {q_L: 50 psf, b: 12 in}, expect: 50 lbf/ft}]

  - id: slab-no-uniform-live
    defines: w_live
    clause: Definition
    evidence: mechanics
    text: The list holds all the live load.
    when: given(loads) and not (given(q_L) or given(w_L))
    expr: "0"
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 kip/ft}]

  - id: no-bars-no-strength
    defines: phi_M_n
    exception: yes
    clause: Definition
    evidence: mechanics
    text: No bars are given for a moment of this sign, and plain concrete gets no credit.
    when: on_spans and face == "none"
    expr: "0"
    examples: [{expect: other-case}]

  - id: slab-shear-on-spans
    defines: V_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored shear where the moment has this sign.
    when: on_spans
    statics: {effect: shear, sign: moment_sign, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 44 kip}]

  - id: positive-dead-moment-on-spans
    defines: M_D
    in: positive
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest moment of the dead load of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: dead alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 50 kip*ft}]

  - id: negative-dead-moment-on-spans
    defines: M_D
    in: negative
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest moment of the dead load of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: dead alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 kip*ft}]
