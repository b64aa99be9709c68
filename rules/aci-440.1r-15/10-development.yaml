from: families/aci/frp-development.yaml

cite:
  - {rule: top-bar-factor, clause: chapter 10, evidence: unconfirmed}
  - {rule: stress-to-develop, clause: chapter 10, evidence: formula-only, source: 4eq-2021}
  - {rule: flexural-stress-to-develop, clause: chapter 10, evidence: unconfirmed}
  - {rule: developable-stress, clause: Eq. 10.1c, evidence: published, source: 4eq-2021,
     note: The least embedment of 20 bar diameters is unconfirmed.}

  - rule: development-length
    clause: Eq. 10.3a
    evidence: published
    source: 4eq-2021
    note: >
      This is Eq. 10.1c solved for the length. The 4EQ manual multiplies by the bar diameter twice, and has the top bar
      factor outside the bracket, which gives less. The least length of 20 bar diameters is unconfirmed.

  - {rule: hook-length, clause: Eq. 10.2b, evidence: published, source: 4eq-2021, note: The two least lengths are unconfirmed.}
  - {rule: lap-length, clause: "10.4", evidence: unconfirmed}
  - {check: development/straight, from: families/aci/development.yaml, clause: chapter 10, evidence: formula-only, source: 4eq-2021}
  - {check: development/hook, from: families/aci/development.yaml, clause: chapter 10, evidence: formula-only, source: 4eq-2021}
  - {check: lap-splice, from: families/aci/development.yaml, clause: "10.4", evidence: unconfirmed}
  - {rule: reduced-stress-to-develop, clause: chapter 10, evidence: unconfirmed}
  - {rule: reduced-development-length, clause: chapter 10, evidence: unconfirmed}
  - {check: development/reduced, from: families/aci/development.yaml, clause: chapter 10, evidence: unconfirmed}
