from: families/aci/continuous-slabs.yaml

rules:
  - id: continuous-span-inertia
    defines: I_e_span
    member: one-way-slab
    adds: yes
    clause: 24.2.3.6
    text: A span that is restrained at both ends weights midspan by 70 % and each end by 15 %.
    when: support == "both-ends-continuous" or (support == "one-end-continuous" and end_support == "integral")
    expr: 0.70*positive.I_e + 0.15*(negative.I_e + negative.I_e)
    evidence: published
    source: hussain-2023
    note: >
      The source prints 0.71, which is read as 0.70 so that the weights add to one. Both ends take the inertia of
      the more stressed one.
    examples:
      - {given: {support: both-ends-continuous, positive.I_e: 500 in^4, negative.I_e: 200 in^4}, expect: 410 in^4}
      - {given: {support: one-end-continuous, end_support: integral, positive.I_e: 100 in^4, negative.I_e: 500 in^4}, expect: 220 in^4}

  - id: end-span-inertia
    defines: I_e_span
    member: one-way-slab
    adds: yes
    clause: 24.2.3.6
    text: An end that is free to rotate has no negative moment, so its share of the weight goes to midspan.
    when: support == "one-end-continuous" and end_support == "unrestrained"
    expr: 0.85*positive.I_e + 0.15*negative.I_e
    evidence: unconfirmed
    note: The published form is for two restrained ends. This gives less than the gross inertia at the free end would.
    examples: [{given: {support: one-end-continuous, positive.I_e: 100 in^4, negative.I_e: 500 in^4}, expect: 160 in^4}]

cite:
  - {rule: coefficient-span-positive, clause: 6.5.1, evidence: unconfirmed}
  - {rule: coefficient-span-negative, clause: Table 6.5.2, evidence: unconfirmed}
  - {rule: end-span-moment, clause: Table 6.5.2, evidence: published, source: hussain-2023}
  - {rule: interior-span-moment, clause: Table 6.5.2, evidence: published, source: hussain-2023}
  - {rule: two-span-support-moment, clause: Table 6.5.2, evidence: published, source: hussain-2023}
  - {rule: first-support-moment, clause: Table 6.5.2, evidence: published, source: hussain-2023}
  - {rule: other-support-moment, clause: Table 6.5.2, evidence: published, source: hussain-2023}
  - {rule: support-shear, clause: Table 6.5.4, evidence: unconfirmed}
  - {rule: span-shear, clause: Table 6.5.4, evidence: unconfirmed}
