# The tensile strength of concrete, with no factor for lightweight concrete.
rules:
  - id: modulus-of-rupture
    defines: f_r
    text: The flexural tensile strength of normalweight concrete follows from its compressive strength.
    expr: 7.5*sqrt(f_c*psi)
    examples: [{given: {f_c: 4000 psi, w_c: 135 pcf}, expect: 474.3 psi, source: wwr-vs-gfrp-2026, note: section 5}]
