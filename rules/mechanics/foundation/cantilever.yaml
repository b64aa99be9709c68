# The part of a base that projects from a column or a wall: the soil pushes it up, and what lies on it pushes it down.
# Distances run from its free edge. Its forces are those of one sign, which `tension_face` names, or else nothing.
quantities:
  l_cant: {meaning: Projection beyond the critical section, kind: length}
  side: {meaning: Edge of the soil pressure at which the projection lies, choices: [heavy, light]}
  tension_face: {meaning: Face in tension, choices: [bottom, top]}
  q_down: {symbol: q_d, meaning: Weight of the base and all that lies on it, kind: area-load, unit: ksf, usual: 0 ksf .. 10 ksf}
  x_M: {meaning: Distance from the edge to the section for moment, kind: offset}
  x_V: {meaning: Distance from the edge to the section for shear, kind: offset}
  M_soil: {meaning: Moment of the soil pressure, kind: moment}
  V_soil: {meaning: Force of the soil pressure, kind: shear}
  M_cant: {symbol: M_net, meaning: Net moment in the projection, kind: moment}
  V_cant: {symbol: V_net, meaning: Net shear in the projection, kind: shear}
  M_face: {meaning: Moment at the critical section, kind: moment}
  V_face: {meaning: Shear at the critical section, kind: shear}

rules:
  - id: projection-moment-section
    defines: x_M
    clause: Statics
    text: The moment is greatest at the root of the projection.
    expr: l_cant
    examples: [{given: {l_cant: 30 in, side: light, tension_face: bottom}, expect: 30 in}]

  - id: projection-moment-section-hogging
    defines: x_M
    exception: yes
    clause: Statics
    text: The light edge hangs from the rest, and its moment is greatest where the shear vanishes, or at the root.
    when: side == "light" and tension_face == "top" and q_max > q_min
    expr: Min(l_cant, l_lift + (q_down - q_min + sqrt((q_down - q_min)**2 + 2*q_slope*q_down*l_lift))/q_slope)
    examples:
      - given: {side: light, tension_face: top, l_cant: 6 ft, l_lift: 1.5 ft, q_max: 8 ksf, q_min: 0 ksf, q_slope: 1 ksf/ft, q_down: 1 ksf}
        expect: 54 in
      - given: {side: light, tension_face: top, l_cant: 6 ft, l_lift: 0 ft, q_max: 8 ksf, q_min: 1 ksf, q_slope: 1 ksf/ft, q_down: 3 ksf}
        expect: 48 in

  - id: projection-moment-section-sagging
    defines: x_M
    exception: yes
    clause: Statics
    text: Where the soil carries less than the weight above it, the shear may vanish within the length in contact.
    when: side == "heavy" and tension_face == "bottom" and P_base < q_down*b_base*l_contact and q_max > q_down and q_max > q_min
    expr: Min(l_cant, 2*(q_max - q_down)/q_slope)
    examples:
      - given: {side: heavy, tension_face: bottom, l_cant: 5 ft, P_base: 9 kip, b_base: 1 ft, l_base: 12 ft, e_base: 4 ft, q_down: 2 ksf}
        expect: 48 in

  - id: projection-moment-section-beyond-contact
    defines: x_M
    exception: yes
    clause: Statics
    text: Where the soil carries less than the weight of the projection, the shear vanishes beyond the length in contact.
    when: side == "heavy" and tension_face == "bottom" and q_down*b_base*l_contact <= P_base < q_down*b_base*l_cant
    expr: P_base/(q_down*b_base)
    examples:
      - given: {side: heavy, tension_face: bottom, l_cant: 5 ft, P_base: 8 kip, b_base: 1 ft, l_contact: 3 ft, q_down: 2 ksf}
        expect: 48 in

  - id: projection-shear-section-hanging
    defines: x_V
    clause: Statics
    text: A projection that hangs has no relief near its root, so the shear is taken there.
    when: tension_face == "top" and (side == "heavy" or q_max <= q_min)
    expr: l_cant
    examples: [{given: {tension_face: top, side: heavy, l_cant: 30 in}, expect: 30 in}]

  - id: projection-shear-section-light
    defines: x_V
    clause: Statics
    text: At the light edge the shear grows until the soil pressure matches the weight above, or up to the root.
    when: tension_face == "top" and side == "light" and q_max > q_min
    expr: Min(l_cant, l_lift + Max(q_down - q_min, 0)/q_slope)
    examples:
      - given: {side: light, tension_face: top, l_cant: 6 ft, l_lift: 1.5 ft, q_max: 8 ksf, q_min: 0 ksf, q_slope: 1 ksf/ft, q_down: 1 ksf}
        expect: 30 in

  - id: projection-shear-section
    defines: x_V
    clause: Statics
    text: Pressure within a distance d of the root passes straight into the support.
    when: tension_face == "bottom"
    expr: Max(l_cant - d, 0)
    examples:
      - {given: {tension_face: bottom, l_cant: 30 in, d: 12 in}, expect: 18 in}
      - {given: {tension_face: bottom, l_cant: 10 in, d: 12 in}, expect: 0 in}

  - id: soil-moment-heavy
    defines: M_soil
    clause: Statics
    text: The pressure falls from its peak at the edge.
    when: side == "heavy" and l_contact > x_M
    expr: b_base*x_M**2*(q_max/2 - q_slope*x_M/6)
    examples:
      - {given: {side: heavy, l_contact: 6 ft, x_M: 3 ft, b_base: 2 ft, q_max: 6 ksf, q_slope: 1 ksf/ft}, expect: 45 kip*ft}

  - id: soil-moment-whole
    defines: M_soil
    clause: Statics
    text: All the soil pressure lies beyond the section.
    when: side == "heavy" and l_contact <= x_M
    expr: P_base*(x_M - l_contact/3)
    examples: [{given: {side: heavy, l_contact: 3 ft, x_M: 4 ft, P_base: 10 kip}, expect: 30 kip*ft}]

  - id: soil-moment-light
    defines: M_soil
    clause: Statics
    text: The pressure rises from the light edge, or from where the base meets the soil.
    when: side == "light"
    expr: b_base*Max(x_M - l_lift, 0)**2*(q_min/2 + q_slope*Max(x_M - l_lift, 0)/6)
    examples:
      - {given: {side: light, l_lift: 0 ft, x_M: 3 ft, b_base: 2 ft, q_min: 1 ksf, q_slope: 1 ksf/ft}, expect: 18 kip*ft}
      - {given: {side: light, l_lift: 4 ft, x_M: 3 ft, b_base: 2 ft, q_min: 0 ksf, q_slope: 1 ksf/ft}, expect: 0 kip*ft}

  - id: soil-shear-heavy
    defines: V_soil
    clause: Statics
    text: The pressure falls from its peak at the edge.
    when: side == "heavy"
    expr: b_base*Min(x_V, l_contact)*(q_max - q_slope*Min(x_V, l_contact)/2)
    examples:
      - {given: {side: heavy, l_contact: 6 ft, x_V: 3 ft, b_base: 2 ft, q_max: 6 ksf, q_slope: 1 ksf/ft}, expect: 27 kip}
      - {given: {side: heavy, l_contact: 2 ft, x_V: 3 ft, b_base: 2 ft, q_max: 6 ksf, q_slope: 3 ksf/ft}, expect: 12 kip}

  - id: soil-shear-light
    defines: V_soil
    clause: Statics
    text: The pressure rises from the light edge, or from where the base meets the soil.
    when: side == "light"
    expr: b_base*Max(x_V - l_lift, 0)*(q_min + q_slope*(x_V - l_lift)/2)
    examples:
      - {given: {side: light, l_lift: 0 ft, x_V: 3 ft, b_base: 2 ft, q_min: 1 ksf, q_slope: 1 ksf/ft}, expect: 15 kip}
      - {given: {side: light, l_lift: 4 ft, x_V: 3 ft, b_base: 2 ft, q_min: 0 ksf, q_slope: 1 ksf/ft}, expect: 0 kip}

  - id: projection-moment-bottom
    defines: M_cant
    clause: Statics
    text: The soil's moment, less that of the weight above.
    when: tension_face == "bottom"
    expr: Max(M_soil - q_down*b_base*x_M**2/2, 0)
    examples: [{given: {tension_face: bottom, M_soil: 45 kip*ft, q_down: 1 ksf, b_base: 2 ft, x_M: 3 ft}, expect: 36 kip*ft}]

  - id: projection-moment-top
    defines: M_cant
    clause: Statics
    text: The moment of the weight above, less the soil's.
    when: tension_face == "top"
    expr: Max(q_down*b_base*x_M**2/2 - M_soil, 0)
    examples: [{given: {tension_face: top, M_soil: 4 kip*ft, q_down: 1 ksf, b_base: 2 ft, x_M: 3 ft}, expect: 5 kip*ft}]

  - id: projection-shear-bottom
    defines: V_cant
    clause: Statics
    text: The soil's force, less the weight above.
    when: tension_face == "bottom"
    expr: Max(V_soil - q_down*b_base*x_V, 0)
    examples: [{given: {tension_face: bottom, V_soil: 27 kip, q_down: 1 ksf, b_base: 2 ft, x_V: 3 ft}, expect: 21 kip}]

  - id: projection-shear-top
    defines: V_cant
    clause: Statics
    text: The weight above, less the soil's force.
    when: tension_face == "top"
    expr: Max(q_down*b_base*x_V - V_soil, 0)
    examples: [{given: {tension_face: top, V_soil: 2 kip, q_down: 1 ksf, b_base: 2 ft, x_V: 3 ft}, expect: 4 kip}]
