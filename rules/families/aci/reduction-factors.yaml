# Strength reduction factors.
rules:
  - id: shear-factor
    defines: phi_v
    text: Shear strength takes a factor of 0.75.
    expr: "0.75"
    examples: [{expect: 0.75}]
