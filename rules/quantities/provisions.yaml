# Credits, and the details that decide them.
quantities:
  R_req: {symbol: "(A_req/A_prov)", meaning: Area of bars that strength needs over that provided, kind: number, possible: 0 .. 1}
  l_d_red: {symbol: "l_d,red", meaning: Development length reduced for excess bars, kind: length}
  l_dh_red: {symbol: "l_dh,red", meaning: Development length of a hook reduced for excess bars, kind: length}
  lambda_d: {symbol: λ_d, meaning: Lightweight concrete factor for development, kind: reduction, usual: 0.75 .. 1}
  psi_r: {meaning: Confinement factor of a hook, kind: factor, possible: 1 .. 2, usual: 1 .. 1.6}
  psi_o: {meaning: Location factor of a hook, kind: factor, possible: 1 .. 2, usual: 1 .. 1.25}

contexts:
  reduced: {group: stress, meaning: at the stress that the factored moment needs}
