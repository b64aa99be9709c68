# Bridge decks. The girder spacing S is declared in the member's file, so that elsewhere `S` still reads as s.
quantities:
  girder: {meaning: "Girders: steel or wood, precast I or T, or monolithic or box", choices: [steel, precast, monolithic],
      aliases: {wood: steel, timber: steel, box: monolithic}, input: geometry}
  n_girders: {meaning: Number of girders, kind: count, whole: yes, input: geometry, possible: 2 .. 100, usual: 3 .. 30}
  w_fl: {meaning: Width of the girder's top flange, kind: length, input: geometry, possible: 2 in .. 180 in, usual: 6 in .. 60 in}
  c_top: {meaning: Clear cover over the top main bars, kind: length, input: geometry, possible: 0.1 in .. 12 in, usual: 1 in .. 3.5 in}
  c_bottom: {meaning: Clear cover under the bottom main bars, kind: offset, input: geometry, possible: 0 in .. 12 in, usual: 0 in .. 3 in}
  formwork: {meaning: Formwork under the grid, choices: [removable, stay-in-place], input: geometry,
      default: removable, assumed: Removable formwork calls for the greater cover.}

  bar_shape: {meaning: "Main bars: round, or those of a pultruded grid", choices: [round, grid], input: reinforcement,
      default: round, assumed: No grid is named.}
  h_bar: {meaning: Height of a main bar, kind: length, input: reinforcement, possible: 0.05 in .. 6 in, usual: 0.25 in .. 2.5 in}
  x_bar: {meaning: Distance from a main bar's outer edge to its centroid, kind: length, input: reinforcement,
      possible: 0.02 in .. 6 in, usual: 0.12 in .. 1.5 in}
  t_web: {meaning: Thickness of a grid bar's web, kind: length, input: reinforcement, possible: 0.02 in .. 2 in, usual: 0.1 in .. 0.5 in}
  A_b_gross: {symbol: "A_b,g", meaning: Area of one grid bar without its holes, kind: area, input: reinforcement,
      possible: 0.01 in^2 .. 10 in^2, usual: 0.2 in^2 .. 1.5 in^2}
  A_f_gross: {symbol: "A_f,g", meaning: Gross area of one layer of main bars, kind: bar-area, override: at-most}
  s_layers: {meaning: Clear distance between the top and bottom main bars, kind: offset}
  d_cross: {meaning: Diameter of a grid's cross rods, kind: length, input: reinforcement, possible: 0.1 in .. 2 in, usual: 0.25 in .. 1 in}
  s_cross: {meaning: Spacing of the cross bars, kind: length, input: reinforcement, possible: 1 in .. 60 in, usual: 3 in .. 18 in}
  A_cross: {meaning: Area of one layer of cross bars, kind: bar-area, override: at-most}
  f_fu_star_cross: {symbol: "f*_fu,cross", meaning: Guaranteed tensile strength of the cross bars, kind: bar-strength, input: materials}
  E_f_cross: {meaning: Elastic modulus of the cross bars, kind: bar-modulus, input: materials}

  C_pos: {meaning: Coefficient of w S² for the positive moment from uniform load, kind: factor, input: loads,
      possible: 0.04 .. 0.25, usual: 0.06 .. 0.125}
  C_neg: {meaning: Coefficient of w S² for the negative moment from uniform load, kind: factor, input: loads,
      possible: 0.04 .. 0.25, usual: 0.08 .. 0.125}
  C_w: {meaning: Coefficient of w S² at this section, kind: factor, possible: 0.04 .. 0.25}
  x_neg: {meaning: Distance from the girder's center to the design section for negative moment, kind: offset}
  S_table: {meaning: Girder spacing at which the table is read, kind: length}
  x_table: {meaning: Distance to the design section at which the table is read, kind: offset}
  M_HL93: {meaning: "HL-93 moment per width, with impact", unit: kip*ft/ft, si: kN*m/m, possible: 0.1 kip*ft/ft .. 100 kip*ft/ft}
  b_strip: {meaning: Width of deck that carries one wheel line, kind: length}
  P_wheel: {meaning: Wheel load, kind: force, input: loads, possible: 1 kip .. 200 kip, usual: 16 kip .. 30 kip}
  IM: {meaning: Dynamic load allowance, kind: fraction, input: loads, usual: 33 % .. 75 %}
  w_tire: {meaning: Width of the tire's contact area, kind: length, input: loads, possible: 2 in .. 60 in, usual: 10 in .. 20 in}
  l_tire: {meaning: Length of the tire's contact area, kind: length, input: loads, possible: 2 in .. 60 in, usual: 6 in .. 10 in}
  q_lane: {meaning: Lane load, kind: area-load, input: loads, usual: 64 psf .. 200 psf}
  gamma_D_other: {meaning: Dead load factor of a further strength combination, kind: factor, input: loads, possible: 0 .. 5, usual: 0.9 .. 2}
  gamma_L_other: {meaning: Live load factor of a further strength combination, kind: factor, input: loads, possible: 0 .. 5, usual: 0 .. 2.5}
  M_u_other: {meaning: Factored moment of the further strength combination, kind: moment}

  d_ps: {meaning: Effective depth for punching, kind: length}
  rho_main: {meaning: Ratio of the bottom main bars for punching, kind: ratio, possible: 0.00001 .. 0.5}
  rho_cross: {meaning: Ratio of the bottom cross bars for punching, kind: ratio, possible: 0.00001 .. 0.5}
  rho_ps: {meaning: Mean reinforcement ratio of the two directions, kind: ratio, possible: 0.00001 .. 0.5}
  E_f_ps: {meaning: Mean bar modulus of the two directions, kind: bar-modulus}
  b_o_UW: {meaning: Perimeter 1.5 d from the tire, kind: length}
  V_c_UW: {meaning: Nominal punching strength by the Wisconsin equation, kind: force}
  punching_method: {meaning: "Punching of a grid: both equations must pass, or the Wisconsin equation alone",
      choices: [both, wisconsin], input: methods, default: both, assumed: The ACI equation is the stricter.}

  f_cs: {meaning: Greatest compressive stress in the concrete at service load, kind: concrete-stress}
  I_strip: {meaning: Effective moment of inertia of the width that carries one wheel line, kind: inertia}
  pedestrians: {meaning: Pedestrian traffic, choices: [none, limited, significant], input: limits,
      default: significant, assumed: It has the strictest deflection limit.}
  deck_span_ratio: {symbol: "(S/Δ)_min", meaning: Least ratio of span to live load deflection, kind: number, possible: 100 .. 5000}
  creep_check: {meaning: "Creep rupture: checked, or waived for a deck on several girders", choices: [required, multi-girder],
      input: limits, default: required, assumed: No waiver is claimed.}
  aesthetics: {meaning: "Appearance of cracks: a concern, or not", choices: [concern, no-concern], input: limits,
      default: concern, assumed: Crack width is limited.}
