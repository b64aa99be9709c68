# A bridge deck with FRP bars. The member brings the loads; these take the place of the limits for buildings.
rules:
  - id: deck-punching
    defines: V_c_punching
    member: bridge-deck
    text: On a perimeter d/2 from the tire, the concrete above the cracked neutral axis resists punching.
    requires:
      holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1)
      text: No reduction for lightweight concrete is known for this equation
    expr: 10*sqrt(f_c*psi)*b_o*wheel.k*d_ps
    examples:
      - {given: {f_c: 5000 psi, d_ps: 6.33 in, wheel.k: 0.1472, w_c: 135 pcf, lambda: 1}, expect: 56.22 kip, source: gridform-2011, note: section 5.4}
      - {given: {f_c: 5000 psi, d_ps: 6.33 in, wheel.k: 0.1472, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_c: 5000 psi, d_ps: 6.33 in, wheel.k: 0.1472, lambda: 0.99}, expect: out-of-scope}

  - id: deck-deflection-limit
    defines: Delta_L_max
    member: bridge-deck
    text: The limit is a fraction of the spacing of the girders.
    expr: S/deck_span_ratio
    examples: [{given: {S: 93.7 in, pedestrians: none}, expect: 0.1171 in, source: gridform-2011, note: section 5.10}]

checks:
  - id: punching
    case: deck
    title: Punching under a wheel
    member: bridge-deck
    text: The design punching strength must be at least the factored wheel load.
    demand: V_u_punching
    capacity: phi_v*V_c_punching
    examples: [{given: {V_c_punching: 56.22 kip}, expect: 0.8832}]

  - id: deflection-live
    case: deck
    title: Live load deflection
    member: bridge-deck
    text: The deck's deflection under live load, with its dynamic allowance, must be within its limit.
    demand: Delta_L
    capacity: Delta_L_max
    examples: [{given: {Delta_L: 0.05 in, S: 80 in, pedestrians: none}, expect: 0.5}]

  - id: shrinkage-main-bars
    title: Main bars for shrinkage and temperature
    member: bridge-deck
    detailing: yes
    text: The two layers of main bars together must provide the least area for shrinkage and temperature.
    demand: Max(positive.A_ts_min, negative.A_ts_min)
    capacity: positive.A_f_gross + negative.A_f_gross
    unit: in^2
    examples: [{given: {h: 8 in, f_fu: 72.8 ksi, E_f: 4750 ksi, A_f_gross: 1.206 in^2}, expect: 0.1433}]

  - id: shrinkage-reinforcement
    case: deck
    title: Cross bars for shrinkage and temperature
    member: bridge-deck
    detailing: yes
    text: The two layers of cross bars together must provide the least area for shrinkage and temperature.
    demand: shrinkage.A_ts_min
    capacity: shrinkage.A_f
    examples: [{given: {h: 8 in, shrinkage.f_fu: 112.28 ksi, E_f_cross: 6920 ksi, A_cross: 0.589 in^2}, expect: 0.2934}]

  - id: top-cover
    title: Top cover
    member: bridge-deck
    detailing: yes
    text: The bars need the 1.5 in. of top cover that the tested decks had.
    demand: 1.5*inch
    capacity: negative.c_c
    examples: [{given: {c_top: 2 in}, expect: 0.75}]

  - id: bottom-cover
    case: removable
    title: Bottom cover
    member: bridge-deck
    detailing: yes
    text: Round bars, and a grid on removable formwork, need 1 in. of bottom cover.
    when: bar_shape == "round" or formwork == "removable"
    demand: 1*inch
    capacity: positive.c_c
    examples: [{given: {c_bottom: 1.25 in}, expect: 0.8}]

  - id: bottom-cover
    case: stay-in-place
    title: Bottom cover
    member: bridge-deck
    detailing: yes
    text: A grid with its own stay-in-place form may rest on it.
    when: bar_shape == "grid" and formwork == "stay-in-place"
    not_applicable: A grid with a stay-in-place form needs no bottom cover
    examples: [{given: {bar_shape: grid, formwork: stay-in-place}, expect: not-applicable}]
