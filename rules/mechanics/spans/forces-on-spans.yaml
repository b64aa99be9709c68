# Moments, shears and reactions of a beam or a slab on a line of spans.
quantities:
  self_weight: {meaning: The member's own weight is added to the loads, choices: ["yes", "no"],
      aliases: {"true": "yes", "false": "no"}, input: loads, default: "yes", assumed: The loads given leave it out.}
  w_self: {meaning: Own weight per length, kind: line-load, field: yes}
  w_added: {meaning: Uniform dead load besides the weight and the list, kind: line-load, field: yes}
  w_live: {meaning: Uniform live load besides the list, kind: line-load, field: yes}
  x_support: {meaning: Position of the support, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  x_point: {meaning: Least distance from a support to a point load, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  x_left: {symbol: "x_0,left", meaning: From the support to the farthest point of inflection on its left, unit: ft, si: m,
      possible: 0 ft .. 10000 ft, field: yes}
  x_right: {symbol: "x_0,right", meaning: From the support to the farthest point of inflection on its right, unit: ft, si: m,
      possible: 0 ft .. 10000 ft, field: yes}
  l_top_left: {meaning: Length of the top bars to the left of the support, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  l_top_right: {meaning: Length of the top bars to the right of the support, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}
  l_beyond: {meaning: Length of the top bars beyond a point of inflection, kind: length, field: yes}
  R_u: {meaning: Greatest factored reaction, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_u_min: {meaning: "Least factored reaction, uplift negative", unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_D: {meaning: Reaction from dead load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_L: {meaning: Reaction from live load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_Lr: {meaning: Reaction from roof live load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_S: {meaning: Reaction from snow load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_R: {meaning: Reaction from rain load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_W: {meaning: Reaction from wind load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_E: {meaning: Reaction from earthquake load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_H: {meaning: Reaction from earth load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}
  R_F: {meaning: Reaction from fluid load, unit: kip, si: kN, possible: -1e6 kip .. 1e6 kip, field: yes}

rules:
  - id: own-weight
    defines: w_self
    clause: Statics
    evidence: mechanics
    text: The member carries its own weight.
    when: self_weight == "yes"
    expr: w_c*A_g
    examples: [{given: {w_c: 150 pcf, b: 12 in, h: 24 in}, expect: 0.3 kip/ft}]

  - id: no-own-weight
    defines: w_self
    clause: Statics
    evidence: mechanics
    text: The job says that its loads include the member's weight.
    when: self_weight == "no"
    warn: The member's own weight is not added, as the job asks.
    expr: "0"
    examples: [{given: {self_weight: no}, expect: 0 kip/ft}]

  - id: uniform-loads
    defines: w_uniform
    clause: Statics
    evidence: mechanics
    text: These act along the whole length, besides those in the list.
    when: on_spans
    combine: {dead: w_self + w_added, live: w_live}
    examples: [{given: {spans: [20 ft], b: 12 in, h: 24 in, w_c: 150 pcf, w_SD: 0.7 kip/ft, w_L: 2 kip/ft}, expect: 4.4 kip/ft}]

  - id: factored-moment-on-spans
    defines: M_u
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest factored moment of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 220 kip*ft}]

  - id: service-moment-on-spans
    defines: M_s
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest service moment of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: service without earthquake}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 150 kip*ft}]

  - id: sustained-moment-on-spans
    defines: M_sus
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest sustained moment of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: sustained}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], sustained_live: 25 %}, expect: 75 kip*ft}]

  - id: dead-moment-on-spans
    defines: M_D
    exception: yes
    clause: Statics
    evidence: mechanics
    text: The greatest moment of the dead load of this sign.
    when: on_spans
    statics: {effect: moment, sign: moment_sign, under: dead alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 50 kip*ft}]

  - id: support-position
    defines: x_support
    clause: Geometry
    evidence: mechanics
    text: The support lies at the end of the spans before it.
    statics: {effect: position}
    examples: [{given: {spans: [20 ft, 20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 0 ft}]

  - id: point-load-distance
    defines: x_point
    clause: Geometry
    evidence: mechanics
    text: Measured between the load and the center of the support.
    statics: {effect: point-load-distance}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, P: 1 kip, at: 17 ft}]}, expect: 3 ft}]

  - id: inflection-left
    defines: x_left
    clause: Statics
    evidence: mechanics
    text: The factored moment hogs this far from the support, in the worst combination and pattern.
    statics: {effect: hogging-reach-left, under: strength}
    examples: [{given: {spans: [20 ft, 20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}]}, expect: 5 ft}]

  - id: inflection-right
    defines: x_right
    clause: Statics
    evidence: mechanics
    text: The factored moment hogs this far from the support, in the worst combination and pattern.
    statics: {effect: hogging-reach-right, under: strength}
    examples: [{given: {spans: [20 ft, 20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}]}, expect: 5 ft}]

  - id: greatest-reaction
    defines: R_u
    clause: Statics
    evidence: mechanics
    text: The greatest reaction of all the combinations and patterns.
    statics: {effect: reaction, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 44 kip}]

  - id: least-reaction
    defines: R_u_min
    clause: Statics
    evidence: mechanics
    text: The least reaction of all the combinations and patterns.
    statics: {effect: least-reaction, under: strength}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}]}, expect: 9 kip}]

  - id: dead-reaction
    defines: R_D
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: dead alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: live-reaction
    defines: R_L
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: live alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: live, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: roof-live-reaction
    defines: R_Lr
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: roof-live alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: roof-live, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: snow-reaction
    defines: R_S
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: snow alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: snow, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: rain-reaction
    defines: R_R
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: rain alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: rain, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: wind-reaction
    defines: R_W
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: wind alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: wind, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: earthquake-reaction
    defines: R_E
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: earthquake alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: earthquake, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: earth-reaction
    defines: R_H
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: earth alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: earth, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: fluid-reaction
    defines: R_F
    clause: Statics
    evidence: mechanics
    text: Unfactored, upward positive, in the case and pattern that make it greatest.
    statics: {effect: reaction, under: fluid alone}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: fluid, w: 1 kip/ft}]}, expect: 10 kip}]

  - id: no-uniform-loads
    defines: w_uniform
    clause: Definition
    evidence: mechanics
    text: The member is not on a line of spans.
    when: not on_spans
    not_applicable: The member is not on a line of spans
    examples: [{expect: not-applicable}]

checks:
  - id: deep-span
    title: Proportions of the span
    member: [beam, one-way-slab]
    clause: Scope
    evidence: mechanics
    text: The strengths are those of a slender member.
    out_of_scope: A span of at most four times the depth, or an overhang of at most twice, is a deep beam, which is not covered
    examples: [{expect: out-of-scope}]

  - id: point-load-near-support
    title: Point load near a support
    member: [beam, one-way-slab]
    clause: Scope
    evidence: mechanics
    text: The strengths are those of a slender member.
    out_of_scope: >
      A point load within twice the depth of a support makes a deep beam there, which is not covered.
      Design that end by a strut-and-tie model
    examples: [{expect: out-of-scope}]

warnings:
  - id: support-lifts
    when: on_spans and R_u_min < 0
    text: A support is pulled upward in some combination. It is taken to hold the member down, and must be designed for that.
