# What a column's footing and a wall's have in common: a slab of even thickness, loaded at its center.
contexts:
  top:
    group: face
    meaning: top face
    bind: {side: '"light"', tension_face: '"top"'}
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s, d, l_e, anchorage, bar_position, M_u, V_u, M_s, M_sus]

quantities:
  q_over: {meaning: "Lasting weight of soil and floor on the footing", kind: area-load, input: loads, usual: 0 psf .. 1500 psf}
  A_ftg: {meaning: Area of the base, kind: area, unit: ft^2, si: m^2}
  P_col: {meaning: Vertical force on the footing, kind: force, possible: -1e6 kip .. 1e6 kip}
  M_col: {meaning: Moment on the footing, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  V_col: {meaning: Horizontal force at the top of the footing, kind: shear, possible: -1e6 kip .. 1e6 kip}
  gamma_D: {symbol: γ_D, meaning: Factor on dead load in this combination, kind: factor}
  A_1: {meaning: Loaded area of the concrete, kind: area}
  spread_ratio: {symbol: "√(A₂/A₁)", meaning: Spread of the load within the footing, kind: number, possible: 1 .. 1000}
  B_u: {meaning: Factored bearing force, kind: force}
  phi_B_n: {symbol: φB_n, meaning: Design bearing strength, kind: force}

amend:
  h: {meaning: Thickness of the footing}
  c_c: {meaning: Clear cover below the bars and at their ends, usual: 2 in .. 6 in}
  l_e: {must: l_e <= l_cant}
  exposure: {must: exposure != "interior"}

rules:
  - id: footing-exposure
    defines: exposure
    clause: Definition
    text: A footing lies in the ground.
    expr: '"exterior"'
    examples: [{expect: exterior}]

  - id: footing-side
    defines: side
    clause: Definition
    text: The bottom bars are designed for the projection that the soil presses harder.
    expr: '"heavy"'
    examples: [{expect: heavy}]

  - id: footing-tension-face
    defines: tension_face
    clause: Definition
    text: The soil bends a footing upward.
    expr: '"bottom"'
    examples: [{expect: bottom}]

  - id: footing-dead-factor
    defines: gamma_D
    clause: Definition
    text: The factor that this combination puts on dead load.
    combine: {dead: "1"}
    examples: [{expect: 1.4}]

  - id: footing-weight
    defines: q_down
    clause: Statics
    text: The footing and all that lies on it are dead load.
    combine: {dead: w_c*h + q_over}
    examples: [{given: {w_c: 150 pcf, h: 24 in, q_over: 200 psf}, expect: 0.7 ksf}]

  - id: footing-soil-force
    defines: P_base
    clause: Statics
    text: The soil carries the load, the footing and all that lies on it.
    expr: P_col + q_down*A_ftg
    examples: [{given: {P_col: 30 kip, q_down: 425 psf, A_ftg: 64 ft^2}, expect: 57.2 kip}]

  - id: footing-soil-moment
    defines: M_base
    clause: Statics
    text: A positive horizontal force adds to a positive moment over the thickness of the footing.
    expr: M_col + V_col*h
    examples: [{given: {M_col: 20 kip*ft, V_col: 4 kip, h: 18 in}, expect: 26 kip*ft}]

  - id: footing-tipping-moment
    defines: M_tipping
    clause: Statics
    text: The moment at the underside tips the footing about its edge.
    expr: Abs(M_base)
    examples: [{given: {M_base: -26 kip*ft}, expect: 26 kip*ft}]

  - id: footing-resisting-moment
    defines: M_resisting
    clause: Statics
    text: The vertical forces act at the center, half the base from the edge.
    expr: P_base*l_base/2
    examples: [{given: {P_base: 57.2 kip, l_base: 8 ft}, expect: 228.8 kip*ft}]

  - id: footing-friction
    defines: H_resisting
    clause: Statics
    text: Only friction under the base resists sliding.
    expr: mu*P_base
    examples: [{given: {mu: 0.4, P_base: 50 kip}, expect: 20 kip}]

checks:
  - id: top-bars
    title: Pull on a footing with no top bars
    clause: Statics
    text: A footing that is pulled up hangs from its anchorage, so plain concrete is not counted on at its top face.
    when: P_col < 0
    demand: Abs(P_col)
    capacity: 0*kip
    unit: kip
    mend: Give `top.bar`.
    examples:
      - {given: {P_col: -1 kip}, expect: fail}
      - {given: {P_col: 0 kip}, expect: not-applicable}
