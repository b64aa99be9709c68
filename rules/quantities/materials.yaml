quantities:
  f_c: {symbol: "f′_c", meaning: Specified compressive strength of the concrete, kind: concrete-stress, input: materials,
        possible: 1000 psi .. 30000 psi, usual: 2500 psi .. 12000 psi}
  w_c: {meaning: Unit weight of the concrete, unit: pcf, si: kN/m^3, input: materials,
        possible: 50 pcf .. 400 pcf, usual: 135 pcf .. 160 pcf}
  modulus_formula: {meaning: Formula for the concrete's modulus, choices: [normalweight, density], input: methods,
        default: normalweight, assumed: The formula that does not depend on the unit weight.}
  E_c: {meaning: Elastic modulus of the concrete, unit: ksi, si: MPa, possible: 500 ksi .. 15000 ksi, usual: 2500 ksi .. 7000 ksi}
  f_r: {meaning: Modulus of rupture, kind: concrete-stress, possible: 0 psi .. 2500 psi, usual: 200 psi .. 900 psi}
  lambda: {meaning: Lightweight concrete factor, kind: reduction, usual: 0.75 .. 1}
  root_f_c: {symbol: "√f′_c", meaning: Root of the concrete strength for shear and bond, kind: concrete-stress, possible: 20 psi .. 200 psi}
  beta_1: {meaning: Depth of the stress block as a fraction of the neutral axis depth, kind: reduction, possible: 0.5 .. 1, usual: 0.65 .. 0.85}
  eps_cu: {meaning: Crushing strain of the concrete, kind: strain, possible: 0.001 .. 0.01, usual: 0.003 .. 0.0035}
  d_agg: {meaning: Largest aggregate size, kind: length, input: materials, possible: 0.1 in .. 6 in, usual: 0.375 in .. 1.5 in}
  exposure: {meaning: "Exposure: interior, exterior (weather or earth), or cast against earth", choices: [interior, exterior, cast-against-earth],
        input: materials}

  product: {meaning: Bar product or standard, choices: [other], input: reinforcement}
  fiber: {meaning: Fiber of the bars, choices: [glass, carbon, aramid], input: materials,
        aliases: {gfrp: glass, cfrp: carbon, afrp: aramid}}
  f_fu_star: {symbol: "f*_fu", meaning: Guaranteed tensile strength of the bars, kind: bar-strength, input: materials}
  E_f: {meaning: Elastic modulus of the FRP bars, kind: bar-modulus, input: materials,
        if_unused: "Steel and FRP bars mixed in one member are not covered, and this edition takes every bar as steel."}
  C_E: {meaning: Environmental reduction factor, kind: reduction, usual: 0.7 .. 1}
  f_fu: {meaning: Design tensile strength of the bars, kind: bar-strength}
  eps_fu: {meaning: Design rupture strain of the bars, kind: strain, possible: 0.001 .. 0.1}
  n_f: {meaning: Modular ratio of the FRP bars, kind: number, possible: 0.1 .. 100}

  f_y: {meaning: Specified yield strength of the steel, kind: bar-strength, input: materials,
        possible: 20 ksi .. 300 ksi, usual: 40 ksi .. 100 ksi,
        if_unused: "Steel and FRP bars mixed in one member are not covered, and this edition takes every bar as FRP."}
  E_s: {meaning: Elastic modulus of steel, kind: bar-modulus, possible: 20000 ksi .. 35000 ksi}
  eps_ty: {meaning: Yield strain of the steel, kind: strain, possible: 0.0005 .. 0.01}
  n_s: {meaning: Modular ratio of the steel, kind: number, possible: 1 .. 100}
