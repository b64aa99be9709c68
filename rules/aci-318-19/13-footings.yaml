remove: [footing-minimum-steel-low-grade]

cite:
  - {rule: slab-minimum-steel, id: footing-minimum-steel, member: footing, clause: 8.6.1.1, evidence: unconfirmed,
     text: "A footing needs 0.18 % of its gross section as steel in each direction, whatever the grade."}
  - {check: minimum-strain, case: footing, member: footing, clause: chapter 8, evidence: unconfirmed,
     note: "The limit of a one-way slab is taken. It was not confirmed for footings."}
  - {rule: footing-factored-load, from: families/aci/footings.yaml, clause: Table 5.3.1, evidence: formula-only,
     source: [wwr-vs-gfrp-2026, cirsoc-201-25]}
  - {rule: footing-moment, from: families/aci/footings.yaml, clause: 13.2.7, evidence: formula-only, source: 4eq-2021}
  - {rule: footing-shear, from: families/aci/footings.yaml, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-perimeter, from: families/aci/footings.yaml, clause: 22.6.4.1, evidence: formula-only, source: small-programs}
  - {rule: footing-band-share, from: families/aci/footings.yaml, clause: 13.3.3.3, evidence: formula-only, source: small-programs}
  - {rule: footing-cover, from: families/aci/footings.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed,
     note: The figures were seen only for ACI 318-14.}
  - {check: soil-bearing, from: families/aci/footings.yaml, clause: 13.3.1.1, evidence: published, source: [nscp-calculator, small-programs]}
  - {check: central-band, from: families/aci/footings.yaml, clause: 13.3.3.3, evidence: formula-only, source: small-programs,
     note: "The share of the bars is applied to the moment, which is on the safe side."}
  - {check: punching/footing, from: families/aci/footings.yaml, clause: 13.3.3, evidence: unconfirmed}
  - {check: minimum-depth, from: families/aci/footings.yaml, clause: 13.3.1.2, evidence: unconfirmed,
     note: The number and the figures were seen only for ACI 318-14.}
  - {check: minimum-reinforcement/footing, from: families/aci/footings.yaml, clause: 13.3.3, evidence: unconfirmed}
  - {check: maximum-spacing/footing, from: families/aci/footings.yaml, clause: 8.7.2.2, evidence: unconfirmed,
     note: The number and the figures were seen only for ACI 318-14.}
  - {check: crack-spacing/footing, from: families/aci/footings.yaml, clause: "24.3", evidence: unconfirmed}
  - {check: flexure, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: 13.3.3, evidence: unconfirmed}
  - {check: shear, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: 13.3.3, evidence: unconfirmed}
