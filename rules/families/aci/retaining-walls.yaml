# The bars that run along a cantilever wall.
checks:
  - id: horizontal-reinforcement
    case: retaining
    title: Horizontal bars of the stem
    member: retaining-wall
    detailing: yes
    text: The horizontal bars of both faces together must provide the least area.
    demand: horizontal.A_ts_min
    capacity: horizontal.A_along
    examples: [{given: {horizontal.A_ts_min: 0.3 in^2, horizontal.A_along: 0.4 in^2}, expect: 0.75}]

  - id: horizontal-spacing
    case: retaining
    title: Spacing of the horizontal bars
    member: retaining-wall
    detailing: yes
    text: The horizontal bars must be within the spacing limit for shrinkage and temperature bars.
    demand: horizontal.s
    capacity: s_ts_max
    examples: [{given: {horizontal.s: 9 in, s_ts_max: 12 in}, expect: 0.75}]

  - id: base-reinforcement
    title: Bars along the base
    member: retaining-wall
    detailing: yes
    text: The bars along the base, of both faces together, must provide the least area for shrinkage and temperature.
    demand: shrinkage.A_ts_min
    capacity: shrinkage.A_along
    examples: [{given: {shrinkage.A_ts_min: 0.3 in^2, shrinkage.A_along: 0.4 in^2}, expect: 0.75}]
