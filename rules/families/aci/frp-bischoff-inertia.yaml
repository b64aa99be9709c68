# Bischoff's effective inertia, from the full cracking moment.
rules:
  - id: uncracked-effective-inertia
    defines: I_e
    text: Up to the cracking moment, the gross section counts.
    when: M_a <= M_cr
    expr: I_g
    examples: [{given: {M_a: 10 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4}, expect: 1000 in^4}]

  - id: cracked-effective-inertia
    defines: I_e
    text: Above the cracking moment, stiffness falls from the gross toward the cracked value.
    when: M_a > M_cr
    expr: Min(I_cr/(1 - gamma*(M_cr/M_a)**2*(1 - I_cr/I_g)), I_g)
    examples: [{given: {M_a: 20 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4, I_cr: 100 in^4}, expect: 144.1 in^4}]

  - id: stiffness-variation
    defines: gamma
    text: The factor allows for the lengths of the member that stay uncracked.
    expr: 1.72 - 0.72*(M_cr/M_a)
    examples: [{given: {M_cr: 10 kip*ft, M_a: 20 kip*ft}, expect: 1.36}]
