# Credits and the details that decide them, skin bars, and the limits of use.
quantities:
  R_req: {symbol: "(A_req/A_prov)", meaning: Area of bars that strength needs over that provided, kind: number, possible: 0 .. 1}
  l_d_red: {symbol: "l_d,red", meaning: Development length reduced for excess bars, kind: length}
  l_dh_red: {symbol: "l_dh,red", meaning: Development length of a hook reduced for excess bars, kind: length}
  lambda_d: {symbol: λ_d, meaning: Lightweight concrete factor for development, kind: reduction, usual: 0.75 .. 1}
  psi_r: {meaning: Confinement factor of a hook, kind: factor, possible: 1 .. 2, usual: 1 .. 1.6}
  psi_o: {meaning: Location factor of a hook, kind: factor, possible: 1 .. 2, usual: 1 .. 1.25}
  l_tip: {meaning: Length of the bars from the root of a cantilever to their ends, kind: length}
  f_ss_calc: {symbol: "f_s,calc", meaning: Calculated stress in the steel at service load, kind: bar-stress}
  s_legs: {meaning: Spacing of the stirrups' legs across the width, kind: length}
  s_legs_max: {meaning: Greatest spacing of the stirrups' legs across the width, kind: length}
  h_skin: {meaning: Depth above which a beam needs skin bars, kind: length}
  s_skin_max: {meaning: Greatest spacing of the skin bars, kind: length}
  long_term_live: {meaning: "Live load whose immediate deflection adds to the long-term one: the part not sustained, or all",
      choices: [unsustained, all], input: methods, default: unsustained,
      assumed: Sustained live load is taken to be in place before the elements are attached.}
  Delta_LT_all: {symbol: "Δ_LT,all", meaning: Long-term deflection plus that from all the live load, kind: deflection}

  fire_rating: {symbol: t_fire, meaning: Fire-resistance rating required, unit: hour, input: limits, possible: 0 hour .. 8 hour,
      usual: 0 hour .. 4 hour}
  fire_rating_proved: {symbol: "t_fire,max", meaning: Fire-resistance rating proved and approved, unit: hour, possible: 0 hour .. 8 hour}
  seismic_category: {meaning: Seismic design category, choices: [A, B, C, D, E, F], input: limits}
  seismic_rank: {symbol: n_SDC, meaning: "Seismic design category, counted from A", kind: count}
  seismic_system: {meaning: Place in the seismic force-resisting system, choices: ["no", "yes"],
      aliases: {"true": "yes", "false": "no"}, input: limits}

conditions:
  is_continuous: support in ("one-end-continuous", "both-ends-continuous")
  has_stirrups: stirrups != "none"

contexts:
  tip: {group: end, meaning: toward the tip of the cantilever, bind: {l_e: l_tip}, own: [anchorage]}
  skin: {group: section, meaning: skin bars on each side face, own: [bar, s, n_bars, d_b, A_b, A_f, A_s]}
  side: {group: cover, meaning: at the side face}
  calculated: {group: stress, meaning: at the calculated stress, bind: {f_ss: f_ss_calc}}
  reduced: {group: stress, meaning: at the stress that the factored moment needs}
