from: families/aci/frp-shear.yaml

warnings:
  - id: beam-would-need-stirrups
    member: section
    when: V_u > phi_V_c/2
    text: The shear is more than half the concrete's design strength. If this section is a beam's, it needs stirrups.
  - id: high-strength-concrete
    when: f_c > 10000*psi
    text: >
      The guide's shear equations are applied with the full concrete strength. ACI 318 would count no more
      than 10,000 psi of it.

cite:
  - {rule: shear-factor, clause: chapter 9, evidence: formula-only, source: gridform-2011}
  - {rule: concrete-shear, clause: Eq. 9-1, evidence: unconfirmed}
  - {check: shear, clause: chapter 9, evidence: unconfirmed}
