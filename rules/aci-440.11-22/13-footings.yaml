checks:
  - id: minimum-reinforcement
    case: footing
    title: Minimum reinforcement
    member: [footing, wall-footing, retaining-wall]
    clause: "13.3"
    text: The main bars must provide at least the minimum area of a slab.
    demand: A_f_min
    capacity: A_f
    examples: [{given: {A_f_min: 2.83 in^2, A_f: 2.4 in^2}, expect: 1.179}]

cite:
  - {rule: slab-minimum-bars, id: footing-minimum-bars, member: [footing, wall-footing, retaining-wall], clause: 7.6.1.1, evidence: unconfirmed,
     note: "The minimum of a one-way slab is taken in each direction."}
  - {check: maximum-spacing, case: footing, member: [footing, wall-footing, retaining-wall], clause: 7.7.2.3, evidence: unconfirmed,
     note: "The limit of a one-way slab is taken. Its fixed part may be 18 in.; the smaller is taken."}
  - {rule: flexural-stress-to-develop, from: families/aci/frp-development.yaml, id: footing-stress-to-develop,
     member: [footing, wall-footing, retaining-wall], clause: 25.4.2.4, evidence: unconfirmed}
  - {rule: footing-factored-load, from: families/aci/footings.yaml, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment, from: families/aci/footings.yaml, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-shear, from: families/aci/footings.yaml, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-perimeter, from: families/aci/footings.yaml, clause: 22.6.4.1, evidence: unconfirmed}
  - {rule: footing-band-share, from: families/aci/footings.yaml, clause: "13.3", evidence: unconfirmed}
  - {rule: footing-cover, from: families/aci/footings.yaml, clause: Table 20.5.1.3.1, evidence: unconfirmed}
  - {check: soil-bearing, from: families/aci/footings.yaml, clause: "13.3", evidence: unconfirmed}
  - {check: central-band, from: families/aci/footings.yaml, clause: "13.3", evidence: unconfirmed,
     note: "The share of the bars is applied to the moment, which is on the safe side."}
  - {check: punching/footing, from: families/aci/footings.yaml, clause: "13.3", evidence: unconfirmed}
  - {check: minimum-depth, from: families/aci/footings.yaml, clause: 13.3.1.2, evidence: unconfirmed}
  - {check: flexure, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: "13.3", evidence: unconfirmed}
  - {check: shear, from: families/aci/one-way-slabs.yaml, case: footing, member: footing, clause: "13.3", evidence: unconfirmed}
