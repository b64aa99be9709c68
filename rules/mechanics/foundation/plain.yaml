# A face of a foundation that has no bars. The editions give its strength.
quantities:
  plain: {meaning: Plain concrete, choices: ["no", "yes"], aliases: {"true": "yes", "false": "no"},
      input: reinforcement, default: "no", assumed: The concrete is reinforced.}
  h_plain: {symbol: h_p, meaning: Thickness that counts in plain concrete, kind: length}
  phi_M_plain: {symbol: "φM_n,p", meaning: Design flexural strength of the plain concrete, kind: moment}
