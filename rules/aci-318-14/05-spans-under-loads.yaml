from: families/aci/spans-under-loads.yaml

cite:
  - {rule: mean-inertia-of-span, clause: 24.2.3.6, evidence: unconfirmed,
     note: "A mean of the sections, or the section at midspan alone, may be taken. The lesser is."}
  - {rule: length-beyond-inflection, clause: chapters 7 and 9, evidence: unconfirmed,
     note: "It is asked of all the top bars, and with the longest span between centers."}
  - {rule: top-bars-left, clause: chapters 7 and 9, evidence: unconfirmed}
  - {rule: top-bars-right, clause: chapters 7 and 9, evidence: unconfirmed}
