from: families/aci/serviceability.yaml

cite:
  - {rule: live-limit-floor, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: live-limit-roof, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit-damageable, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {rule: long-term-limit-none, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {check: deflection-live, clause: Table 9.5(b), evidence: published, source: ospina-gross}
  - {check: deflection-long-term, clause: Table 9.5(b), evidence: published, source: ospina-gross}
