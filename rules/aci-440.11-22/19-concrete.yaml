from: families/aci/concrete.yaml

checks:
  - id: concrete-strength
    title: Least concrete strength
    detailing: yes
    clause: 19.2.1.1
    text: The concrete must have a specified strength of at least 3000 psi. Its exposure may call for more.
    requires:
      holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1)
      clause: chapter 1
      text: Lightweight concrete is not covered
    demand: 3000*psi
    capacity: f_c
    evidence: unconfirmed
    examples:
      - {given: {f_c: 4000 psi, w_c: 135 pcf, lambda: 1}, expect: 0.75}
      - {given: {f_c: 4000 psi, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_c: 4000 psi, lambda: 0.99}, expect: out-of-scope}

cite:
  - rule: modulus-of-rupture
    from: families/aci/gfrp-concrete.yaml
    clause: 19.2.3.1
    requires: {holds: not given(w_c) or w_c >= 135*pcf, clause: chapter 1, text: Lightweight concrete is not covered}
    evidence: formula-only
    source: wwr-vs-gfrp-2026

  - {rule: concrete-modulus, clause: 19.2.2.1, evidence: formula-only, source: wwr-vs-gfrp-2026}

  - rule: concrete-modulus-by-density
    clause: 19.2.2.1
    requires: {holds: 135*pcf <= w_c <= 160*pcf, text: This formula is for normalweight concrete of up to 160 pcf}
    evidence: unconfirmed
    examples:
      - {given: {modulus_formula: density, f_c: 4900 psi, w_c: 160 pcf}, expect: 4675 ksi}
      - {given: {modulus_formula: density, f_c: 4900 psi, w_c: 135 pcf}, expect: 3623 ksi}
