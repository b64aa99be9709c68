# Deflection limits, creep, crack control and shrinkage bars.
rules:
  - id: live-limit-floor
    defines: Delta_L_max
    text: The immediate deflection of a floor under live load may be at most l/360.
    when: surface == "floor"
    expr: l/360
    examples: [{given: {l: 22.5 ft}, expect: 0.75 in, source: wwr-vs-gfrp-2026, note: section 5}]

  - id: live-limit-roof
    defines: Delta_L_max
    text: The immediate deflection of a flat roof under live load may be at most l/180. This does not guard against ponding.
    when: surface == "flat-roof"
    expr: l/180
    examples: [{given: {l: 15 ft, surface: flat-roof}, expect: 1 in}]

  - id: long-term-limit
    defines: Delta_LT_max
    text: Where attached elements are unlikely to be damaged, the deflection after attachment may be at most l/240.
    when: attached == "not-damageable"
    expr: l/240
    examples: [{given: {l: 22.5 ft, attached: not-damageable}, expect: 1.125 in, source: wwr-vs-gfrp-2026, note: section 5}]

  - id: long-term-limit-damageable
    defines: Delta_LT_max
    text: Where attached elements are likely to be damaged, the deflection after attachment may be at most l/480.
    when: attached == "damageable"
    expr: l/480
    examples: [{given: {l: 20 ft, attached: damageable}, expect: 0.5 in}]

  - id: long-term-limit-none
    defines: Delta_LT_max
    text: The long-term limits are for members that support or touch nonstructural elements.
    when: attached == "none"
    not_applicable: Nothing is attached, so no long-term limit applies
    examples: [{given: {attached: none}, expect: not-applicable}]

  - id: time-factor
    defines: xi
    text: Load sustained for five years or more has a time-dependent factor of 2.0.
    when: duration >= 60*month
    expr: "2.0"
    examples: [{given: {duration: 5 year}, expect: 2}]

  - id: time-factor-early
    defines: xi
    text: The time-dependent factor at 3, 6 and 12 months. Other durations under five years are not tabulated.
    when: duration < 60*month
    table: {by: duration, rows: {3 month: 1.0, 6 month: 1.2, 12 month: 1.4}}
    unit: ""
    examples:
      - {given: {duration: 3 month}, expect: 1.0}
      - {given: {duration: 6 month}, expect: 1.2}
      - {given: {duration: 1 year}, expect: 1.4}
      - {given: {duration: 59 month}, expect: out-of-scope}

  - id: long-term-multiplier
    defines: lambda_Delta
    text: Creep and shrinkage add this multiple of the immediate deflection under sustained load.
    expr: xi/(1 + 50*rho_prime)
    examples:
      - {given: {xi: 2}, expect: 2}
      - {given: {xi: 2, rho_prime: 0.02}, expect: 1}

  - id: steel-service-stress
    defines: f_ss
    text: For crack control, the service stress may be taken as two thirds of the yield strength.
    expr: 2/3*f_y
    examples: [{given: {f_y: 60 ksi}, expect: 40 ksi}]

  - id: crack-control-spacing
    defines: s_max
    text: Closer bars keep cracks narrow. The limit falls as the service stress and the cover rise.
    expr: Min(15*inch*(40000*psi/f_ss) - 2.5*c_c, 12*inch*(40000*psi/f_ss))
    examples:
      - {given: {f_ss: 40 ksi, c_c: 2 in}, expect: 10 in}
      - {given: {f_ss: 40 ksi, c_c: 0.75 in}, expect: 12 in}

  - id: shrinkage-spacing-limit
    defines: s_ts_max
    text: Shrinkage and temperature bars may be no farther apart than five times the thickness, or 18 in.
    expr: Min(5*h, 18*inch)
    examples:
      - {given: {h: 3.5 in}, expect: 17.5 in}
      - {given: {h: 8 in}, expect: 18 in}

checks:
  - id: deflection-live
    title: Live load deflection
    text: The calculated immediate deflection from live load must be within its limit.
    demand: Delta_L
    capacity: Delta_L_max
    examples: [{given: {Delta_L: 1.2 in, Delta_L_max: 0.75 in}, expect: 1.6}]

  - id: deflection-long-term
    title: Long-term deflection
    text: The deflection that occurs after nonstructural elements are attached must be within its limit.
    when: attached != "none"
    demand: Delta_LT
    capacity: Delta_LT_max
    examples:
      - {given: {Delta_LT: 1.165 in, l: 22.5 ft, attached: not-damageable}, expect: 1.036}
      - {given: {attached: none}, expect: not-applicable}

  - id: crack-spacing
    title: Bar spacing for crack control
    text: The bars nearest the tension face may be no farther apart than the limit for crack control.
    demand: s
    capacity: s_max
    examples: [{given: {s: 6 in, s_max: 12 in}, expect: 0.5}]

  - id: crack-spacing
    case: calculated
    title: Bar spacing for crack control
    text: Bars too far apart for two thirds of the yield strength may meet the limit at their calculated service stress.
    when: s > s_max and 0 < f_ss_calc < f_ss
    demand: s
    capacity: calculated.s_max
    examples:
      - {given: {s: 14 in, f_y: 60 ksi, c_c: 0.75 in, f_ss_calc: 30 ksi}, expect: 0.875}
      - {given: {s: 14 in, f_y: 60 ksi, c_c: 0.75 in, f_ss_calc: 0 ksi}, expect: not-applicable}

  - id: shrinkage-reinforcement
    title: Shrinkage and temperature bars
    detailing: yes
    text: Bars across the span must provide the least area for shrinkage and temperature.
    demand: shrinkage.A_ts_min
    capacity: shrinkage.A_s
    examples: [{given: {A_ts_min: 0.18 in^2, shrinkage.A_s: 0.2 in^2}, expect: 0.9}]

  - id: shrinkage-spacing
    title: Spacing of shrinkage and temperature bars
    detailing: yes
    text: Bars across the span must be within their spacing limit.
    demand: shrinkage.s
    capacity: s_ts_max
    examples: [{given: {shrinkage.s: 9 in, s_ts_max: 18 in}, expect: 0.5}]
