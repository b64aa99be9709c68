# A span of a continuous slab. The edition supplies the coefficients, and the span l_M with their limits of validity.
rules:
  - id: slab-clear-span
    defines: l_n
    member: one-way-slab
    clause: Geometry
    text: No clear span is given, so the whole span is taken. That gives the greater moments.
    expr: l
    examples: [{given: {l: 15 ft}, expect: 15 ft}]

  - id: positive-dead-moment
    defines: M_D
    member: one-way-slab
    in: positive
    clause: Statics
    text: The moment within the span, by its coefficient.
    expr: w_D*l_M**2/C_M
    examples: [{given: {w_D: 0.2 kip/ft, positive.l_M: 20 ft, positive.C_M: 10}, expect: 8 kip*ft}]

  - id: positive-live-moment
    defines: M_L
    member: one-way-slab
    in: positive
    clause: Statics
    text: The moment within the span, by its coefficient.
    expr: w_L*l_M**2/C_M
    examples: [{given: {w_L: 0.2 kip/ft, positive.l_M: 20 ft, positive.C_M: 10}, expect: 8 kip*ft}]

  - id: negative-dead-moment
    defines: M_D
    member: one-way-slab
    in: negative
    clause: Statics
    text: The moment at the face of the support, by its coefficient.
    expr: w_D*l_M**2/C_M
    examples: [{given: {w_D: 0.2 kip/ft, negative.l_M: 20 ft, negative.C_M: 10}, expect: 8 kip*ft}]

  - id: negative-live-moment
    defines: M_L
    member: one-way-slab
    in: negative
    clause: Statics
    text: The moment at the face of the support, by its coefficient.
    expr: w_L*l_M**2/C_M
    examples: [{given: {w_L: 0.2 kip/ft, negative.l_M: 20 ft, negative.C_M: 10}, expect: 8 kip*ft}]

  - id: positive-dead-shear
    defines: V_D
    member: one-way-slab
    in: positive
    clause: Statics
    text: The shear that the section with the bottom bars must carry, by its coefficient on the clear span.
    expr: C_V*w_D*positive.l_M
    examples: [{given: {w_D: 0.2 kip/ft, positive.l_M: 20 ft, positive.C_V: 0.5}, expect: 2 kip}]

  - id: positive-live-shear
    defines: V_L
    member: one-way-slab
    in: positive
    clause: Statics
    text: The shear that the section with the bottom bars must carry, by its coefficient on the clear span.
    expr: C_V*w_L*positive.l_M
    examples: [{given: {w_L: 0.2 kip/ft, positive.l_M: 20 ft, positive.C_V: 0.5}, expect: 2 kip}]

  - id: negative-dead-shear
    defines: V_D
    member: one-way-slab
    in: negative
    clause: Statics
    text: The shear at the face of the support, by its coefficient on the clear span.
    expr: C_V*w_D*positive.l_M
    examples: [{given: {w_D: 0.2 kip/ft, positive.l_M: 20 ft, negative.C_V: 0.5}, expect: 2 kip}]

  - id: negative-live-shear
    defines: V_L
    member: one-way-slab
    in: negative
    clause: Statics
    text: The shear at the face of the support, by its coefficient on the clear span.
    expr: C_V*w_L*positive.l_M
    examples: [{given: {w_L: 0.2 kip/ft, positive.l_M: 20 ft, negative.C_V: 0.5}, expect: 2 kip}]

  - id: statical-moment
    defines: M_o
    member: one-way-slab
    clause: Statics
    text: The moment that the clear span would carry if it were simply supported.
    expr: (w_D + w_L)*l_n**2/8
    examples: [{given: {w_D: 0.15 kip/ft, w_L: 0.05 kip/ft, l_n: 20 ft}, expect: 10 kip*ft}]

  - id: continuous-deflection-factor
    defines: K_1
    member: one-way-slab
    in: positive
    clause: Elastic beam
    text: The end moments, which are the statical moment less that at midspan, reduce the deflection of a simple span.
    requires:
      - holds: is_continuous
        text: This factor is for continuous spans
      - {holds: M_o <= 3*M_s, text: The midspan moment may be no less than that of a span with both ends fixed}
    expr: 1.2 - 0.2*M_o/M_s
    source: ospina-gross
    note: The factors 0.8 and 0.6 are for fully fixed ends. With the moment coefficients they would give too little deflection.
    examples:
      - {given: {support: one-end-continuous, M_o: 11 kip*ft, positive.M_s: 8 kip*ft}, expect: 0.925}
      - {given: {support: both-ends-continuous, M_o: 24 kip*ft, positive.M_s: 8 kip*ft}, expect: 0.6}
      - {given: {support: both-ends-continuous, M_o: 24.2 kip*ft, positive.M_s: 8 kip*ft}, expect: out-of-scope}
