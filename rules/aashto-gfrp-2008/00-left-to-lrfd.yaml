# What the draft leaves to the bridge specifications.
document: AASHTO LRFD (2007)
from: families/aci/sectional-strength.yaml

rules:
  - id: concrete-modulus
    defines: E_c
    clause: 5.4.2.4
    text: The modulus of the concrete follows from its unit weight and strength.
    requires: {holds: 135*pcf <= w_c <= 155*pcf, text: This is for normalweight concrete of up to 155 pcf}
    expr: 33000*(w_c/kcf)**1.5*sqrt(f_c*ksi)
    evidence: published
    source: gridform-2011
    note: The range of unit weights is unconfirmed.
    examples:
      - {given: {w_c: 150 pcf, f_c: 5000 psi}, expect: 4287 ksi, source: gridform-2011, note: section 5.1}
      - {given: {w_c: 135 pcf, f_c: 4000 psi}, expect: 3274 ksi}
      - {given: {w_c: 155 pcf, f_c: 4000 psi}, expect: 4028 ksi}
      - {given: {w_c: 134 pcf, f_c: 4000 psi}, expect: out-of-scope}
      - {given: {w_c: 156 pcf, f_c: 4000 psi}, expect: out-of-scope}

cite:
  - rule: modulus-of-rupture
    from: families/aci/gfrp-concrete.yaml
    clause: section 5
    requires: {holds: not given(w_c) or w_c >= 135*pcf, text: This formula is for normalweight concrete}
    evidence: unconfirmed
    note: "No source shows the value that the draft takes. This is the usual one."

  - {rule: crushing-strain, clause: section 5, evidence: formula-only, source: gridform-2011}
  - {rule: stress-block-factor, clause: section 5, evidence: unconfirmed}
  - {rule: steel-modulus, from: families/aci/reinforcement.yaml, clause: section 5, evidence: formula-only, source: gridform-2011}
  - {rule: deck-deflection-limit, from: families/aci/frp-bridge-deck.yaml, clause: 9.5.2, evidence: published, source: gridform-2011}
  - {check: deflection-live/deck, from: families/aci/frp-bridge-deck.yaml, clause: 9.5.2, evidence: published, source: gridform-2011}
