# What is the bare section's own, under forces.
conditions:
  from_forces: given(forces)

contexts:
  negative: {own: [bar, s, n_bars, d_b, A_b, A_f, A_s, rho_f, rho_s, l_e, bar_position]}

rules:
  - id: no-bars-no-strength
    defines: phi_M_n
    exception: yes
    clause: Definition
    evidence: mechanics
    text: No bars are given for a moment of this sign, and plain concrete gets no credit.
    when: given(forces) and face == "none"
    expr: "0"
    examples: [{expect: other-case}]
