from: families/aci/round-columns.yaml

cite:
  - {rule: least-spiral, from: families/aci/gfrp-columns.yaml, clause: "25.7", evidence: unconfirmed, note: "The formula of ACI 318 is taken, with the design stress of a tie."}
  - {rule: round-web, clause: "22.5", evidence: unconfirmed}
  - {rule: round-shear-depth, clause: "22.5", evidence: unconfirmed}
  - {rule: spiral-axial-cap, clause: 22.4.2, evidence: unconfirmed}
  - {check: bar-count/ties, clause: "10.7", evidence: unconfirmed}
  - {check: bar-count/spiral, clause: "10.7", evidence: unconfirmed}
  - {check: spiral-ratio, clause: "25.7", evidence: unconfirmed}
  - {check: spiral-pitch, clause: "25.7", evidence: unconfirmed}
  - {check: spiral-clearance/any-aggregate, clause: "25.7", evidence: unconfirmed}
  - {check: spiral-clearance/aggregate, clause: "25.7", evidence: unconfirmed}
