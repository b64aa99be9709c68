from: families/aci/frp-flexure.yaml

rules:
  - id: flexural-strength-equilibrium
    defines: M_n
    clause: 22.3.1.1
    text: Where the bars rupture, the stress block that balances their force sets the lever arm.
    when: rho_f <= rho_fb and rupture_method == "equilibrium"
    expr: A_f*f_fu*(d - a/2)
    evidence: formula-only
    source: wwr-vs-gfrp-2026
    note: The block is used although the concrete has not reached its crushing strain. The balanced method gives less.
    examples:
      - given: {rupture_method: equilibrium, A_f: 0.409 in^2, b: 12 in, d: 12 in, f_c: 4 ksi, f_fu: 123.25 ksi, E_f: 8700 ksi}
        expect: 47.81 kip*ft
        source: wwr-vs-gfrp-2026
        note: section 3
      - {given: {rupture_method: equilibrium, rho_f: 0.003, rho_fb: 0.004, A_f: 1 in^2, f_fu: 120 ksi, d: 10 in, a: 4 in}, expect: 80 kip*ft}

  - id: concrete-shear
    defines: V_c
    clause: 22.5.5.1
    text: With no axial force, the strength follows from the depth of uncracked concrete, but has a floor.
    expr: Max(5*k, 0.8)*lambda_s*root_f_c*b_w*d
    evidence: published
    source: hussain-2023
    examples:
      - {given: {A_f: 0.69 in^2, b: 12 in, d: 12 in, f_c: 4 ksi, E_f: 8700 ksi}, expect: 6.947 kip}
      - {given: {k: 0.3, b_w: 10 in, d: 10 in, f_c: 4900 psi}, expect: 10.5 kip}

cite:
  - {rule: crushing-strain, from: families/aci/sectional-strength.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: stress-block-factor, from: families/aci/sectional-strength.yaml, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: balanced-ratio, clause: 22.2.2, evidence: formula-only, source: [4eq-2021, gridform-2011],
     note: "It follows from equilibrium and strain compatibility, in the closed form of the ACI 440.1R guides."}
  - {rule: frp-block-depth, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: bar-stress-crushing, clause: 22.3.1.1, evidence: formula-only, source: [wwr-vs-gfrp-2026, 4eq-2021]}
  - {rule: bar-stress-rupture, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: flexural-strength-crushing, clause: 22.3.1.1, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: balanced-neutral-axis, clause: R22.3.1.1, evidence: unconfirmed}
  - {rule: flexural-strength-rupture, clause: R22.3.1.1, evidence: unconfirmed,
     note: The ACI 440.1R guides give this lower bound; the commentary is thought to repeat it.}
  - {rule: capped-root-strength, from: families/aci/sectional-strength.yaml, clause: 22.5.3.1, evidence: unconfirmed}
  - {rule: size-effect, from: families/aci/sectional-strength.yaml, clause: 22.5.5.1.3, evidence: published, source: hussain-2023}
