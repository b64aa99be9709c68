# Design strengths under axial force and moment, which a column and a wall's strip take in with `uses`.
rules:
  - id: column-design-compression
    defines: phi_P_n_max
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi_c*P_n_max
    examples: [{given: {phi_c: 0.65, P_n_max: 1000 kip}, expect: 650 kip}]

  - id: column-design-tension
    defines: phi_P_nt
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi_t*P_nt
    examples: [{given: {phi_t: 0.55, P_nt: 400 kip}, expect: 220 kip}]

  - id: column-design-axial-force
    defines: phi_P_n
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    expr: phi*P_n
    examples: [{given: {phi: 0.65, P_n: 400 kip}, expect: 260 kip}]

  - id: column-design-moment
    defines: phi_M_n
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    note: The last 0.1 % of the tensile strength is left out, because there the neutral axis lies far outside the section.
    when: given(c) or -0.999*phi_P_nt <= P_u <= phi_P_n_max
    requires:
      holds: bar_layout == "one-sided" or Abs(d_mean - h/2) <= 0.01*h
      text: The centroid of the bars must lie at mid-depth
    expr: phi*M_n
    examples:
      - {given: {phi: 0.65, M_n: 200 kip*ft, P_u: -99.8 kip, phi_P_nt: 100 kip, phi_P_n_max: 900 kip, h: 20 in, d_mean: 10.2 in}, expect: 130 kip*ft}
      - {given: {phi: 0.65, M_n: 200 kip*ft, c: 5 in, h: 20 in, d_mean: 10.205 in}, expect: out-of-scope}

  - id: column-no-moment-left
    defines: phi_M_n
    clause: Statics
    text: Above the cap on compression, or within 0.1 % of the tensile strength or beyond it, no moment is counted.
    when: not given(c) and (P_u < -0.999*phi_P_nt or P_u > phi_P_n_max)
    requires:
      holds: bar_layout == "one-sided" or Abs(d_mean - h/2) <= 0.01*h
      text: The centroid of the bars must lie at mid-depth
    expr: 0*kip*ft
    examples:
      - {given: {P_u: -99.95 kip, phi_P_nt: 100 kip, phi_P_n_max: 900 kip, h: 20 in, d_mean: 10.2 in}, expect: 0 kip*ft}
      - {given: {P_u: 901 kip, phi_P_nt: 100 kip, phi_P_n_max: 900 kip, h: 20 in, d_mean: 10.205 in}, expect: out-of-scope}
