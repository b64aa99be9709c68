# The statics of a strip of cantilever wall behind level backfill. Arms run from the tip of the toe.
quantities:
  H_wall: {symbol: h_t, meaning: Height from the underside of the base to the ground, kind: span}
  p_surcharge: {symbol: p_q, meaning: Lateral pressure from the surcharge, kind: area-load}
  p_earth: {symbol: p_H, meaning: Earth pressure at the underside of the base, kind: area-load, usual: 0 psf .. 3000 psf}
  M_earth: {symbol: M_H, meaning: Moment of the earth pressure about the underside, kind: moment}
  M_surcharge: {symbol: M_q, meaning: Moment of the surcharge's pressure about the underside, kind: moment}
  W_stem: {meaning: Weight of the stem, kind: force}
  W_base: {meaning: Weight of the base, kind: force}
  W_heel: {meaning: Weight of the soil on the heel, kind: force}
  W_toe: {meaning: Weight of the soil on the toe, kind: force}
  W_wall: {symbol: ΣW, meaning: Weight of the wall and the soil on it, kind: force}
  M_weight: {symbol: M_W, meaning: "Moment of that weight about the center of the base, toward the toe", kind: moment,
      possible: -1e7 kip*ft .. 1e7 kip*ft}
  W_q: {meaning: Weight of the surcharge on the heel, kind: force}
  x_q: {meaning: Distance from the center of the base to that of the heel, kind: offset}
  H_passive: {symbol: F_p, meaning: Passive resistance, kind: shear}
  M_greatest: {symbol: M_max, meaning: Greatest moment of any combination, kind: moment}

rules:
  - id: retaining-base-length
    defines: l_base
    clause: Geometry
    text: The toe, the stem and the heel.
    expr: l_toe + stem.h + l_heel
    examples: [{given: {l_toe: 2 ft, h: 12 in, l_heel: 4 ft}, expect: 7 ft}]

  - id: retaining-strip
    defines: b_base
    clause: Geometry
    text: The wall is worked as a strip.
    expr: b
    examples: [{given: {b: 12 in}, expect: 1 ft}]

  - id: retaining-height
    defines: H_wall
    clause: Geometry
    text: Pressure acts down to the underside of the base.
    expr: h_soil + h_ftg
    examples: [{given: {h_soil: 8 ft, h_ftg: 15 in}, expect: 9.25 ft}]

  - id: retaining-earth-pressure
    defines: p_earth
    clause: Statics
    text: The soil presses as a fluid would.
    expr: efp*H_wall
    examples: [{given: {efp: 40 pcf, H_wall: 9.25 ft}, expect: 370 psf}]

  - id: retaining-surcharge-pressure
    defines: p_surcharge
    clause: Statics
    text: The surcharge pushes in the same proportion as the soil's own weight.
    expr: efp/gamma_soil*q_surcharge
    examples: [{given: {efp: 40 pcf, gamma_soil: 120 pcf, q_surcharge: 150 psf}, expect: 50 psf}]

  - id: retaining-earth-moment
    defines: M_earth
    clause: Statics
    text: A triangle of pressure acts at a third of its height.
    expr: p_earth*b*H_wall**2/6
    examples: [{given: {p_earth: 400 psf, b: 12 in, H_wall: 9 ft}, expect: 5.4 kip*ft}]

  - id: retaining-surcharge-moment
    defines: M_surcharge
    clause: Statics
    text: An even pressure acts at half its height.
    expr: p_surcharge*b*H_wall**2/2
    examples: [{given: {p_surcharge: 50 psf, b: 12 in, H_wall: 10 ft}, expect: 2.5 kip*ft}]

  - id: retaining-stem-weight
    defines: W_stem
    clause: Statics
    text: The stem is of even thickness.
    expr: w_c*stem.h*h_soil*b
    examples: [{given: {w_c: 150 pcf, h: 12 in, h_soil: 8 ft}, expect: 1.2 kip}]

  - id: retaining-base-weight
    defines: W_base
    clause: Statics
    text: The base is of even thickness.
    expr: w_c*h_ftg*l_base*b
    examples: [{given: {w_c: 150 pcf, h_ftg: 16 in, l_base: 7 ft}, expect: 1.4 kip}]

  - id: retaining-heel-soil
    defines: W_heel
    clause: Statics
    text: The backfill is level with the top of the stem.
    expr: gamma_soil*h_soil*l_heel*b
    examples: [{given: {gamma_soil: 120 pcf, h_soil: 8 ft, l_heel: 4 ft}, expect: 3.84 kip}]

  - id: retaining-toe-soil
    defines: W_toe
    clause: Statics
    text: Soil on the toe counts only where its depth is given.
    expr: gamma_soil*h_toe*l_toe*b
    examples: [{given: {gamma_soil: 120 pcf, h_toe: 18 in, l_toe: 2 ft}, expect: 0.36 kip}]

  - id: retaining-weight
    defines: W_wall
    clause: Statics
    text: The concrete and the soil that rests on it.
    expr: W_stem + W_base + W_heel + W_toe
    examples: [{given: {W_stem: 1.2 kip, W_base: 1.4 kip, W_heel: 3.84 kip, W_toe: 0.36 kip}, expect: 6.8 kip}]

  - id: retaining-resisting-moment
    defines: M_resisting
    clause: Statics
    text: Each weight times its arm from the tip of the toe. The surcharge's weight would help, and is left out.
    expr: W_stem*(l_toe + stem.h/2) + W_base*l_base/2 + W_heel*(l_base - l_heel/2) + W_toe*l_toe/2
    examples:
      - {given: {W_stem: 1 kip, W_base: 0 kip, W_heel: 0 kip, W_toe: 1 kip, l_toe: 2 ft, h: 24 in, l_heel: 4 ft}, expect: 4 kip*ft}
      - {given: {W_stem: 0 kip, W_base: 1 kip, W_heel: 1 kip, W_toe: 0 kip, l_toe: 2 ft, h: 24 in, l_heel: 4 ft}, expect: 10 kip*ft}

  - id: retaining-tipping-moment
    defines: M_tipping
    clause: Statics
    text: The earth and the surcharge both push.
    expr: M_earth + M_surcharge
    examples: [{given: {M_earth: 5.4 kip*ft, M_surcharge: 2.5 kip*ft}, expect: 7.9 kip*ft}]

  - id: retaining-sliding-force
    defines: H_sliding
    clause: Statics
    text: The earth and the surcharge push down to the underside of the base, or of its key.
    expr: (efp*(H_wall + h_key)/2 + p_surcharge)*(H_wall + h_key)*b
    examples: [{given: {efp: 40 pcf, H_wall: 9 ft, h_key: 1 ft, p_surcharge: 50 psf}, expect: 2.5 kip}]

  - id: retaining-passive-force
    defines: H_passive
    clause: Statics
    text: The soil in front resists from its surface down to the underside of the base, or of its key.
    expr: efp_passive*(h_toe + h_ftg + h_key)**2/2*b
    examples: [{given: {efp_passive: 250 pcf, h_toe: 6 in, h_ftg: 18 in, h_key: 1 ft}, expect: 1.125 kip}]

  - id: retaining-sliding-resistance
    defines: H_resisting
    clause: Statics
    text: Friction under the base, without the surcharge's weight.
    when: efp_passive <= 0
    expr: mu*W_wall
    examples: [{given: {mu: 0.45, W_wall: 6 kip}, expect: 2.7 kip}]

  - id: retaining-sliding-resistance-passive
    defines: H_resisting
    clause: Statics
    text: Friction under the base, without the surcharge's weight, and the soil in front.
    when: efp_passive > 0
    expr: mu*W_wall + H_passive
    examples: [{given: {mu: 0.45, W_wall: 6 kip, efp_passive: 250 pcf, H_passive: 1 kip}, expect: 3.7 kip}]

  - id: retaining-weight-moment
    defines: M_weight
    clause: Statics
    text: The weight's moment, moved from the tip of the toe to the center of the base.
    expr: W_wall*l_base/2 - M_resisting
    examples: [{given: {W_wall: 6 kip, l_base: 7 ft, M_resisting: 26 kip*ft}, expect: -5 kip*ft}]

  - id: retaining-surcharge-weight
    defines: W_q
    clause: Statics
    text: The surcharge on the heel.
    expr: q_heel*l_heel*b
    examples: [{given: {q_heel: 100 psf, l_heel: 4 ft}, expect: 0.4 kip}]

  - id: retaining-surcharge-arm
    defines: x_q
    clause: Geometry
    text: The surcharge acts at the middle of the heel.
    expr: (l_base - l_heel)/2
    examples: [{given: {l_base: 7 ft, l_heel: 4 ft}, expect: 18 in}]

  - id: retaining-soil-force
    defines: P_base
    clause: Statics
    text: The wall and the soil on it are dead load, and the surcharge is live load.
    combine: {dead: W_wall, live: W_q}
    examples: [{given: {W_wall: 10 kip, W_q: 5 kip}, expect: 20 kip}]

  - id: retaining-soil-moment
    defines: M_base
    clause: Statics
    text: A positive moment presses on the toe.
    combine: {dead: M_weight, earth: M_earth, live: M_surcharge - W_q*x_q}
    examples: [{given: {M_weight: -5 kip*ft, M_earth: 10 kip*ft, M_surcharge: 9 kip*ft, W_q: 2 kip, x_q: 2 ft}, expect: 18 kip*ft}]

  - id: retaining-nominal-force
    defines: P_base
    in: nominal
    clause: Statics
    text: Bearing is judged under the loads as they are.
    expr: W_wall + W_q
    examples: [{given: {W_wall: 6 kip, W_q: 0.4 kip}, expect: 6.4 kip}]

  - id: retaining-nominal-moment
    defines: M_base
    in: nominal
    clause: Statics
    text: A positive moment presses on the toe.
    expr: M_weight + M_earth + M_surcharge - W_q*x_q
    examples:
      - {given: {M_weight: -5 kip*ft, M_earth: 5.4 kip*ft, M_surcharge: 2.5 kip*ft, W_q: 0.4 kip, x_q: 18 in}, expect: 2.3 kip*ft}

  - id: retaining-gross-pressure
    defines: q_gross
    clause: Statics
    text: The greatest pressure with the surcharge beyond the heel, over it, or absent.
    requires: {holds: M_tipping < M_resisting, text: The wall overturns. Lengthen its base}
    expr: Max(nominal.q_max, nominal.surcharged.q_max, nominal.bare.q_max)
    examples:
      - given: {h_soil: 8 ft, h: 12 in, h_ftg: 15 in, l_toe: 2 ft, l_heel: 4 ft, gamma_soil: 120 pcf, efp: 40 pcf, q_surcharge: 100 psf, w_c: 150 pcf}
        expect: 1.170 ksf

  - id: retaining-contact-at-tip
    defines: l_contact
    exception: yes
    clause: Statics
    text: Where a combination's factors carry the resultant to the edge or past it, the last inch of the base takes the whole force.
    when: 3*(l_base/2 - e_base) < 1*inch
    expr: 1*inch
    examples:
      - {given: {l_base: 7 ft, e_base: 41.67 in}, expect: 1 in}
      - {given: {l_base: 7 ft, e_base: 41.66 in}, expect: other-case}

  - id: toe-side-heavy
    defines: side
    in: toe
    clause: Definition
    text: The resultant lies toward the toe.
    when: M_base >= 0
    expr: '"heavy"'
    examples: [{given: {M_base: 1 kip*ft}, expect: heavy}]

  - id: toe-side-light
    defines: side
    in: toe
    clause: Definition
    text: The resultant lies toward the heel.
    when: M_base < 0
    expr: '"light"'
    examples: [{given: {M_base: -1 kip*ft}, expect: light}]

  - id: heel-side-light
    defines: side
    in: heel
    clause: Definition
    text: The resultant lies toward the toe.
    when: M_base >= 0
    expr: '"light"'
    examples: [{given: {M_base: 1 kip*ft}, expect: light}]

  - id: heel-side-heavy
    defines: side
    in: heel
    clause: Definition
    text: The resultant lies toward the heel.
    when: M_base < 0
    expr: '"heavy"'
    examples: [{given: {M_base: -1 kip*ft}, expect: heavy}]

  - id: toe-weight
    defines: q_down
    in: toe
    clause: Statics
    text: The toe and the soil on it.
    combine: {dead: w_c*h_ftg + gamma_soil*h_toe}
    examples: [{given: {w_c: 150 pcf, h_ftg: 24 in, gamma_soil: 100 pcf, h_toe: 2 ft}, expect: 0.7 ksf}]

  - id: heel-weight
    defines: q_down
    in: heel
    clause: Statics
    text: The heel, the backfill and the surcharge on it.
    combine: {dead: w_c*h_ftg + gamma_soil*h_soil, live: q_heel}
    examples: [{given: {w_c: 150 pcf, h_ftg: 24 in, gamma_soil: 100 pcf, h_soil: 7 ft, q_heel: 500 psf}, expect: 2 ksf}]

  - id: retaining-base-moment
    defines: M_face
    clause: Statics
    text: The surcharge's weight counts only where it harms.
    expr: Max(M_cant, surcharged.M_cant)
    examples: [{given: {M_cant: 5 kip*ft, surcharged.M_cant: 6 kip*ft}, expect: 6 kip*ft}]

  - id: retaining-greatest-moment
    defines: M_greatest
    clause: Statics
    text: A face that no combination puts in tension needs no check.
    envelope: {of: M_face, under: strength}
    examples: [{given: {M_face: 5 kip*ft}, expect: 5 kip*ft}]

  - id: toe-shear
    defines: V_face
    in: toe
    clause: Statics
    text: The surcharge's weight counts only where it harms.
    expr: Max(V_cant, surcharged.V_cant)
    examples: [{given: {V_cant: 2 kip, surcharged.V_cant: 3 kip}, expect: 3 kip}]

  - id: heel-shear
    defines: V_face
    in: heel
    clause: Statics
    text: The heel hangs from the stem, or else spreads its weight. The surcharge's weight counts only where it harms.
    expr: Max(V_cant, surcharged.V_cant, reverse.V_cant)
    examples: [{given: {V_cant: 2 kip, surcharged.V_cant: 3 kip}, expect: 3 kip}]

  - id: stem-moment
    defines: M_face
    in: stem
    clause: Statics
    text: The moment at the foot of the stem.
    combine: {earth: efp*b*h_soil**3/6, live: p_surcharge*b*h_soil**2/2}
    examples: [{given: {efp: 40 pcf, h_soil: 8 ft, gamma_soil: 120 pcf, q_surcharge: 100 psf}, expect: 7.168 kip*ft}]

  - id: stem-shear
    defines: V_face
    in: stem
    clause: Statics
    text: The shear at the foot of the stem.
    combine: {earth: efp*b*h_soil**2/2, live: p_surcharge*b*h_soil}
    examples: [{given: {efp: 40 pcf, h_soil: 10 ft, p_surcharge: 50 psf}, expect: 4 kip}]

  - id: key-moment
    defines: M_face
    in: key
    clause: Statics
    text: The whole passive pressure on the key, about its root.
    combine: {earth: efp_passive*b*h_key**2*((h_toe + h_ftg)/2 + h_key/3)}
    examples: [{given: {efp_passive: 250 pcf, h_key: 3 ft, h_ftg: 24 in}, expect: 7.2 kip*ft}]
