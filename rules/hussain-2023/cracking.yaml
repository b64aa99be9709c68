# The paper does not state its effective inertia. `cracking` chooses between the code's and that of the 2015 guide.

cite:
  - {rule: uncracked-effective-inertia, document: ACI CODE-440.11-22, clause: Table 24.2.3.5,
     when: cracking == "reduced" and M_a <= 0.8*M_cr, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: cracked-effective-inertia, document: ACI CODE-440.11-22, clause: Table 24.2.3.5,
     when: cracking == "reduced" and M_a > 0.8*M_cr, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: stiffness-variation, document: ACI CODE-440.11-22, clause: Table 24.2.3.5,
     when: cracking == "reduced", evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: uncracked-effective-inertia
    from: families/aci/frp-bischoff-inertia.yaml
    id: uncracked-to-full-moment
    document: ACI 440.1R-15
    clause: Eq. 7.3.2.2c
    when: cracking == "full" and M_a <= M_cr
    evidence: formula-only
    source: 4eq-2021
    examples: [{given: {cracking: full, M_a: 10 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4}, expect: 1000 in^4}]

  - rule: cracked-effective-inertia
    from: families/aci/frp-bischoff-inertia.yaml
    id: cracked-from-full-moment
    document: ACI 440.1R-15
    clause: Eq. 7.3.2.2c
    when: cracking == "full" and M_a > M_cr
    evidence: published
    source: 4eq-2021
    examples: [{given: {cracking: full, M_a: 12.5 kip*ft, M_cr: 10 kip*ft, I_g: 1000 in^4, I_cr: 100 in^4}, expect: 293.2 in^4}]

  - rule: stiffness-variation
    from: families/aci/frp-bischoff-inertia.yaml
    id: stiffness-variation-full
    document: ACI 440.1R-15
    clause: Eq. 7.3.2.2c
    when: cracking == "full"
    evidence: formula-only
    source: bmcs
    examples: [{given: {cracking: full, M_a: 20 kip*ft, M_cr: 10 kip*ft}, expect: 1.36}]

warnings:
  - id: cracking-at-full-moment
    when: cracking == "full"
    text: >
      Cracking is taken at the full M_cr, as the paper probably took it. ACI CODE-440.11-22 takes 0.8 M_cr,
      so these deflections do not show that the member meets the code.
