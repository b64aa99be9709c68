# Quantities of the ACI 440.1R guides.
quantities:
  rho_f_ts: {symbol: "ρ_f,ts", meaning: Least ratio of shrinkage and temperature bars, kind: ratio, usual: 0.0014 .. 0.0036}
  beta_d: {meaning: Reduction for the weaker tension stiffening of FRP bars, kind: reduction, possible: 0.001 .. 1}
  d_c_max: {meaning: Greatest distance from the tension face to the bar center for crack control, kind: length}
  eta: {meaning: Effective depth as a fraction of the overall depth, kind: reduction, possible: 0.2 .. 1, usual: 0.6 .. 0.97}
  eps_fs: {meaning: Strain in the bars at a crack under service load, kind: strain, possible: 0.00001 .. 0.05, usual: 0.0002 .. 0.008}
  span_deflection_ratio: {symbol: "(l/Δ)", meaning: Span over the immediate deflection allowed under full service load,
      kind: number, input: limits, possible: 50 .. 5000, usual: 180 .. 1000,
      default: "240", assumed: The limit on which the table of recommended thicknesses rests.}
  span_depth_cracked: {symbol: "(l/h)_cr", meaning: Greatest ratio of span to depth with no tension stiffening, kind: number,
      possible: 0.1 .. 1000}
