from: families/aci/reduction-factors.yaml

rules:
  - id: flexure-factor
    defines: phi
    clause: Table 21.2.2
    text: The factor rises from 0.65 where the steel just yields to 0.90 at a net tensile strain of 0.005.
    expr: Min(Max(0.65 + 0.25*(eps_t - eps_ty)/(0.005 - eps_ty), 0.65), 0.90)
    evidence: published
    source: kodestruct
    examples:
      - {given: {eps_t: 0.001, eps_ty: 0.002}, expect: 0.65}
      - {given: {eps_t: 0.0044, eps_ty: 0.002}, expect: 0.85}
      - {given: {eps_t: 0.02, eps_ty: 0.002}, expect: 0.90}

cite:
  - {rule: shear-factor, clause: Table 21.2.1, evidence: unconfirmed}
