quantities:
  b: {meaning: Width of the section, kind: length, input: geometry, possible: 1 in .. 2400 in, usual: 4 in .. 240 in}
  b_w: {meaning: Width of the web, kind: length, possible: 1 in .. 2400 in, usual: 4 in .. 240 in}
  h: {meaning: Overall thickness or depth, kind: length, input: geometry, possible: 1 in .. 240 in, usual: 3.5 in .. 72 in}
  d: {meaning: Effective depth, kind: length, input: geometry, possible: 0.5 in .. 240 in, usual: 2 in .. 72 in, override: at-most,
      must: [d > 0, d < h, not (given(d) and given(c_c)) or d + c_c < h]}
  c_c: {meaning: Clear cover, kind: length, input: geometry, possible: 0.1 in .. 24 in, usual: 0.5 in .. 4 in, must: c_c > 0}
  d_c: {meaning: Distance from the tension face to the center of the nearest bar, kind: length, possible: 0.1 in .. 24 in}
  A_g: {meaning: Gross area of the section, kind: area}
  I_g: {meaning: Gross moment of inertia, kind: inertia}
  y_t: {meaning: Distance from the gross centroid to the tension face, kind: length}

  bar:
    meaning: Bar size
    input: reinforcement
    count: n_bars
    spacing: s
    choices: [No. 2, No. 3, No. 4, No. 5, No. 6, No. 7, No. 8, No. 9, No. 10]
    aliases: {M6: No. 2, M10: No. 3, M13: No. 4, M16: No. 5, M19: No. 6, M22: No. 7, M25: No. 8, M29: No. 9, M32: No. 10}
    unclear_in_si:
      No. 6: "Write M6 for the 6 mm bar, or M19 for the inch-pound No. 6."
      No. 10: "Write M10 for the 10 mm bar, or M32 for the inch-pound No. 10."
  n_bars: {symbol: n, meaning: Number of bars, kind: count, whole: yes, input: reinforcement, usual: 1 .. 60}
  s: {meaning: Spacing of the bars between centers, kind: length, input: reinforcement, possible: 0.25 in .. 120 in, usual: 1.5 in .. 24 in}
  d_b: {meaning: Bar diameter, kind: length, input: reinforcement, possible: 0.05 in .. 4 in, usual: 0.12 in .. 2.3 in,
      agrees: [{holds: A_b <= 1.1*pi*d_b**2/4, text: A bar of that area is thicker}]}
  A_b: {meaning: Area of one bar, kind: area, input: reinforcement, possible: 0.002 in^2 .. 13 in^2, usual: 0.01 in^2 .. 4 in^2,
      agrees: [{holds: A_b <= 1.1*pi*d_b**2/4, text: No bar of that size has so much area. For the area of all the bars write `A_f` or `A_s`}]}
  F_fu_star: {symbol: "F*_fu", meaning: Guaranteed tensile force of one bar, kind: force, possible: 0.5 kip .. 1000 kip,
      load: no, override: free}
  A_f: {meaning: Area of the FRP tension bars, kind: bar-area, input: reinforcement, must: A_f < b*h,
      override: at-most, checked: yes, if_unused: "Steel and FRP bars mixed in one member are not covered, and this edition takes every bar as steel."}
  A_s: {meaning: Area of the tension steel, kind: bar-area, input: reinforcement, must: A_s < b*h,
      override: at-most, checked: yes, if_unused: "Steel and FRP bars mixed in one member are not covered, and this edition takes every bar as FRP."}
  rho_f: {meaning: FRP reinforcement ratio, kind: ratio, possible: 0.00001 .. 0.5, override: at-most}
  rho_fb: {meaning: Balanced FRP reinforcement ratio, kind: ratio, possible: 0.00001 .. 0.5}
  rho_s: {symbol: ρ, meaning: Steel reinforcement ratio, kind: ratio, possible: 0.00001 .. 0.5, override: at-most}
  rho_b: {meaning: Balanced steel reinforcement ratio, kind: ratio, possible: 0.00001 .. 0.5}
  rho_prime: {symbol: "ρ′", meaning: Compression steel ratio, kind: ratio, input: reinforcement, default: "0",
      assumed: No credit is taken for compression steel.}

  A_f_min: {meaning: Least area of FRP bars, kind: bar-area}
  A_s_min: {meaning: Least area of steel, kind: bar-area}
  A_ts_min: {meaning: Least area of shrinkage and temperature bars, kind: bar-area}
  s_ts_max: {meaning: Greatest spacing of shrinkage and temperature bars, kind: length}
  h_min: {meaning: Minimum thickness, kind: length}
  span_ratio: {symbol: "(l/h)_max", meaning: Tabulated ratio of span to thickness, kind: number, possible: 1 .. 100}
  c_c_min: {meaning: Least clear cover, kind: length}
  s_clear: {meaning: Clear distance between bars, kind: offset}
  s_clear_min: {meaning: Least clear distance between bars, kind: length}
