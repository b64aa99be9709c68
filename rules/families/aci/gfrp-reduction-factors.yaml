# The factor on flexural strength, by the strain in GFRP bars.
rules:
  - id: flexure-factor-rupture
    defines: phi
    text: A section whose bars reach their rupture strain is tension-controlled.
    when: eps_f >= eps_fu
    expr: "0.55"
    examples: [{given: {eps_f: 0.014, eps_fu: 0.014}, expect: 0.55}]

  - id: flexure-factor-transition
    defines: phi
    text: Between 80 % of the rupture strain and the whole of it, the factor varies linearly.
    when: 0.8*eps_fu < eps_f < eps_fu
    expr: 1.05 - 0.5*eps_f/eps_fu
    examples: [{given: {eps_f: 0.009, eps_fu: 0.01}, expect: 0.60}]

  - id: flexure-factor-crushing
    defines: phi
    text: A section whose bars stay within 80 % of their rupture strain is compression-controlled.
    when: eps_f <= 0.8*eps_fu
    expr: "0.65"
    examples: [{given: {eps_f: 0.008, eps_fu: 0.01}, expect: 0.65}]
