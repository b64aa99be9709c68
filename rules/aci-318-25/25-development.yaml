remove: [hook-spacing-factor-wide, hook-spacing-factor-close, hook-spacing-factor-unstated, hook-spacing-factor-layers,
         hook-cover-factor-deep, hook-cover-factor-shallow]

quantities:
  psi_s_hook: {symbol: "ψ_s,h", meaning: Bar size factor of a hook, kind: factor, possible: 1 .. 2, usual: 1 .. 1.15}

rules:
  - id: hook-length
    defines: l_dh
    clause: 25.4.3.1
    text: The length in which a standard hook develops the yield strength, and at least 8 diameters and 6 in.
    expr: Max(f_y*Min(psi_e, 1.2)*psi_s_hook*d_b/(50*lambda_d*root_f_c), 8*d_b, 6*inch)
    evidence: formula-only
    source: notes-on-318-25
    note: "No credit is taken for cover, for confining ties or for excess bars: ψ_cc and ψ_r are 1.0."
    examples:
      - {given: {f_y: 60 ksi, f_c: 3600 psi, d_b: 1.27 in, coating: epoxy}, expect: 35.05 in}
      - {given: {f_y: 20 ksi, f_c: 10000 psi, d_b: 1 in}, expect: 8 in}
      - {given: {f_y: 40 ksi, f_c: 10000 psi, d_b: 0.375 in}, expect: 6 in}

  - id: hook-size-factor-small-bars
    defines: psi_s_hook
    clause: 25.4.3
    text: Hooks up to No. 9 take no increase.
    when: d_b <= 1.128*inch
    expr: "1.0"
    evidence: formula-only
    source: notes-on-318-25
    examples: [{given: {d_b: 1.128 in}, expect: 1}]

  - id: hook-size-factor-large-bars
    defines: psi_s_hook
    clause: 25.4.3
    text: Hooks of No. 10 and No. 11 need 15 % more length.
    when: d_b > 1.128*inch
    requires: {holds: d_b <= 1.41*inch, text: The factor for hooks larger than No. 11 is not confirmed}
    expr: "1.15"
    evidence: formula-only
    source: notes-on-318-25
    examples:
      - {given: {d_b: 1.41 in}, expect: 1.15}
      - {given: {d_b: 1.42 in}, expect: out-of-scope}
