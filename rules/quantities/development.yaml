# Development, hooks and laps.
quantities:
  bar_position: {meaning: "Casting position: top (more than 12 in. of concrete is cast below the bars) or other", choices: [top, other],
      aliases: {bottom: other}, input: reinforcement, default: top, assumed: Top bars need the longer development.}
  anchorage: {meaning: End of the bars, choices: [straight, hook], input: reinforcement, default: straight,
      assumed: No credit is taken for a hook.}
  coating: {meaning: Coating of the steel bars, choices: [uncoated, epoxy], aliases: {galvanized: uncoated}, input: reinforcement}
  psi_t: {meaning: Top bar factor, kind: factor, possible: 1 .. 2, usual: 1 .. 1.5}
  psi_e: {meaning: Coating factor, kind: factor, possible: 1 .. 2, usual: 1 .. 1.5}
  psi_s: {meaning: Bar size factor, kind: factor, possible: 0.8 .. 1}
  psi_g: {meaning: Steel grade factor, kind: factor, possible: 1 .. 2, usual: 1 .. 1.3}
  K_tr: {meaning: Transverse reinforcement index, kind: offset, input: reinforcement, possible: 0 in .. 24 in,
      default: 0 in, assumed: No credit is taken for bars that cross the splitting plane.}
  c_bond: {symbol: C, meaning: Lesser of the cover to the bar center and half the bar spacing, kind: length,
      possible: 0.1 in .. 60 in}
  f_fr: {meaning: Stress that the FRP bars must develop, kind: bar-stress, possible: 1 ksi .. 1000 ksi}
  f_fe: {meaning: Stress that the embedment can develop, kind: bar-stress, possible: 1 ksi .. 1000 ksi}
  l_dh: {meaning: Development length of a standard hook, kind: length}
  l_st: {meaning: Least length of a tension lap, kind: length}
  l_lap: {meaning: Length of the laps provided, kind: length, input: reinforcement, possible: 1 in .. 2400 in, checked: yes}
  l_a: {meaning: Embedment beyond the center of the support or the point of inflection, kind: offset, input: reinforcement,
      checked: yes}
  excess_reduction: {meaning: Develop only the stress that the factored moment needs, choices: ["no", "yes"],
      aliases: {"true": "yes", "false": "no"}, input: methods, default: "no", assumed: The bars develop their whole strength.}
  c_side: {meaning: Side cover of a hook, kind: offset, input: reinforcement, override: reason, possible: 0 in .. 2400 in,
      default: 0 in, assumed: No credit is taken for the side cover of a hook.}
