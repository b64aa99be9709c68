quantities:
  support: {meaning: Support conditions, choices: [simple, one-end-continuous, both-ends-continuous, cantilever], input: geometry,
      aliases: {simply supported: simple}}
  l: {meaning: Span, kind: span, input: geometry}
  q_SD: {meaning: Superimposed dead load, kind: area-load, input: loads, usual: 0 psf .. 400 psf}
  q_L: {meaning: Live load, kind: area-load, input: loads, usual: 10 psf .. 600 psf}
  sustained_live: {symbol: ψ_sus, meaning: Part of the live load that is sustained, kind: fraction, input: loads, usual: 5 % .. 100 %}
  C_M: {meaning: Divisor of the moment under uniform load, kind: number, possible: 1 .. 50}
  C_V: {meaning: Share of the uniform load that is the greatest shear, kind: factor}

  # Forces that are given must be possible together. The bounds allow 2 % for rounding, and 1.6 is the greatest load factor.
  w_D:
    meaning: Dead load per length
    kind: line-load
    agrees: [{holds: w_D >= 0.98*w_c*A_g, text: It must include the member's own weight}]
  w_L: {meaning: Live load per length, kind: line-load}
  w_u:
    meaning: Factored load per length
    kind: line-load
    agrees:
      - w_u >= w_D + w_L
      - {holds: w_u <= 1.63*(w_D + w_L), text: The dead and live loads cannot cause it. Give the load that causes the rest}
  M_D:
    meaning: Moment from dead load
    kind: moment
    input: loads
    agrees:
      - {holds: 'V_u*l >= 1.96*M_u or (support == "cantilever" and V_u*l >= 0.98*M_u)',
         text: "A moment needs a shear of at least 2 M/l, or M/l in a cantilever. Give the shear `V_u` that goes with it"}
  M_L:
    meaning: Moment from live load
    kind: moment
    input: loads
    agrees:
      - {holds: 'V_u*l >= 1.96*M_u or (support == "cantilever" and V_u*l >= 0.98*M_u)',
         text: "A moment needs a shear of at least 2 M/l, or M/l in a cantilever. Give the shear `V_u` that goes with it"}
  M_u:
    meaning: Factored moment
    kind: moment
    input: loads
    agrees:
      - M_u >= M_s
      - M_u >= M_D + M_L
      - {holds: M_u <= 1.63*M_s,
         text: "The service loads cannot cause it. Give the load that causes the rest, or the service moments `M_D` and `M_L`"}
      - {holds: 'V_u*l >= 1.96*M_u or (support == "cantilever" and V_u*l >= 0.98*M_u)',
         text: "A moment needs a shear of at least 2 M/l, or M/l in a cantilever. Give the shear `V_u` that goes with it"}
  M_s: {meaning: Moment under full service load, kind: moment, input: loads,
      agrees: [M_D <= M_s <= M_u, M_s >= 0.98*(M_D + M_L)]}
  M_sus: {meaning: Moment under sustained load, kind: moment, input: loads, agrees: M_D <= M_sus <= M_s}
  M_a: {meaning: Acting service moment, kind: moment, override: at-most}
  V_D:
    meaning: Shear from dead load
    kind: shear
    input: loads
    agrees:
      - {holds: 'given(M_u) or given(M_D) or given(M_L) or V_D <= 1.02*C_V*w_D*l',
         text: "This shear is more than the loads cause. Give the moments that go with it, or the load itself"}
  V_L:
    meaning: Shear from live load
    kind: shear
    input: loads
    agrees:
      - {holds: 'given(M_u) or given(M_D) or given(M_L) or V_L <= 1.02*C_V*w_L*l',
         text: "This shear is more than the loads cause. Give the moments that go with it, or the load itself"}
  V_u:
    meaning: Factored shear
    kind: shear
    input: loads
    agrees:
      - V_u >= V_D + V_L
      - {holds: 'given(M_u) or given(M_D) or given(M_L) or V_u <= 1.63*(V_D + V_L)',
         text: "This shear is more than the loads cause. Give the moments that go with it, or the load itself"}
