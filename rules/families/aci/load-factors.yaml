# Factored moments, shears and loads from dead and live load.
rules:
  - id: factored-moment
    defines: M_u
    text: The required strength is the greater of 1.4 D and 1.2 D + 1.6 L.
    expr: Max(1.4*M_D, 1.2*M_D + 1.6*M_L)
    examples:
      - {given: {M_D: 11.654 kip*ft, M_L: 5.0625 kip*ft}, expect: 22.09 kip*ft, source: wwr-vs-gfrp-2026, note: flexural demand}
      - {given: {M_D: 10 kip*ft, M_L: 1 kip*ft}, expect: 14 kip*ft}

  - id: factored-shear
    defines: V_u
    text: The required strength is the greater of 1.4 D and 1.2 D + 1.6 L.
    expr: Max(1.4*V_D, 1.2*V_D + 1.6*V_L)
    examples:
      - {given: {V_D: 10 kip, V_L: 5 kip}, expect: 20 kip}
      - {given: {V_D: 10 kip, V_L: 1 kip}, expect: 14 kip}

  - id: factored-load
    defines: w_u
    text: The required strength is the greater of 1.4 D and 1.2 D + 1.6 L.
    expr: Max(1.4*w_D, 1.2*w_D + 1.6*w_L)
    examples:
      - {given: {w_D: 184.2 lbf/ft, w_L: 80 lbf/ft}, expect: 349 lbf/ft}
      - {given: {w_D: 1 kip/ft, w_L: 0.1 kip/ft}, expect: 1.4 kip/ft}

  - id: midspan-shear
    defines: V_u_end
    member: beam
    text: Factored live load on half of a simple span leaves this shear at midspan.
    expr: 1.6*w_L*l/8
    examples: [{given: {support: simple, w_L: 1 kip/ft, l: 20 ft}, expect: 4 kip}]
