# Ordinates for the diagrams of one span under uniform load, at the fraction `along_span` of it from a support.
quantities:
  along_span: {meaning: Fraction of the span, kind: fraction, field: yes}
  M_u_x: {meaning: "Factored moment along the span, sagging positive", unit: kip*ft, si: kN*m,
      possible: -1e7 kip*ft .. 1e7 kip*ft, field: yes}
  Delta_shape: {meaning: Deflection along the span as a fraction of the greatest, kind: number, field: yes}
  x_change: {meaning: Distance from the support at which the close stirrups end, unit: ft, si: m, possible: 0 ft .. 10000 ft, field: yes}

rules:
  - id: moment-along-simple-span
    defines: M_u_x
    clause: Statics
    evidence: mechanics
    text: Under uniform load the moment is a parabola.
    when: support != "cantilever"
    requires: {holds: not (given(M_D) or given(M_L) or given(M_u) or given(forces)), text: The load may not be uniform}
    expr: 4*M_u*along_span*(1 - along_span)
    examples: [{given: {support: simple, along_span: 25 %, w_u: 1 kip/ft, l: 20 ft}, expect: 37.5 kip*ft}]

  - id: moment-along-cantilever
    defines: M_u_x
    clause: Statics
    evidence: mechanics
    text: Under uniform load the moment grows with the square of the distance from the tip.
    when: support == "cantilever"
    requires: {holds: not (given(M_D) or given(M_L) or given(M_u) or given(forces)), text: The load may not be uniform}
    expr: -M_u*(1 - along_span)**2
    examples: [{given: {support: cantilever, along_span: 25 %, w_u: 1 kip/ft, l: 8 ft}, expect: -18 kip*ft}]

  - id: shape-of-simple-span
    defines: Delta_shape
    clause: Elastic beam
    evidence: mechanics
    text: The elastic curve under uniform load.
    when: support != "cantilever"
    expr: 16*(along_span - 2*along_span**3 + along_span**4)/5
    examples: [{given: {support: simple, along_span: 25 %}, expect: 0.7125}]

  - id: shape-of-cantilever
    defines: Delta_shape
    clause: Elastic beam
    evidence: mechanics
    text: The elastic curve under uniform load.
    when: support == "cantilever"
    expr: (6*along_span**2 - 4*along_span**3 + along_span**4)/3
    examples: [{given: {support: cantilever, along_span: 25 %}, expect: 0.10547},
               {given: {support: cantilever, along_span: 75 %}, expect: 0.66797}]

  - id: end-of-close-stirrups
    defines: x_change
    clause: Definition
    evidence: mechanics
    text: The close stirrups run until the wider spacing may begin, or until none are needed.
    expr: Min(x_wide, x_m)
    examples:
      - {given: {x_wide: 3 ft, x_m: 7 ft}, expect: 3 ft}
      - {given: {x_wide: 8 ft, x_m: 7 ft}, expect: 7 ft}
