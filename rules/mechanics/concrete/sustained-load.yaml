rules:
  - id: sustained-combination
    defines: sustained
    clause: Definition
    text: Sustained load is the dead, earth and fluid load, and the lasting part of the live load.
    combinations: [D + H + F + sustained_live*L + 0(Lr + S + R + W + E)]
    examples: [{expect: 1}]
