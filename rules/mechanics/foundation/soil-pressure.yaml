# A rigid base on soil that cannot pull. The member gives its size and the resultant on it.
quantities:
  l_base: {symbol: L_b, meaning: Length of the base in the plane of bending, kind: span}
  b_base: {symbol: B_b, meaning: Width of the base across that plane, kind: span}
  P_base: {symbol: N_b, meaning: Vertical force on the soil, kind: force, possible: -1e6 kip .. 1e6 kip}
  M_base: {symbol: M_b, meaning: Moment about the center of the base, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  e_base: {symbol: e_b, meaning: Eccentricity of the resultant, kind: offset, checked: yes}
  l_contact: {symbol: l_q, meaning: Length in contact with the soil, kind: span, possible: 0 ft .. 500 ft}
  l_lift: {symbol: l_0, meaning: Length that lifts off, kind: span, possible: 0 ft .. 500 ft, usual: 0 ft .. 80 ft}
  q_max: {meaning: Soil pressure at the heavy edge, kind: area-load, unit: ksf, possible: 0 ksf .. 300 ksf, usual: 0 ksf .. 30 ksf}
  q_min: {meaning: Soil pressure at the light edge, kind: area-load, unit: ksf, possible: 0 ksf .. 300 ksf, usual: 0 ksf .. 30 ksf}
  q_slope: {symbol: m_q, meaning: Slope of the soil pressure, unit: ksf/ft, si: kPa/m, possible: 0 ksf/ft .. 1e6 ksf/ft}
  q_gross: {meaning: Gross soil pressure at service load, kind: area-load, unit: ksf, possible: 0 ksf .. 200 ksf, usual: 0 ksf .. 20 ksf}
  q_a: {meaning: Allowable gross soil pressure, kind: area-load, unit: ksf, input: limits,
      possible: 0.1 ksf .. 200 ksf, usual: 1 ksf .. 20 ksf}
  mu: {symbol: μ, meaning: Coefficient of friction on the soil, kind: factor, input: limits, possible: 0.05 .. 1.2, usual: 0.25 .. 0.7}
  FS_min: {symbol: FS, meaning: Least factor of safety, kind: factor, possible: 1 .. 10, usual: 1 .. 3}
  M_tipping: {symbol: M_ot, meaning: Overturning moment, kind: moment}
  M_resisting: {symbol: M_r, meaning: Moment that resists overturning, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  H_sliding: {symbol: F_s, meaning: Horizontal force on the base, kind: shear}
  H_resisting: {symbol: F_r, meaning: Resistance to sliding, kind: shear, possible: -1e6 kip .. 1e6 kip}

rules:
  - id: base-eccentricity
    defines: e_base
    clause: Statics
    text: The resultant lies this far from the center of the base.
    requires: {holds: P_base > 0, text: The loads lift the base off the soil. Make it larger or thicker}
    expr: Abs(M_base)/P_base
    examples:
      - {given: {M_base: -150 kip*ft, P_base: 60 kip}, expect: 30 in}
      - {given: {M_base: 150 kip*ft, P_base: -1 kip}, expect: out-of-scope}

  - id: base-contact
    defines: l_contact
    clause: Statics
    text: The soil cannot pull, so outside the middle third it bears on three times the resultant's distance from the edge.
    requires: {holds: e_base < l_base/2, text: The loads tip the base over. Make it larger or thicker}
    expr: Min(l_base, 3*(l_base/2 - e_base))
    examples:
      - {given: {l_base: 8 ft, e_base: 1 ft}, expect: 8 ft}
      - {given: {l_base: 8 ft, e_base: 3.9 ft}, expect: 0.3 ft}
      - {given: {l_base: 8 ft, e_base: 4 ft}, expect: out-of-scope}

  - id: base-lift
    defines: l_lift
    clause: Geometry
    text: The rest of the base lifts off.
    expr: l_base - l_contact
    examples: [{given: {l_base: 8 ft, l_contact: 6 ft}, expect: 2 ft}]

  - id: base-peak-pressure
    defines: q_max
    clause: Statics
    text: The whole base bears, and the pressure is linear.
    when: l_contact >= l_base
    expr: P_base/(b_base*l_base)*(1 + 6*e_base/l_base)
    examples: [{given: {P_base: 120 kip, b_base: 5 ft, l_base: 12 ft, e_base: 1 ft}, expect: 3 ksf}]

  - id: base-peak-pressure-lifted
    defines: q_max
    clause: Statics
    text: Part of the base lifts off, and the pressure is a triangle.
    when: l_contact < l_base
    expr: 2*P_base/(b_base*l_contact)
    examples: [{given: {P_base: 120 kip, b_base: 5 ft, l_base: 12 ft, e_base: 4 ft}, expect: 8 ksf}]

  - id: base-least-pressure
    defines: q_min
    clause: Statics
    text: The pressure at the other edge is never a pull.
    expr: P_base/(b_base*l_base)*Max(1 - 6*e_base/l_base, 0)
    examples:
      - {given: {P_base: 120 kip, b_base: 5 ft, l_base: 12 ft, e_base: 1 ft}, expect: 1 ksf}
      - {given: {P_base: 120 kip, b_base: 5 ft, l_base: 12 ft, e_base: 4 ft}, expect: 0 ksf}

  - id: base-pressure-slope
    defines: q_slope
    clause: Statics
    text: The pressure falls evenly over the length in contact.
    expr: (q_max - q_min)/l_contact
    examples: [{given: {q_max: 3 ksf, q_min: 1 ksf, l_contact: 8 ft}, expect: 0.25 ksf/ft}]
