# The manual limits a column's strength without saying how to find it. That is taken from the later code, and cited to it.
document: ACI CODE-440.11-22
from: families/aci/gfrp-columns.yaml

cite:
  - {rule: short-column-sway, clause: 6.2.5.1, evidence: unconfirmed,
     note: No source was found for this limit. It is stricter than the 22 of ACI 318.}
  - {rule: short-column-braced, clause: 6.2.5.1, evidence: unconfirmed,
     note: No source was found for this limit. It is stricter than that of ACI 318 by 5.}
  - {rule: column-tension-factor, clause: Table 21.2.2, evidence: published, source: hussain-2023}

  - rule: column-squash-load
    clause: 22.4.2
    requires:
      - {holds: not given(w_c) or w_c >= 135*pcf, clause: chapter 1, text: Lightweight concrete is not covered}
      - {holds: not given(fiber) or fiber == "glass", clause: chapter 1, text: Only glass fiber bars are covered}
    warn: "The manual gives no method for a column's strength or slenderness. Those of ACI CODE-440.11-22 are used."
    evidence: unconfirmed

  - {rule: column-tensile-strength, clause: 22.4.3.1, evidence: unconfirmed}
  - {rule: column-balanced-axis, clause: 22.2.2, evidence: unconfirmed, note: It follows from strain compatibility.}
  - {rule: column-curvature-crushing, clause: 22.2.2, evidence: formula-only, source: wwr-vs-gfrp-2026}
  - {rule: column-curvature-rupture, clause: 22.2.2, evidence: unconfirmed, note: It follows from strain compatibility.}
  - {rule: column-neutral-axis, clause: "22.2", evidence: unconfirmed}
  - {rule: column-bar-stress, clause: 22.2.3, evidence: unconfirmed}
  - {rule: column-extreme-strain, clause: Table 21.2.2, evidence: formula-only, source: hussain-2023}
  - {rule: column-moment, clause: "22.4", evidence: unconfirmed}
  - {rule: column-moment-rupture, clause: R22.3.1.1, evidence: unconfirmed,
     note: The ACI 440.1R guides give this method for flexure alone. It is extended here to several rows and to axial force.}
  - {check: slenderness, from: families/aci/columns.yaml, clause: 6.2.5.1, evidence: unconfirmed}
  - {rule: flexure-factor-rupture, from: families/aci/gfrp-reduction-factors.yaml, id: column-factor-rupture, member: [column, wall],
     clause: Table 21.2.2, evidence: published, source: hussain-2023}
  - {rule: flexure-factor-transition, from: families/aci/gfrp-reduction-factors.yaml, id: column-factor-transition, member: [column, wall],
     clause: Table 21.2.2, evidence: published, source: hussain-2023}
  - {rule: flexure-factor-crushing, from: families/aci/gfrp-reduction-factors.yaml, id: column-factor-crushing, member: [column, wall],
     clause: Table 21.2.2, evidence: published, source: hussain-2023}
  - {check: sustained-tension, clause: 24.6.2, evidence: unconfirmed}
  - {check: creep-rupture, clause: 24.6.2, evidence: unconfirmed}
  - {check: interaction/both-axes, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed, note: "The straight line between the two strengths is on the safe side."}
  - {check: interaction/resultant, from: families/aci/columns.yaml, clause: "10.5", evidence: unconfirmed}
  - {rule: cover-against-earth, id: column-cover-against-earth, member: [column, wall],
     from: families/aci/reinforcement.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     when: exposure == "cast-against-earth"}
  - {rule: legs-for-alternate-bars, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
  - {rule: legs-for-every-bar, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
  - {check: crossties, from: families/aci/columns.yaml, clause: 25.7.2, evidence: unconfirmed}
  - {rule: column-shear-in-tension, from: families/aci/gfrp-columns.yaml, clause: 22.5.5.1, evidence: unconfirmed}
