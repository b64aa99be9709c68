from: families/aci/footing-forces.yaml

cite:
  - {rule: footing-factored-forces, clause: Table 5.3.1, evidence: unconfirmed}
  - {rule: footing-moment-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: footing-shear-from-forces, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-moment, clause: 13.2.7, evidence: unconfirmed}
  - {rule: strip-shear, clause: 13.2.7, evidence: unconfirmed}
  - {rule: concrete-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: masonry-wall-section, clause: 13.2.7, evidence: unconfirmed}
  - {rule: transfer-by-flexure, clause: chapter 8, evidence: unconfirmed}
  - {rule: transfer-width, clause: chapter 8, evidence: unconfirmed}
  - {rule: transfer-by-shear, clause: chapter 8, evidence: unconfirmed}
  - {rule: punching-stress, clause: chapter 8, evidence: unconfirmed}
  - {rule: bearing-strength, clause: "22.8", evidence: unconfirmed}
  - {rule: bearing-spread, clause: "22.8", evidence: unconfirmed}
  - {check: punching/with-moment, clause: chapter 8, evidence: unconfirmed}
  - {check: moment-transfer, clause: chapter 8, evidence: unconfirmed}
  - {check: concrete-bearing, clause: "22.8", evidence: unconfirmed}

  - rule: footing-stress-to-develop
    from: families/aci/frp-footings.yaml
    id: footing-stress-needed
    member: [footing, wall-footing, retaining-wall]
    exception: yes
    when: excess_reduction == "yes"
    clause: chapter 25
    evidence: unconfirmed
    note: The lever arm is that at nominal strength.
    examples:
      - {given: {excess_reduction: "yes", f_f: 120 ksi, M_u: 55 kip*ft, M_n: 400 kip*ft}, expect: 30 ksi}
      - {given: {excess_reduction: "yes", f_f: 80 ksi, M_u: 60 kip*ft, M_n: 100 kip*ft}, expect: 80 ksi}
