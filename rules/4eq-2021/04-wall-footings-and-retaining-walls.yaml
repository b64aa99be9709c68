cite:
  - {check: product-service-stress, case: strip, member: [wall-footing, retaining-wall],
     clause: "4.2", evidence: published, source: 4eq-2021,
     note: "The manual does not say which service load is meant. The full one is taken, which is the safer reading."}
