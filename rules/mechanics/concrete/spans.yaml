# One span under uniform load. Editions add the coefficients for continuous spans.
rules:
  - id: moment-divisor
    defines: C_M
    clause: Statics
    text: Under uniform load the greatest moment is w l²/8 in a simple span, and w l²/2 at the root of a cantilever.
    table: {by: support, rows: {simple: 8, cantilever: 2}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 8}
      - {given: {support: cantilever}, expect: 2}

  - id: shear-share
    defines: C_V
    clause: Statics
    text: Each end of a simple span carries half the load, and the root of a cantilever all of it.
    table: {by: support, rows: {simple: 0.5, cantilever: 1}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 0.5}
      - {given: {support: cantilever}, expect: 1}

  - id: dead-moment
    defines: M_D
    clause: Statics
    text: The greatest moment under uniform load.
    expr: w_D*l**2/C_M
    examples: [{given: {w_D: 0.2 kip/ft, l: 20 ft, C_M: 8}, expect: 10 kip*ft}]

  - id: live-moment
    defines: M_L
    clause: Statics
    text: The greatest moment under uniform load.
    expr: w_L*l**2/C_M
    examples: [{given: {w_L: 0.1 kip/ft, l: 6 ft, C_M: 2}, expect: 1.8 kip*ft}]

  - id: dead-shear
    defines: V_D
    clause: Statics
    text: The shear is taken at the support, not at a distance d from it.
    expr: C_V*w_D*l
    examples: [{given: {w_D: 0.2 kip/ft, l: 20 ft, C_V: 0.5}, expect: 2 kip}]

  - id: live-shear
    defines: V_L
    clause: Statics
    text: The shear is taken at the support, not at a distance d from it.
    expr: C_V*w_L*l
    examples: [{given: {w_L: 0.1 kip/ft, l: 6 ft, C_V: 1}, expect: 0.6 kip}]

  - id: service-moment
    defines: M_s
    clause: Statics
    text: Service load is dead plus live load, unfactored.
    worst: {under: service, dead: M_D, live: M_L, otherwise: M_D + M_L}
    examples: [{given: {M_D: 11.65 kip*ft, M_L: 5.06 kip*ft}, expect: 16.71 kip*ft}]

  - id: sustained-moment
    defines: M_sus
    clause: Statics
    text: Sustained load is the dead load and the lasting part of the live load.
    worst: {under: sustained, dead: M_D, live: M_L, otherwise: M_D + sustained_live*M_L}
    examples: [{given: {M_D: 10 kip*ft, M_L: 5 kip*ft, sustained_live: 20 %}, expect: 11 kip*ft}]

  - id: applied-moment
    defines: M_a
    clause: Definition
    text: Where no load level is named, the full service load is meant.
    expr: M_s
    examples: [{given: {M_s: 2 kip*ft}, expect: 2 kip*ft}]
