# What the guide leaves to ACI 318 in a beam.
document: ACI 318-14
from: families/aci/beams.yaml

cite:
  - {rule: beam-cover-sheltered, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-unstated, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-exposed-small-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-exposed-large-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: beam-cover-exposed-large-stirrups, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: cover/beam, clause: 20.6.1.3.1, evidence: unconfirmed, note: "No cover is known from the guide, so that for steel is taken."}
  - {check: bar-fit/one-layer, clause: 25.2.1, evidence: unconfirmed}
  - {check: bar-fit/layers, clause: 25.2.1, evidence: unconfirmed}
  - {check: layer-spacing, clause: chapter 25, evidence: unconfirmed, note: The figure was not confirmed.}
  - {check: flange-width/span, clause: Table 6.3.2.1, evidence: published, source: [nscp-calculator, small-programs],
     note: "The limit is on the clear span, and the span given stands for it."}
  - {check: flange-width/no-span, clause: Table 6.3.2.1, evidence: published, source: [nscp-calculator, small-programs]}
  - {rule: skin-depth, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed,
     note: "No depth is known from the guide, so that for steel is taken."}
  - {check: skin-spacing/given, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
  - {check: skin-spacing/lacking, from: families/aci/beam-webs.yaml, clause: 9.7.2.3, evidence: unconfirmed}
