from: families/aci/walls.yaml

rules:
  - id: wall-shear-cap
    defines: V_n_max
    member: wall
    clause: 11.5.4
    text: The nominal shear stress may not exceed ten times the root of the concrete strength.
    expr: 10*root_f_c*h*d
    evidence: formula-only
    source: nscp-calculator
    examples: [{given: {f_c: 4900 psi, h: 10 in, d: 100 in}, expect: 700 kip}]

cite:
  - {rule: wall-thickness-bearing, clause: Table 11.3.1.1, evidence: published, source: [nscp-calculator, wall-inventory],
     note: No credit is taken for an unsupported length that is less than the height.}
  - {rule: wall-thickness-basement, clause: Table 11.3.1.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-thickness-nonbearing, clause: Table 11.3.1.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-moment, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-factored-shear, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-length-factor, clause: Table 11.5.3.2, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-axial-strength, clause: 11.5.3.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-shear-depth, clause: 11.5.4, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-bar-stress, clause: 20.2.2.4, evidence: unconfirmed, note: The number and the figures were seen only for later editions.}
  - {rule: wall-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-shear-with-bars, clause: 11.5.4, evidence: unconfirmed}
  - {rule: wall-vertical-minimum-small-bars, clause: Table 11.6.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-vertical-minimum, clause: Table 11.6.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-vertical-minimum-high-shear, clause: 11.6.2, evidence: published, source: [nscp-calculator, wall-inventory],
     note: "The unsupported height stands for the height of the whole wall, which is on the safe side."}
  - {rule: wall-horizontal-need, clause: 11.6.2, evidence: formula-only, source: wall-inventory}
  - {rule: wall-horizontal-minimum-small-bars, clause: Table 11.6.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-horizontal-minimum, clause: "11.6", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-spacing-limit, clause: "11.7", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-vertical-spacing, clause: 11.7.2.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-vertical-spacing-in-shear, clause: 11.7.2.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-horizontal-spacing, clause: 11.7.3.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {rule: wall-horizontal-spacing-in-shear, clause: 11.7.3.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-cover-sheltered, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-cover-exposed-small-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {rule: wall-cover-exposed-large-bars, clause: Table 20.6.1.3.1, evidence: formula-only, source: nscp-calculator}
  - {check: minimum-thickness/wall, clause: 11.3.1.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: eccentricity, clause: 11.5.3.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: axial-compression/wall, clause: 11.5.3.1, evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: shear/wall, clause: 11.5.4, evidence: unconfirmed}
  - {check: minimum-reinforcement/wall, clause: "11.6", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: horizontal-reinforcement, clause: "11.6", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: maximum-spacing/wall, clause: "11.7", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: horizontal-spacing, clause: "11.7", evidence: published, source: [nscp-calculator, wall-inventory]}
  - {check: curtains, clause: 11.7.2.3, evidence: published, source: [nscp-calculator, wall-inventory],
     note: The exception for some basement walls is not taken.}
  - {check: shear/strip, clause: 11.5.5, evidence: unconfirmed}
  - {check: untied-bars, clause: 11.7.4, evidence: unconfirmed}
  - {rule: plane-concrete-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-shear-cap, clause: 11.5.4, evidence: unconfirmed}
