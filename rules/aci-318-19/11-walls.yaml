from: families/aci/walls.yaml

remove: [wall-shear-depth]

rules:
  - id: wall-concrete-shear
    defines: V_c
    member: wall
    clause: 11.5.4.3
    text: The concrete carries a shear stress of twice the root of its strength, on the gross section.
    expr: 2*lambda*root_f_c*A_g
    evidence: formula-only
    source: wall-inventory
    note: The higher factor of a squat wall is not taken.
    examples: [{given: {f_c: 4900 psi, A_g: 1000 in^2}, expect: 140 kip}]

  - id: wall-bar-shear
    defines: V_bars
    member: wall
    clause: 11.5.4.3
    text: The horizontal bars carry shear over the whole length.
    expr: rho_t*f_bars*A_g
    evidence: formula-only
    source: wall-inventory
    examples: [{given: {rho_t: 0.005, f_bars: 60 ksi, A_g: 1000 in^2}, expect: 300 kip}]

  - id: wall-shear-cap
    defines: V_n_max
    member: wall
    clause: 11.5.4
    text: The nominal shear stress on the gross section may not exceed eight times the root of the concrete strength.
    expr: 8*root_f_c*A_g
    evidence: formula-only
    source: wall-inventory
    examples: [{given: {f_c: 4900 psi, A_g: 1000 in^2}, expect: 560 kip}]

cite:
  - {rule: wall-thickness-bearing, clause: Table 11.3.1.1, evidence: published, source: [wall-inventory, nscp-calculator],
     note: No credit is taken for an unsupported length that is less than the height.}
  - {rule: wall-thickness-basement, clause: Table 11.3.1.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-thickness-nonbearing, clause: Table 11.3.1.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-moment, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-factored-shear, clause: "11.4", evidence: unconfirmed}
  - {rule: wall-length-factor, clause: Table 11.5.3.2, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-axial-strength, clause: 11.5.3.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-bar-stress, clause: 20.2.2.4, evidence: formula-only, source: column-program}
  - {rule: wall-shear-with-bars, clause: 11.5.4, evidence: formula-only, source: wall-inventory}
  - {rule: wall-vertical-minimum-small-bars, clause: Table 11.6.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-vertical-minimum, clause: Table 11.6.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-vertical-minimum-high-shear, clause: 11.6.2, evidence: published, source: [wall-inventory, nscp-calculator],
     note: "The unsupported height stands for the height of the whole wall, which is on the safe side."}
  - {rule: wall-horizontal-need, clause: 11.6.2, evidence: formula-only, source: wall-inventory}
  - {rule: wall-horizontal-minimum-small-bars, clause: Table 11.6.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-horizontal-minimum, clause: "11.6", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-spacing-limit, clause: "11.7", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-vertical-spacing, clause: 11.7.2.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-vertical-spacing-in-shear, clause: 11.7.2.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-horizontal-spacing, clause: 11.7.3.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {rule: wall-horizontal-spacing-in-shear, clause: 11.7.3.1, evidence: formula-only, source: wall-inventory}
  - {rule: wall-cover-sheltered, clause: Table 20.5.1.3.1, evidence: unconfirmed, note: The figures were seen only for ACI 318-14.}
  - {rule: wall-cover-exposed-small-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed, note: The figures were seen only for ACI 318-14.}
  - {rule: wall-cover-exposed-large-bars, clause: Table 20.5.1.3.1, evidence: unconfirmed, note: The figures were seen only for ACI 318-14.}
  - {check: minimum-thickness/wall, clause: 11.3.1.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: eccentricity, clause: 11.5.3.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: axial-compression/wall, clause: 11.5.3.1, evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: shear/wall, clause: 11.5.4, evidence: formula-only, source: wall-inventory}
  - {check: minimum-reinforcement/wall, clause: "11.6", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: horizontal-reinforcement, clause: "11.6", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: maximum-spacing/wall, clause: "11.7", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: horizontal-spacing, clause: "11.7", evidence: published, source: [wall-inventory, nscp-calculator]}
  - {check: curtains, clause: 11.7.2.3, evidence: published, source: [wall-inventory, nscp-calculator],
     note: The exception for some basement walls is not taken.}
  - {check: shear/strip, clause: 11.5.5, evidence: unconfirmed}
  - {check: untied-bars, clause: 11.7.4, evidence: unconfirmed}
  - {rule: plane-concrete-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-bar-shear, clause: 11.5.4, evidence: unconfirmed}
  - {rule: plane-shear-cap, clause: 11.5.4, evidence: unconfirmed}
