from: families/aci/frp-bridge-deck.yaml

cite:
  - {rule: deck-punching, clause: Eq. 8.4a, evidence: published, source: 4eq-2021}
  - {check: punching/deck, clause: Eq. 8.4a, evidence: formula-only, source: [4eq-2021, gridform-2011]}
  - {check: shrinkage-main-bars, clause: Eq. 9.1, evidence: formula-only, source: [4eq-2021, gridform-2011]}
  - {check: shrinkage-reinforcement/deck, clause: Eq. 9.1, evidence: formula-only, source: [4eq-2021, gridform-2011]}
  - {rule: deck-deflection-limit, document: AASHTO LRFD (2007), clause: 9.5.2, evidence: published, source: gridform-2011}
  - {check: deflection-live/deck, document: AASHTO LRFD (2007), clause: 9.5.2, evidence: published, source: gridform-2011}
