cite:
  - {rule: footing-factored-load, from: families/aci/footings.yaml, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment, from: families/aci/footings.yaml, clause: 13.2.7, evidence: formula-only, source: 4eq-2021}
  - {rule: footing-shear, from: families/aci/footings.yaml, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-perimeter, from: families/aci/footings.yaml, clause: 22.6.4.1, evidence: formula-only, source: nscp-calculator}
  - {rule: footing-band-share, from: families/aci/footings.yaml, clause: 13.3.3.3, evidence: formula-only, source: small-programs}
  - {rule: footing-cover, from: families/aci/footings.yaml, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: soil-bearing, from: families/aci/footings.yaml, clause: 13.3.1.1, evidence: formula-only, source: nscp-calculator}
  - {check: central-band, from: families/aci/footings.yaml, clause: 13.3.3.3, evidence: formula-only, source: small-programs,
     note: "The share of the bars is applied to the moment, which is on the safe side."}
  - {check: punching/footing, from: families/aci/footings.yaml, clause: 13.3.3, evidence: unconfirmed}
  - {check: minimum-depth, from: families/aci/footings.yaml, clause: 13.3.1.2, evidence: formula-only, source: nscp-calculator}
  - {check: minimum-reinforcement/footing, from: families/aci/footings.yaml, clause: 13.3.3, evidence: unconfirmed}
  - {check: maximum-spacing/footing, from: families/aci/footings.yaml, clause: 8.7.2.2, evidence: formula-only, source: nscp-calculator}
  - {check: crack-spacing/footing, from: families/aci/footings.yaml, clause: "24.3", evidence: unconfirmed}
  - {rule: slab-minimum-steel-low-grade, id: footing-minimum-steel-low-grade, member: footing, clause: Table 8.6.1.1, evidence: formula-only, source: nscp-calculator,
     text: "Below Grade 60, a footing needs 0.2 % of its gross section as steel in each direction."}
  - {rule: slab-minimum-steel, id: footing-minimum-steel, member: footing, clause: Table 8.6.1.1, evidence: formula-only, source: nscp-calculator}
  - {check: flexure, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: 13.3.3, evidence: unconfirmed}
  - {check: shear, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: 13.3.3, evidence: unconfirmed}
  - {check: minimum-strain, case: footing, member: footing, clause: chapter 8, evidence: unconfirmed,
     note: "The limit of a one-way slab is taken. It was not confirmed for footings."}
