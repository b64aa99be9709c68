id: bridge-deck
title: Bridge deck
about: >
  A deck slab that is continuous over parallel girders and spans across the traffic, with two layers of FRP grid or
  round bars. It is checked on a strip under HL-93 loads.
starter: bridge-deck.yaml
uses: [aashto-lrfd-2007, mechanics/bridge-deck, gridform-method]

inputs: [girder, S, w_fl, n_girders, h, c_top, c_bottom, formwork, b, f_c, w_c, exposure, d_agg,
         product, bar, s, negative.bar, negative.s, cross.bar, cross.s, fiber, f_fu_star, E_f, f_fu_star_cross, E_f_cross,
         q_SD, q_L, C_pos, C_neg, gamma_D_other, gamma_L_other, pedestrians, aesthetics, w_max, creep_check, punching_method]

quantities:
  S: {meaning: Spacing of the girders between centers, unit: in, si: mm, input: geometry,
      possible: 12 in .. 600 in, usual: 48 in .. 180 in}

amend:
  b: {meaning: Width of the strip, default: {us: 12 in, si: 1 m}, assumed: Results are for a strip of this width.}
  h: {meaning: Thickness of the deck, usual: 7 in .. 14 in}
  exposure: {must: exposure != "cast-against-earth"}
  w_fl: {must: w_fl < S}
  c_c: {possible: 0 in .. 24 in, usual: 0 in .. 4 in, must: c_c > 0 or bar_shape == "grid"}
  x_bar: {must: x_bar < h_bar}
  s: {must: not (given(bar) or given(d_b)) or bar_shape == "grid" or s > d_b}
  s_layers: {must: s_layers > 0}
  d: {must: [d > 0, d < h], agrees: Abs(h - c_c - x_bar - d) <= 0.125*inch}
  n_bars: {agrees: n_bars*s <= 1.02*b}
  A_b: {agrees: bar_shape == "grid" or A_b <= 1.1*pi*d_b**2/4}
  d_b: {agrees: bar_shape == "grid" or A_b <= 1.1*pi*d_b**2/4}
  M_u:
    agrees:
      - M_u >= M_D + M_L
      - {holds: M_u <= 1.79*M_s or (given(gamma_L_other) and M_u <= 1.02*M_u_other), text: The service loads cannot cause it. Give the service moments `M_D` and `M_L` too}
  M_s: {agrees: 0.98*(M_D + M_L) <= M_s <= M_u}
  q_L: {meaning: Uniform live load in addition to HL-93, usual: 0 psf .. 200 psf}

# Main bars given without a prefix are those of both layers.
contexts:
  positive:
    bind: {c_c: c_bottom, C_w: C_pos}
    own: [d, d_c, M_D, M_L, M_s]
  negative:
    bind: {c_c: c_top, C_w: C_neg}
    own: [d, d_c, M_D, M_L, M_s]
  cross:
    group: section
    meaning: cross bars of one layer
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s]
  shrinkage:
    bind: {f_fu_star: f_fu_star_cross, E_f: E_f_cross, s: s_cross}
  wheel:
    group: section
    meaning: two-way action under a wheel
    bind: {rho_f: rho_ps, E_f: E_f_ps}

checks:
  - {run: [flexure, minimum-reinforcement], in: [positive, negative]}
  - run: [punching]
  - {run: [punching-wisconsin], when: bar_shape == "grid"}
  - {run: [sustained-stress, crack-width, crack-spacing, service-stress, concrete-stress, others], in: [positive, negative]}
  - run: [deflection-live, shrinkage-main-bars, shrinkage-reinforcement, shrinkage-spacing, deck-thickness, deck-strength]
  - {run: [maximum-spacing], in: [positive, negative]}
  - {run: [clear-spacing], in: [positive, negative], when: bar_shape == "round"}
  - run: [top-cover, bottom-cover]
  - {run: [layer-clearance], when: bar_shape == "grid"}
  - {run: [aggregate-size], when: given(d_agg) and bar_shape == "grid"}
  - run: [concrete-strength]
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [flexure, punching, sustained-stress, deflection-live]
optional: [punching-wisconsin, crack-width, crack-spacing, service-stress, concrete-stress,
           layer-clearance, aggregate-size, concrete-strength]
results: [V_c_punching, positive.I_cr, negative.I_cr, negative.b_strip, s_layers]
figures: [bridge-deck]

warnings:
  - id: round-bar-cover
    when: bar_shape == "round"
    text: >
      Round bars are held to the cover that the Gridform manual sets for its grid. The owner may ask for more.
      The cross bars are taken to lie inside the main bars.
  - id: sheltered-deck
    when: given(exposure) and exposure == "interior"
    text: The deck is taken as sheltered from weather, which raises the bars' design strength. Few decks are.

not_checked:
  - Overhangs
  - Railings and vehicle collision
  - One-way shear
  - Distribution bars, beyond those for shrinkage and temperature
  - Skew
  - Development and splices
  - The deck's part in the action of the girders
  - Construction loads
