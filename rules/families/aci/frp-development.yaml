# Development, hooks and laps of FRP bars.
rules:
  - id: top-bar-factor
    defines: psi_t
    text: Bond is weaker where more than 12 in. of fresh concrete is cast below the bar.
    table: {by: bar_position, rows: {top: 1.5, other: 1.0}}
    unit: ""
    examples:
      - {expect: 1.5}
      - {given: {bar_position: other}, expect: 1}

  - id: stress-to-develop
    defines: f_fr
    text: Unless a lower stress is given, the bars must develop their full design strength.
    expr: f_fu
    examples: [{given: {f_fu: 100 ksi}, expect: 100 ksi}]

  - id: flexural-stress-to-develop
    defines: f_fr
    member: [beam, one-way-slab]
    text: Flexural bars must develop the stress that they have at the nominal strength of the section.
    expr: f_f
    examples: [{given: {f_f: 80 ksi}, expect: 80 ksi}]

  - id: developable-stress
    defines: f_fe
    text: The stress that a straight embedment can develop, up to the design strength.
    requires: {holds: l_e >= 20*d_b, text: An embedment shorter than 20 bar diameters is not covered}
    expr: Min(sqrt(f_c*psi)/psi_t*(13.6*l_e/d_b + Min(c_bond/d_b, 3.5)*l_e/d_b + 340), f_fu)
    examples:
      - given: {f_c: 3000 psi, bar_position: other, l_e: 21 in, d_b: 0.45 in, c_bond: 2 in, f_fu: 126.8 ksi}
        expect: 62.33 ksi
      - {given: {f_c: 4900 psi, l_e: 20 in, d_b: 1 in, c_bond: 2 in, f_fu: 100 ksi}, expect: 30.43 ksi}
      - {given: {f_c: 4900 psi, l_e: 90 in, d_b: 1 in, c_bond: 2 in, f_fu: 60 ksi}, expect: 60 ksi}
      - {given: {f_c: 4900 psi, l_e: 19.9 in, d_b: 1 in, c_bond: 2 in, f_fu: 100 ksi}, expect: out-of-scope}

  - id: development-length
    defines: l_d
    text: The length in which a straight bar develops the required stress, and at least 20 bar diameters.
    requires: {holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1), text: No factor for lightweight concrete is known}
    expr: Max((psi_t*f_fr/sqrt(f_c*psi) - 340)/(13.6 + Min(c_bond/d_b, 3.5))*d_b, 20*d_b)
    examples:
      - {given: {f_fr: 126.8 ksi, f_c: 3000 psi, bar_position: other, d_b: 0.45 in, c_bond: 2 in}, expect: 51.97 in}
      - {given: {f_fr: 70 ksi, f_c: 4900 psi, d_b: 1 in, c_bond: 2 in}, expect: 74.36 in}
      - {given: {f_fr: 20 ksi, f_c: 4900 psi, d_b: 0.5 in, c_bond: 2 in, w_c: 135 pcf, lambda: 1}, expect: 10 in}
      - {given: {f_fr: 20 ksi, f_c: 4900 psi, d_b: 0.5 in, c_bond: 2 in, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_fr: 20 ksi, f_c: 4900 psi, d_b: 0.5 in, c_bond: 2 in, lambda: 0.99}, expect: out-of-scope}

  - id: hook-length
    defines: l_dh
    text: >
      A hook's length grows with the design strength between 75 and 150 ksi, and is constant outside that range.
      It is at least 12 bar diameters and 9 in.
    requires: {holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1), text: No factor for lightweight concrete is known}
    expr: Max(Min(Max(f_fu/37.5, 2000*psi), 4000*psi)*d_b/sqrt(f_c*psi), 12*d_b, 9*inch)
    examples:
      - {given: {f_fu: 70 ksi, f_c: 4900 psi, d_b: 0.7 in}, expect: 20 in}
      - {given: {f_fu: 112.5 ksi, f_c: 4900 psi, d_b: 0.7 in}, expect: 30 in}
      - {given: {f_fu: 160 ksi, f_c: 4900 psi, d_b: 0.7 in}, expect: 40 in}
      - {given: {f_fu: 70 ksi, f_c: 4900 psi, d_b: 0.25 in}, expect: 9 in}
      - {given: {f_fu: 70 ksi, f_c: 30000 psi, d_b: 1 in, w_c: 135 pcf, lambda: 1}, expect: 12 in}
      - {given: {f_fu: 70 ksi, f_c: 30000 psi, d_b: 1 in, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_fu: 70 ksi, f_c: 30000 psi, d_b: 1 in, lambda: 0.99}, expect: out-of-scope}

  - id: lap-length
    defines: l_st
    text: A tension lap is 1.3 development lengths.
    expr: 1.3*l_d
    examples: [{given: {l_d: 40 in}, expect: 52 in}]

  - id: reduced-stress-to-develop
    defines: f_fr
    in: reduced
    text: The bars are elastic, so their stress falls with the moment. The factored moment is raised by the lowest φ.
    expr: f_f*Min(M_u/(0.55*M_n), 1)
    examples:
      - {given: {f_f: 120 ksi, M_u: 55 kip*ft, M_n: 400 kip*ft}, expect: 30 ksi}
      - {given: {f_f: 80 ksi, M_u: 60 kip*ft, M_n: 100 kip*ft}, expect: 80 ksi}

  - id: reduced-development-length
    defines: l_d_red
    text: Bars in excess of those required must develop only the stress that the factored moment needs.
    expr: reduced.l_d
    examples: [{given: {reduced.l_d: 24 in}, expect: 24 in}]
