# The load combinations, and the factored effects of dead and live load that follow from them.
rules:
  - id: strength-combinations
    defines: strength
    text: The required strength is the worst of these combinations, each with and without each load but the dead load.
    combinations:
      - 1.4D + 1.4F + 1.6H
      - 1.2D + 1.2F + 1.6L + 1.6H + 0.5(Lr or S or R)
      - 1.2D + 1.2F + 1.6(Lr or S or R) + (1.0L or 0.5W) + 1.6H
      - 1.2D + 1.2F + 1.0W + 1.0L + 0.5(Lr or S or R) + 1.6H
      - 1.2D + 1.2F + 1.0E + 1.0L + 0.2S + 1.6H
      - 0.9D + 1.2F + 1.0W + 1.6H
      - 0.9D + 1.2F + 1.0E + 1.6H
    governs: [M_u, V_u, w_u, P_u]
    examples: [{expect: 7}]

  - id: service-combinations
    defines: service
    text: Service load is the worst of the allowable-stress combinations, each with and without each load but the dead load.
    combinations:
      - D + L + H + F
      - D + (Lr or S or R) + H + F
      - D + 0.75L + 0.75(Lr or S or R) + H + F
      - D + (0.6W or 0.7E) + H + F
      - D + 0.75L + 0.45W + 0.75(Lr or S or R) + H + F
      - D + 0.75L + 0.525E + 0.75S + H + F
      - 0.6D + (0.6W or 0.7E) + H + F
    governs: [M_s, M_sus, Delta_L, Delta_LT]
    examples: [{expect: 7}]

  - id: factored-moment
    defines: M_u
    text: The required strength is the worst of the combinations of dead and live load.
    worst: {under: strength, dead: M_D, live: M_L}
    examples:
      - {given: {M_D: 11.654 kip*ft, M_L: 5.0625 kip*ft}, expect: 22.09 kip*ft, source: wwr-vs-gfrp-2026, note: flexural demand}
      - {given: {M_D: 10 kip*ft, M_L: 1 kip*ft}, expect: 14 kip*ft}

  - id: factored-shear
    defines: V_u
    text: The required strength is the worst of the combinations of dead and live load.
    worst: {under: strength, dead: V_D, live: V_L}
    examples:
      - {given: {V_D: 10 kip, V_L: 5 kip}, expect: 20 kip}
      - {given: {V_D: 10 kip, V_L: 1 kip}, expect: 14 kip}

  - id: factored-load
    defines: w_u
    text: The required strength is the worst of the combinations of dead and live load.
    worst: {under: strength, dead: w_D, live: w_L}
    examples:
      - {given: {w_D: 184.2 lbf/ft, w_L: 80 lbf/ft}, expect: 349 lbf/ft}
      - {given: {w_D: 1 kip/ft, w_L: 0.1 kip/ft}, expect: 1.4 kip/ft}

  - id: midspan-shear
    defines: V_u_end
    member: beam
    text: Factored live load on half of a simple span leaves this shear at midspan.
    worst: {under: strength, live: w_L*l/8}
    examples: [{given: {support: simple, w_L: 1 kip/ft, l: 20 ft}, expect: 4 kip}]
