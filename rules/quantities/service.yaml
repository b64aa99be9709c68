quantities:
  M_cr: {meaning: Cracking moment, kind: moment}
  k: {meaning: Depth of the cracked elastic neutral axis as a fraction of d, kind: reduction, possible: 0.005 .. 1}
  I_cr: {meaning: Moment of inertia of the cracked section, kind: inertia}
  gamma: {meaning: Factor for the uncracked length of the member, kind: factor}
  I_e: {meaning: Effective moment of inertia, kind: inertia}
  I_e_span: {meaning: Effective moment of inertia of the span, kind: inertia}
  inertia_method: {meaning: "Effective inertia: one for each load level, or one at full load", choices: [per-level, full-load],
      input: methods, default: per-level, assumed: Each load level has its own effective inertia.}
  K_1: {meaning: Deflection factor for the support conditions, kind: factor}
  Delta: {meaning: Immediate deflection, kind: deflection}
  Delta_L: {meaning: Immediate deflection from live load, kind: deflection}
  duration: {symbol: t_sus, meaning: Duration of the sustained load, unit: month, input: loads, default: 60 month,
      assumed: Five years or more gives the greatest deflection.,
      possible: 1 month .. 2400 month, usual: 12 month .. 1200 month}
  xi: {meaning: Time-dependent factor, kind: factor, usual: 1 .. 2}
  lambda_Delta: {symbol: λ_Δ, meaning: Multiplier for long-term deflection, kind: factor}
  Delta_LT: {meaning: Long-term deflection plus that from unsustained live load, kind: deflection}
  surface: {meaning: Floor or flat roof, choices: [floor, flat-roof], input: limits, default: floor,
      assumed: A floor has the stricter limit.}
  attached: {meaning: Nonstructural elements supported or attached, choices: [none, not-damageable, damageable], input: limits}
  Delta_L_max: {meaning: Limit on live load deflection, kind: deflection}
  Delta_LT_max: {meaning: Limit on long-term deflection, kind: deflection}

  f_fs: {meaning: Stress in the FRP bars at service load, kind: bar-stress}
  f_ss: {symbol: "f_s,s", meaning: Stress in the steel at service load, kind: bar-stress}
  f_fs_sus_max: {meaning: Limit on the sustained stress in the bars, kind: bar-stress}
  k_b: {meaning: Bond coefficient, kind: factor, possible: 0.3 .. 3, usual: 0.6 .. 1.8}
  beta_cr: {meaning: Ratio of the strain at the tension face to that at the bars, kind: factor}
  s_max: {meaning: Greatest bar spacing for crack control, kind: length}
  w_crack: {symbol: w, meaning: Crack width, kind: length, possible: 0 in .. 1 in, usual: 0 in .. 0.1 in}
  w_max: {meaning: Limit on crack width, kind: length, input: limits, possible: 0.001 in .. 0.1 in, usual: 0.012 in .. 0.028 in}
