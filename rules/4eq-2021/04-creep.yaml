# The manual has a creep limit of its own, and also requires chapter 7 of the guide (4.4.1). Both are applied.
from: families/aci/frp-serviceability.yaml

checks:
  - id: product-service-stress
    title: Service stress in the 4EQ bar
    member: [one-way-slab, beam, footing]
    clause: "4.2"
    text: Against creep rupture and fatigue, the stress at service may be at most 30 % of the guaranteed strength.
    demand: total.f_fs
    capacity: 0.30*f_fu_star
    evidence: published
    source: 4eq-2021
    note: The manual does not say which service load is meant. The full one is taken, which is the safer reading.
    examples: [{given: {total.f_fs: 27 ksi, f_fu_star: 180 ksi}, expect: 0.5}]

cite:
  - rule: sustained-stress-limit-glass
    document: ACI 440.1R-15
    clause: Table 7.4.1
    warn: >
      The 4EQ manual's own creep limit, 30 % of the guaranteed strength, is higher than the 20 % of the design strength
      that ACI 440.1R-15 allows. The sustained stress is held to the guide's lower limit.
    evidence: unconfirmed
    source: small-programs
