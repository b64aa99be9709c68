# How the Gridform manual applies the codes to a deck. The member uses it for round bars too.
document: Gridform Slab Design Manual (2011)

rules:
  - id: table-spacing
    defines: S_table
    clause: "4.1"
    text: The table of HL-93 moments is read at the girder spacing rounded up to a whole inch.
    requires:
      - {holds: 4*ft <= S <= 15*ft, text: The table of HL-93 moments is for girders 4 to 15 ft apart}
      - holds: not given(n_girders) or (n_girders > 2 and (n_girders - 1)*S >= 14*ft)
        text: The table of HL-93 moments is for three or more girders, with at least 14 ft between the outer two
    expr: ceiling(S/inch)*inch
    evidence: published
    source: gridform-2011
    examples:
      - {given: {S: 48.2 in}, expect: 49 in}
      - {given: {S: 48 in}, expect: 48 in}
      - {given: {S: 47.9 in}, expect: out-of-scope}
      - {given: {S: 180 in}, expect: 180 in}
      - {given: {S: 180.1 in}, expect: out-of-scope}
      - {given: {S: 84 in, n_girders: 3}, expect: 84 in}
      - {given: {S: 83.9 in, n_girders: 3}, expect: out-of-scope}
      - {given: {S: 170 in, n_girders: 2}, expect: out-of-scope}

  - id: table-offset
    defines: x_table
    clause: "4.1"
    text: The distance to the design section is rounded down to a whole inch.
    expr: floor(x_neg/inch)*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {x_neg: 5.9 in}, expect: 5 in}]

  - id: deck-sustained-moment
    defines: M_sus
    clause: 3.1.3
    text: Creep rupture and fatigue are checked under the whole Service I moment.
    expr: M_s
    evidence: published
    source: gridform-2011
    examples: [{given: {M_s: 6.19 kip*ft}, expect: 6.19 kip*ft}]

  - id: other-combination
    defines: M_u_other
    clause: 3.3.4
    text: The designer's own strength combination.
    when: given(gamma_D_other) or given(gamma_L_other)
    expr: gamma_D_other*M_D + gamma_L_other*M_L
    evidence: published
    source: gridform-2011
    examples: [{given: {gamma_D_other: 1.5, gamma_L_other: 2, M_D: 2 kip*ft, M_L: 5 kip*ft}, expect: 13 kip*ft}]

  - id: no-other-combination
    defines: M_u_other
    clause: 3.3.4
    text: No further strength combination is given.
    when: not (given(gamma_D_other) or given(gamma_L_other))
    expr: 0*kip*ft
    evidence: published
    source: gridform-2011
    examples: [{expect: 0 kip*ft}]

  - id: two-way-modulus
    defines: E_f_ps
    clause: "5.4"
    text: The moduli of the two directions are weighted by their reinforcement ratios.
    expr: (positive.E_f*rho_main + E_f_cross*rho_cross)/(rho_main + rho_cross)
    evidence: published
    source: gridform-2011
    examples: [{given: {E_f: 4750 ksi, E_f_cross: 6920 ksi, rho_main: 0.01272, rho_cross: 0.007755}, expect: 5572 ksi,
         source: gridform-2011, note: section 5.4}]

  - id: two-way-ratio
    defines: rho_ps
    clause: "5.4"
    text: The reinforcement ratios of the two directions are weighted by their moduli.
    expr: (positive.E_f*rho_main + E_f_cross*rho_cross)/(positive.E_f + E_f_cross)
    evidence: published
    source: gridform-2011
    examples: [{given: {E_f: 4750 ksi, E_f_cross: 6920 ksi, rho_main: 0.01272, rho_cross: 0.007755}, expect: 0.009776,
         source: gridform-2011, note: section 5.4}]

  - id: strip-inertia
    defines: I_strip
    clause: "5.10"
    text: The width that carries a wheel line has the effective inertia of the positive section under Service I.
    expr: positive.I_e*positive.b_strip/b
    evidence: published
    source: gridform-2011
    examples: [{given: {positive.I_e: 87.6 in^4, S: 93.7 in}, expect: 566 in^4, source: gridform-2011, note: section 5.10}]

  - id: deck-live-deflection
    defines: Delta_L
    clause: "5.10"
    text: With both ends fixed, the strip carries the worse of the wheel and the lane load, and any uniform live load.
    expr: >
      (Max((1 + IM)*P_wheel*S**3/192, q_lane*positive.b_strip*S**4/384) + q_L*positive.b_strip*S**4/384)/(E_c*I_strip)
    evidence: published
    source: gridform-2011
    note: Fixed ends are the manual's model. Girders that rotate or deflect unequally add to this.
    examples:
      - {given: {S: 93.7 in, q_L: 20 psf, E_c: 4287 ksi, I_strip: 566 in^4}, expect: 0.03847 in, source: gridform-2011, note: section 5.10}
      - {given: {S: 120 in, P_wheel: 1 kip, q_lane: 144 psf, q_L: 144 psf, E_c: 4000 ksi, I_strip: 500 in^4}, expect: 0.04968 in}

warnings:
  - id: girders-not-counted
    when: not given(n_girders)
    text: The HL-93 moments hold for three or more girders with at least 14 ft between the outer two. Give `n_girders` to check this.
  - id: wheel-leaves-moments
    when: given(P_wheel) or given(IM) or given(q_lane)
    text: The wheel load, dynamic allowance and lane load given change punching and deflection only. The moments stay those of HL-93.
  - id: wearing-surface-factor
    when: q_SD > 0 and not (given(gamma_D_other) and gamma_D_other >= 1.5 and gamma_L_other >= 1.75)
    text: >
      All dead load takes the factor 1.25, as in the Gridform manual. AASHTO LRFD is understood to put 1.50 on a wearing
      surface: to cover that, give `gamma_D_other: 1.5` and `gamma_L_other: 1.75`.
