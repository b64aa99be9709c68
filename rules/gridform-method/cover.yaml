# No cover is known from the bridge codes, so every deck is held to the manual's.
document: Gridform Slab Design Manual (2011)
from: families/aci/frp-bridge-deck.yaml

cite:
  - {check: top-cover, clause: 3.2.2, evidence: published, source: gridform-2011}
  - {check: bottom-cover/removable, clause: 3.2.2, evidence: published, source: gridform-2011}
  - {check: bottom-cover/stay-in-place, clause: 3.2.2, evidence: published, source: gridform-2011}
