quantities:
  rupture_method: {meaning: Method for the strength of a section whose bars rupture, choices: [balanced, equilibrium],
      input: methods, default: balanced, assumed: It gives the lower strength.}
  f_f: {meaning: Stress in the FRP bars at nominal strength, kind: bar-stress}
  f_s: {meaning: Stress in the steel at nominal strength, kind: bar-stress}
  eps_f: {meaning: Strain in the FRP bars at nominal strength, kind: strain}
  eps_c: {meaning: Strain at the compression face at nominal strength, kind: strain}
  eps_t: {meaning: Net tensile strain in the steel at nominal strength, kind: strain}
  a: {meaning: Depth of the stress block, kind: length}
  c: {meaning: Depth of the neutral axis at nominal strength, kind: length}
  c_b: {meaning: Depth of the neutral axis at balanced strain, kind: length}
  M_n: {meaning: Nominal flexural strength, kind: moment}
  phi: {meaning: Strength reduction factor for flexure, kind: reduction, usual: 0.55 .. 0.9}
  phi_M_n: {symbol: φM_n, meaning: Design flexural strength, kind: moment}

  phi_v: {meaning: Strength reduction factor for shear, kind: reduction, usual: 0.75 .. 0.75}
  lambda_s: {meaning: Size effect factor, kind: reduction}
  V_c: {meaning: Nominal shear strength of the concrete, kind: shear}
  phi_V_c: {symbol: φV_c, meaning: Design shear strength of the concrete, kind: shear}
  b_o: {meaning: Perimeter of the critical section for punching, kind: length}
  V_u_punching: {symbol: "V_u,p", meaning: Factored punching shear, kind: force}
  V_c_punching: {symbol: "V_c,p", meaning: Nominal punching strength of the concrete, kind: force}

  l_d: {meaning: Development length, kind: length}
  l_e: {meaning: Embedment available beyond the critical section, kind: length, input: reinforcement, possible: 1 in .. 2400 in,
      checked: yes}
