# The paper's parametric study sets a bare section's bars and service moment by ratios.

rules:
  - id: area-by-balanced-ratio
    defines: A_f
    member: section
    clause: Table 5
    text: The bars are set as a multiple of the balanced reinforcement.
    when: given(rho_ratio)
    expr: rho_ratio*rho_fb*b*d
    evidence: published
    source: ospina-gross
    examples: [{given: {rho_ratio: 2, rho_fb: 0.005, b: 12 in, d: 10 in}, expect: 1.2 in^2}]

  - id: service-moment-by-strength
    defines: M_s
    member: section
    clause: Table 5
    text: The service moment is set as a fraction of the nominal strength. The study takes 0.30 for slabs and 0.40 for beams.
    when: given(service_ratio)
    expr: service_ratio*M_n
    evidence: published
    source: ospina-gross
    examples: [{given: {service_ratio: 0.3, M_n: 50 kip*ft}, expect: 15 kip*ft}]

  - id: study-flexural-strength
    defines: M_n
    member: section
    clause: Table 6
    text: From the balanced ratio up, the nominal strength follows from the reinforcement ratio and the bar stress.
    when: rho_f >= rho_fb
    expr: rho_f*f_f*(1 - 0.59*rho_f*f_f/f_c)*b*d**2
    evidence: formula-only
    source: 4eq-2021
    note: The paper prints no formula. This one, in which 0.59 stands for 1/1.7, gives its table to the last digit.
    examples: [{given: {rho_f: 0.04, rho_fb: 0.005, f_f: 50 ksi, f_c: 5 ksi, b: 12 in, d: 10 in}, expect: 152.8 kip*ft}]

cite:
  - rule: flexural-strength-rupture
    from: families/aci/frp-flexure.yaml
    member: section
    document: ACI 440.1R-06
    clause: Eq. 8-6b
    when: rho_f < rho_fb and rupture_method == "balanced"
    evidence: formula-only
    source: gridform-2011

  - rule: flexural-strength-equilibrium
    from: families/aci/frp-flexure.yaml
    member: section
    document: ACI CODE-440.11-22
    clause: 22.3.1.1
    when: rho_f < rho_fb and rupture_method == "equilibrium"
    evidence: formula-only
    source: wwr-vs-gfrp-2026

  - {rule: frp-area-by-spacing, member: section, when: not given(rho_ratio) and not given(n_bars),
     document: Mechanics, clause: Geometry, evidence: mechanics}
  - {rule: frp-area-by-count, member: section, when: not given(rho_ratio) and given(n_bars),
     document: Mechanics, clause: Geometry, evidence: mechanics}
  - {rule: service-moment, member: section, when: not given(service_ratio), document: Mechanics, clause: Statics, evidence: mechanics}
