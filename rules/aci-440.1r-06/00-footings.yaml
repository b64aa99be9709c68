# The guide leaves the loads, critical sections and proportions of a footing to ACI 318.
document: ACI 318-14
from: families/aci/footings.yaml

cite:
  - {rule: footing-factored-load, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment, clause: 13.2.7, evidence: formula-only, source: 4eq-2021}
  - {rule: footing-shear, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-perimeter, clause: 22.6.4.1, evidence: formula-only, source: nscp-calculator}
  - {rule: footing-band-share, clause: 13.3.3.3, evidence: formula-only, source: small-programs}
  - {rule: footing-cover, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: soil-bearing, clause: 13.3.1.1, evidence: formula-only, source: nscp-calculator}
  - {check: central-band, clause: 13.3.3.3, evidence: formula-only, source: small-programs,
     note: "The share of the bars is applied to the moment, which is on the safe side."}
  - {check: minimum-depth, clause: 13.3.1.2, evidence: formula-only, source: nscp-calculator}
