# What the moment magnifier rests on, for a column and for a wall's strip. The editions give its coefficients.
sources:
  slenderness-notes: "Unreviewed public notes on slender columns under ACI 318-19, and a textbook example"

quantities:
  l_u: {meaning: Unsupported length, kind: span}
  bracing: {meaning: "Bracing against sidesway", choices: [braced, sway, cantilever]}
  M_ratio: {symbol: "M_1/M_2", meaning: "Ratio of the end moments, negative in single curvature", kind: number, possible: -1 .. 1}
  r_g: {symbol: r, meaning: Radius of gyration, kind: length}
  slenderness: {symbol: "kl_u/r", meaning: Slenderness ratio, kind: number}
  slenderness_max: {symbol: "(kl_u/r)_max", meaning: Greatest slenderness of a short column, kind: number, possible: 1 .. 100}
  length_effects: {meaning: Second-order effects, choices: [neglected, magnified]}
  P_u_slender: {symbol: "P_u,max", meaning: Greatest factored compression under which it is slender, kind: force}
  P_u_long: {symbol: P_u, meaning: Factored compression that has second-order effects, kind: force}
  delta_total: {symbol: δ, meaning: Magnifier for sway and curvature together, kind: factor, possible: 1 .. 100}
  P_u_lasting: {symbol: "P_u,sus", meaning: Sustained part of the factored axial force, kind: force, possible: -1e6 kip .. 1e6 kip}
  beta_dns: {symbol: β_dns, meaning: Share of the factored axial force that is sustained, kind: number, input: loads,
      possible: 0 .. 1, usual: 0.2 .. 1, override: free, default: "1", assumed: All of the axial force is taken as sustained.}
  stiffness: {meaning: "Stiffness against buckling: of the gross section, or with the steel", choices: [gross, with-bars],
      input: methods, default: gross, assumed: The formula that does not depend on the bars.}
  I_bars: {meaning: Moment of inertia of the bars about their centroid, kind: inertia}
  EI_eff: {symbol: "(EI)_eff", meaning: Effective flexural stiffness, unit: kip*in^2, si: kN*m^2, possible: 1 kip*in^2 .. 1e15 kip*in^2}
  k_ns: {symbol: k, meaning: Effective length factor for the critical load, kind: factor}
  P_c: {meaning: Critical buckling load, kind: force}
  C_m: {meaning: Factor for the shape of the moment diagram, kind: reduction}
  M_2: {meaning: "Greater end moment, with the effect of sway", kind: moment}
  M_2_min: {symbol: "M_2,min", meaning: Least moment of a slender member, kind: moment}
  delta_ns: {symbol: δ_ns, meaning: Moment magnifier for curvature along the length, kind: factor, possible: 1 .. 100}
  delta_s: {symbol: δ_s, meaning: Moment magnifier for sway, kind: factor, possible: 1 .. 100}
  delta_max: {symbol: δ_max, meaning: Greatest magnifier of any strength combination, kind: factor, possible: 1 .. 100}
  M_c: {meaning: "Factored moment, with second-order effects", kind: moment}

rules:
  - id: column-gyration
    defines: r_g
    clause: Geometry
    text: The radius of gyration of the gross rectangle, in the plane of bending.
    expr: h/sqrt(12)
    examples: [{given: {h: 24 in}, expect: 6.928 in}]

  - id: column-slenderness
    defines: slenderness
    clause: Definition
    text: The slenderness is the effective length over the radius of gyration.
    expr: k_e*l_u/r_g
    examples: [{given: {k_e: 1.2, l_u: 10 ft, r_g: 6 in}, expect: 24}]

  - id: short-member
    defines: length_effects
    clause: Definition
    text: A member that is short, or is not in compression, needs no second-order moment.
    when: P_u <= 0 or slenderness <= slenderness_max
    expr: '"neglected"'
    examples: [{given: {P_u: 9 kip, slenderness: 22, slenderness_max: 22}, expect: neglected}]

  - id: slender-member
    defines: length_effects
    clause: Definition
    text: The moment of a slender member in compression is magnified.
    when: P_u > 0 and slenderness > slenderness_max
    expr: '"magnified"'
    examples: [{given: {P_u: 9 kip, slenderness: 23, slenderness_max: 22}, expect: magnified}]

  - id: compression-of-slender-member
    defines: P_u_long
    clause: Definition
    text: The member is slender in this combination.
    when: length_effects == "magnified"
    expr: P_u
    examples: [{given: {P_u: 9 kip, length_effects: magnified}, expect: 9 kip}]

  - id: compression-of-short-member
    defines: P_u_long
    clause: Definition
    text: The member is short in this combination.
    when: length_effects == "neglected"
    expr: "0"
    examples: [{given: {length_effects: neglected}, expect: 0 kip}]

  - id: slender-compression
    defines: P_u_slender
    clause: Definition
    text: The greatest compression among the combinations in which the member is slender.
    envelope: {of: P_u_long, under: strength}
    examples: [{given: {P_u_long: 9 kip}, expect: 9 kip}]

  - id: bar-inertia
    defines: I_bars
    clause: Geometry
    text: The bars of all the rows, about their centroid.
    expr: A_b*Sum(n_row*(d_row - d_mean)**2, rows)
    examples: [{given: {A_b: 0.5 in^2, n_b: 3, n_h: 2, h: 20 in, d_edge: 2 in}, expect: 192 in^4}]

  - id: buckling-length
    defines: k_ns
    clause: Elastic buckling
    text: The member buckles over its effective length.
    when: bracing != "sway"
    expr: k_e
    examples: [{given: {bracing: braced, k_e: 0.9}, expect: 0.9}]

  - id: buckling-length-in-sway
    defines: k_ns
    clause: Elastic buckling
    text: With the story's sway already in its end moments, the column buckles between its ends.
    when: bracing == "sway"
    expr: "1.0"
    examples: [{given: {bracing: sway}, expect: 1}]

  - id: no-sway-magnifier
    defines: delta_s
    clause: Definition
    text: No story's sway adds to the moment.
    expr: "1"
    examples: [{given: {bracing: braced}, expect: 1}]

  - id: end-moment-without-sway
    defines: M_2
    clause: Definition
    text: No story's sway adds to the moment.
    expr: M_u
    examples: [{given: {M_u: 9 kip*ft, bracing: braced}, expect: 9 kip*ft}]

  - id: short-member-moment
    defines: M_c
    clause: Definition
    text: With second-order effects neglected, the factored moment stands.
    requires: {holds: length_effects == "neglected", text: This edition gives no second-order moment for a slender member}
    expr: M_u
    examples: [{given: {M_u: 9 kip*ft, length_effects: neglected}, expect: 9 kip*ft}]

  - id: whole-magnifier
    defines: delta_total
    clause: Statics
    text: Curvature along the length magnifies a moment that sway has already magnified.
    when: length_effects == "magnified"
    expr: delta_s*delta_ns
    examples: [{given: {length_effects: magnified, delta_s: 1.1, delta_ns: 1.2}, expect: 1.32}]

  - id: no-magnifier
    defines: delta_total
    clause: Statics
    text: The moments of a short member are not magnified.
    when: length_effects == "neglected"
    expr: "1"
    examples: [{given: {length_effects: neglected}, expect: 1}]

  - id: greatest-magnifier
    defines: delta_max
    clause: Statics
    text: No service moment is magnified by more than the factored moments are.
    envelope: {of: delta_total, under: strength}
    examples: [{given: {delta_total: 1.2}, expect: 1.2}]
