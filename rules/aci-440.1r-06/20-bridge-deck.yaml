# The guide applied to a bridge deck. The member brings the AASHTO loads; these take the place of the limits for buildings.
from: families/aci/frp-bridge-deck.yaml

cite:
  - {rule: deck-punching, clause: "9.4", evidence: published, source: gridform-2011}
  - {rule: deck-deflection-limit, document: AASHTO LRFD (2007), clause: 9.5.2, evidence: published, source: gridform-2011}
  - {check: punching/deck, clause: "9.4", evidence: published, source: gridform-2011}
  - {check: deflection-live/deck, document: AASHTO LRFD (2007), clause: 9.5.2, evidence: published, source: gridform-2011}
  - {check: shrinkage-main-bars, clause: chapter 10, evidence: published, source: gridform-2011}
  - {check: shrinkage-reinforcement/deck, clause: chapter 10, evidence: published, source: gridform-2011}
