from: families/aci/frp-development.yaml

amend:
  psi_t: {symbol: α}
  l_dh: {symbol: l_bhf}

cite:
  - {rule: top-bar-factor, clause: chapter 11, evidence: unconfirmed}
  - {rule: stress-to-develop, clause: chapter 11, evidence: unconfirmed}
  - {rule: flexural-stress-to-develop, clause: chapter 11, evidence: unconfirmed}
  - {rule: developable-stress, clause: Eq. 11-3, evidence: unconfirmed}
  - {rule: development-length, clause: Eq. 11-6, evidence: unconfirmed}
  - {rule: hook-length, clause: Eq. 11-5, evidence: unconfirmed}
  - {rule: lap-length, clause: "11.4", evidence: unconfirmed}
  - {check: development/straight, from: families/aci/development.yaml, clause: chapter 11, evidence: unconfirmed}
  - {check: development/hook, from: families/aci/development.yaml, clause: chapter 11, evidence: unconfirmed}
  - {check: lap-splice, from: families/aci/development.yaml, clause: "11.4", evidence: unconfirmed}
  - {rule: reduced-stress-to-develop, clause: chapter 11, evidence: unconfirmed}
  - {rule: reduced-development-length, clause: chapter 11, evidence: unconfirmed}
  - {check: development/reduced, from: families/aci/development.yaml, clause: chapter 11, evidence: unconfirmed}
