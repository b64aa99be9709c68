# Stiffness and tensile strength of concrete.
rules:
  - id: concrete-modulus
    defines: E_c
    text: The modulus of normalweight concrete follows from its strength.
    when: modulus_formula == "normalweight"
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: This formula is for normalweight concrete}
    expr: 57000*sqrt(f_c*psi)
    examples:
      - {given: {f_c: 4000 psi, w_c: 135 pcf}, expect: 3605 ksi, source: 4eq-2021, note: section 5.2}
      - {given: {f_c: 4000 psi, w_c: 134 pcf}, expect: out-of-scope}

  - id: concrete-modulus-by-density
    defines: E_c
    text: The modulus of the concrete follows from its unit weight and strength.
    when: modulus_formula == "density"
    requires: {holds: 90*pcf <= w_c <= 160*pcf, text: This formula is for unit weights of 90 to 160 pcf}
    expr: 33*(w_c/pcf)**1.5*sqrt(f_c*psi)
    examples:
      - {given: {modulus_formula: density, f_c: 4900 psi, w_c: 160 pcf}, expect: 4675 ksi}
      - {given: {modulus_formula: density, f_c: 4900 psi, w_c: 90 pcf}, expect: 1972 ksi}

  - id: lightweight-factor
    defines: lambda
    text: Normalweight concrete takes no reduction.
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: Give lambda for lightweight concrete}
    expr: "1.0"
    examples: [{given: {w_c: 135 pcf}, expect: 1}]

  - id: modulus-of-rupture
    defines: f_r
    text: The flexural tensile strength of the concrete follows from its compressive strength.
    expr: 7.5*lambda*sqrt(f_c*psi)
    examples: [{given: {f_c: 4000 psi}, expect: 474.3 psi, source: wwr-vs-gfrp-2026, note: section 5}]

checks:
  - id: concrete-strength
    title: Least concrete strength
    detailing: yes
    text: Structural concrete must have a specified strength of at least 2500 psi. Its exposure may call for more.
    demand: 2500*psi
    capacity: f_c
    examples: [{given: {f_c: 5000 psi}, expect: 0.5}]
