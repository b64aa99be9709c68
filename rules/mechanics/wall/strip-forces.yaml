# The forces on a vertical strip in the combination at hand. More axial force may help or harm, so both ends are tried.
contexts:
  base: {group: height, meaning: at the base}
  top: {group: height, meaning: with the least axial force, bind: {height: '"top"'}}

quantities:
  height: {meaning: Place in the height, choices: [base, top]}
  W_wall: {symbol: W, meaning: Weight of the strip above the section, kind: force}
  P_rows: {symbol: P, meaning: Axial force of the combination on the strip, kind: force, possible: -1e6 kip .. 1e6 kip}
  P_share: {symbol: P, meaning: Axial force on the strip, kind: force, possible: -1e6 kip .. 1e6 kip}
  P_plane: {symbol: ΔP, meaning: Force that the in-plane moment adds to a strip at the end of the wall, kind: force}
  face_sign: {meaning: Sign of the moment that puts the curtain's face in tension, kind: number, possible: -1 .. 1}
  M_sag: {symbol: "M_+", meaning: Greatest moment with the loaded face in compression, kind: moment}
  M_hog: {symbol: "M_−", meaning: Greatest moment with the loaded face in tension, kind: moment}
  M_span: {symbol: M_p, meaning: Greatest moment from the pressures, kind: moment}
  M_ends: {symbol: M_end, meaning: Moment on the strip from the forces at its ends, kind: moment}
  V_span: {symbol: V_p, meaning: Greatest shear from the pressures, kind: force}
  V_ends: {symbol: V_end, meaning: Shear on the strip from the forces at its ends, kind: force}

rules:
  - id: wall-load-width
    defines: b_load
    in: load
    exception: yes
    clause: Definition
    text: A pressure acts on the width of the strip.
    when: not given(width)
    expr: b_unit
    examples: [{expect: 12 in}]

  - id: strip-base
    defines: height
    clause: Definition
    text: The base carries all of the wall's weight.
    expr: '"base"'
    examples: [{expect: base}]

  - id: strip-weight
    defines: W_wall
    clause: Statics
    text: The base carries the weight of the whole height.
    expr: w_c*h*l_total*b_unit
    examples: [{given: {w_c: 150 pcf, h: 8 in, l_c: 9 ft}, expect: 0.9 kip}]

  - id: strip-axial-sum
    defines: P_rows
    clause: Statics
    text: The wall's weight is dead load.
    combine: {forces: P, dead: W_wall}
    examples: [{given: {forces: [{type: dead, P: 2 kip/ft}], W_wall: 1 kip}, expect: 4.2 kip}]

  - id: strip-axial-sum-at-top
    defines: P_rows
    in: top
    clause: Statics
    text: The top carries none of the wall's weight.
    combine: {forces: P}
    examples: [{given: {forces: [{type: dead, P: 2 kip/ft}]}, expect: 2.8 kip}]

  - id: strip-combined-force
    defines: P_share
    clause: Statics
    text: The axial force is that of the combination.
    when: (given(loads) or given(forces)) and not given(main.P_u)
    expr: P_rows
    examples: [{given: {forces: [{type: dead}], P_rows: 3 kip}, expect: 3 kip}]

  - id: strip-given-force
    defines: P_share
    clause: Statics
    text: The factored load is spread evenly along the wall.
    when: not (given(loads) or given(forces)) or (given(main.P_u) and (height == "base" or main.P_u < 0))
    expr: main.P_u*b_unit/main.b
    examples: [{given: {P_u: 30 kip, l_w: 10 ft}, expect: 3 kip}]

  - id: strip-absent-force
    defines: P_share
    clause: Statics
    text: A factored load that is given beside the pressures may be absent when they act.
    when: (given(loads) or given(forces)) and given(main.P_u) and height == "top" and main.P_u >= 0
    expr: "0"
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft, P_u: 30 kip, height: top}, expect: 0 kip}]

  - id: strip-plane-force
    defines: P_plane
    clause: Statics
    text: The in-plane moment presses on one end of the wall, and relieves the other.
    requires: {holds: given(l_w), text: "In-plane forces need the length of the wall, `l_w`"}
    expr: 6*main.M_plane*b_unit/l_w**2
    examples: [{given: {M_plane: 100 kip*ft, l_w: 10 ft}, expect: 6 kip}]

  - id: strip-factored-force
    defines: P_u
    in: strip
    clause: Statics
    text: With no in-plane moment, every strip carries the same force.
    when: main.M_plane_peak <= 0
    expr: P_share
    examples: [{given: {M_plane: 0 kip*ft, P_share: 3 kip}, expect: 3 kip}]

  - id: strip-force-at-pressed-end
    defines: P_u
    in: strip
    clause: Statics
    text: The strip lies at the end that the in-plane moment presses.
    when: main.M_plane_peak > 0 and height == "base"
    expr: P_share + P_plane
    examples: [{given: {M_plane: 9 kip*ft, P_share: 3 kip, P_plane: 1 kip}, expect: 4 kip}]

  - id: strip-force-at-relieved-end
    defines: P_u
    in: strip
    clause: Statics
    text: The least force is at the top, or at the end of the base that the in-plane moment relieves.
    when: main.M_plane_peak > 0 and height == "top"
    expr: Min(P_share, base.P_share - P_plane)
    examples: [{given: {M_plane: 9 kip*ft, height: top, P_share: 3 kip, P_plane: 1 kip}, expect: 2 kip}]

  - id: strip-lasting-sum
    defines: P_u_lasting
    clause: Statics
    text: The part of the combination that is sustained.
    combine: {forces: P, dead: W_wall, lasting: yes}
    examples: [{given: {forces: [{type: roof-live, P: 2 kip/ft}], W_wall: 1 kip}, expect: 1.4 kip}]

  - id: strip-sustained-share
    defines: beta_dns
    clause: Definition
    text: The sustained part of the factored axial force over the whole of it.
    when: given(forces) and base.P_rows > 0
    expr: Min(Max(P_u_lasting/base.P_rows, 0), 1)
    examples:
      - {given: {forces: [{type: dead}], P_rows: 10 kip, P_u_lasting: 6 kip}, expect: 0.6}
      - {given: {forces: [{type: dead}], P_rows: 10 kip, P_u_lasting: 16 kip}, expect: 1}

  - id: strip-share-without-compression
    defines: beta_dns
    clause: Definition
    text: With no compression to share out, the worst value is taken.
    when: given(forces) and base.P_rows <= 0
    expr: "1"
    examples: [{given: {forces: [{type: dead}], P_rows: -1 kip}, expect: 1}]

  - id: wall-sagging
    defines: M_sag
    clause: Statics
    text: The peak of the moment over the height.
    statics: {effect: sagging}
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft}, expect: 1.25 kip*ft}]

  - id: wall-hogging
    defines: M_hog
    clause: Statics
    text: The peak of the moment over the height.
    statics: {effect: hogging}
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft, ends: [fixed, free]}, expect: 5 kip*ft}]

  - id: curtain-for-sagging
    defines: face_sign
    clause: Definition
    text: The moment that compresses the loaded face counts.
    when: (bracing == "braced" and face == "main") or (bracing != "braced" and face == "reverse")
    expr: "1"
    examples: [{given: {k_e: 1}, expect: 1}]

  - id: curtain-for-hogging
    defines: face_sign
    clause: Definition
    text: The moment that stretches the loaded face counts.
    when: (bracing != "braced" and face == "main") or (bracing == "braced" and face == "reverse")
    expr: "-1"
    examples: [{given: {k_e: 2}, expect: -1}]

  - id: wall-moment-either-way
    defines: M_span
    clause: Statics
    text: The section is the same both ways, so the greater moment counts.
    when: given(loads) and bar_layout == "centered"
    expr: Max(M_sag, M_hog)
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft, M_sag: 1 kip*ft, M_hog: 2 kip*ft}, expect: 2 kip*ft}]

  - id: wall-moment-one-way
    defines: M_span
    clause: Statics
    text: The peak of the moment of this sign over the height.
    when: given(loads) and bar_layout == "one-sided"
    statics: {effect: moment, sign: face_sign}
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft, d: 5 in, h: 8 in}, expect: 1.25 kip*ft}]

  - id: wall-no-span-moment
    defines: M_span
    clause: Statics
    text: No pressure is given.
    when: not given(loads)
    expr: "0"
    examples: [{expect: 0 kip*ft}]

  - id: wall-span-shear
    defines: V_span
    clause: Statics
    text: The shear is taken at the support.
    when: given(loads) and face == "main"
    statics: {effect: shear}
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft}, expect: 0.5 kip}]

  - id: wall-reverse-shear
    defines: V_span
    clause: Statics
    text: The greatest shear where the wall is bent this way.
    when: given(loads) and face == "reverse"
    statics: {effect: shear, sign: face_sign}
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft, ends: [fixed, pinned], face: reverse}, expect: 0.625 kip}]

  - id: wall-no-span-shear
    defines: V_span
    clause: Statics
    text: No pressure is given.
    when: not given(loads)
    expr: "0"
    examples: [{expect: 0 kip}]

  - id: strip-end-moment
    defines: M_ends
    clause: Statics
    text: The greater of the two end moments.
    when: given(forces) and not given(e_u)
    expr: Max(Abs(M_near), Abs(M_far))
    examples: [{given: {forces: [{type: dead}], M_near: 2 kip*ft, M_far: -3 kip*ft}, expect: 3 kip*ft}]

  - id: strip-eccentric-moment
    defines: M_ends
    clause: Statics
    text: The axial force acts at its eccentricity, besides the end moments.
    when: given(forces) and given(e_u)
    expr: Max(Abs(M_near), Abs(M_far)) + Abs(P_share)*e_u
    examples: [{given: {forces: [{type: dead}], M_near: 2 kip*ft, M_far: -3 kip*ft, P_share: 6 kip, e_u: 2 in}, expect: 4 kip*ft}]

  - id: strip-given-moment
    defines: M_ends
    clause: Statics
    text: The factored moment is spread evenly along the wall.
    when: not given(forces) and (given(main.M_u) or given(e_u) or not given(loads))
    expr: main.M_u*b_unit/main.b
    examples: [{given: {M_u: 30 kip*ft, l_w: 10 ft}, expect: 3 kip*ft}]

  - id: strip-no-end-moment
    defines: M_ends
    clause: Statics
    text: No moment or eccentricity is given.
    when: given(loads) and not (given(forces) or given(main.M_u) or given(e_u))
    expr: "0"
    examples: [{given: {loads: [{type: wind, q: 100 psf}], l_c: 10 ft}, expect: 0 kip*ft}]

  - id: strip-end-shear
    defines: V_ends
    clause: Statics
    text: The shear of the forces, and no less than their moment needs.
    when: bracing == "braced"
    expr: Max(Abs(V_along), 2*M_ends/l_c)
    examples: [{given: {k_e: 1, V_along: 0 kip, M_ends: 5 kip*ft, l_c: 10 ft}, expect: 1 kip}]

  - id: cantilever-end-shear
    defines: V_ends
    clause: Statics
    text: The shear of the forces, and no less than their moment needs.
    when: bracing != "braced"
    expr: Max(Abs(V_along), M_ends/l_c)
    examples: [{given: {k_e: 2, V_along: 0 kip, M_ends: 5 kip*ft, l_c: 10 ft}, expect: 0.5 kip}]

  - id: strip-factored-moment
    defines: M_u
    in: strip
    clause: Statics
    text: An end moment is added in full to the peak, whatever its sign.
    expr: M_span + M_ends
    examples: [{given: {M_span: 2 kip*ft, M_ends: 1 kip*ft}, expect: 3 kip*ft}]

  - id: strip-factored-shear
    defines: V_u
    in: strip
    clause: Statics
    text: The shears from the pressures and from the end forces are added.
    when: given(loads) or given(forces)
    expr: V_span + V_ends
    examples: [{given: {forces: [{type: dead}], V_span: 2 kip, V_ends: 1 kip}, expect: 3 kip}]

  - id: strip-service-moment
    defines: M_s
    in: strip
    clause: Statics
    text: An end moment is added in full to the peak, whatever its sign.
    when: given(loads) or given(forces)
    expr: M_span + M_ends
    examples: [{given: {forces: [{type: dead}], M_span: 2 kip*ft, M_ends: 1 kip*ft}, expect: 3 kip*ft}]

  - id: strip-given-service-moment
    defines: M_s
    in: strip
    clause: Statics
    text: The moment is spread evenly along the wall.
    when: not (given(loads) or given(forces))
    expr: main.M_s*b/main.b
    examples: [{given: {M_s: 30 kip*ft, l_w: 10 ft}, expect: 3 kip*ft}]

  - id: strip-sustained-moment
    defines: M_sus
    in: strip
    clause: Statics
    text: An end moment is added in full to the peak, whatever its sign.
    when: given(loads) or given(forces)
    expr: M_span + M_ends
    examples: [{given: {forces: [{type: dead}], M_span: 2 kip*ft, M_ends: 1 kip*ft}, expect: 3 kip*ft}]

  - id: strip-given-sustained-moment
    defines: M_sus
    in: strip
    clause: Statics
    text: The moment is spread evenly along the wall.
    when: not (given(loads) or given(forces))
    expr: main.M_sus*b/main.b
    examples: [{given: {M_sus: 30 kip*ft, l_w: 10 ft}, expect: 3 kip*ft}]

  - id: strip-service-force
    defines: P_a
    clause: Statics
    text: No credit is taken for the wall's own weight.
    when: given(forces)
    expr: top.P_rows
    examples: [{given: {forces: [{type: dead}], top.P_rows: 3 kip}, expect: 3 kip}]

  - id: strip-no-service-force
    defines: P_a
    clause: Statics
    text: No credit is taken for the wall's weight, or for a compression that is given only as factored.
    when: not given(forces) and not (given(main.P_u) and main.P_u < 0)
    expr: "0"
    examples: [{expect: 0 kip}]

  - id: strip-service-tension
    defines: P_a
    clause: Statics
    text: A tension that is given only as factored is taken in full.
    when: not given(forces) and given(main.P_u) and main.P_u < 0
    expr: P_share
    examples: [{given: {P_u: -30 kip, l_w: 10 ft}, expect: -3 kip}]

  - id: strip-acting-moment
    defines: M_e
    clause: Statics
    text: The service moment, with second-order effects.
    expr: delta_max*M_a
    examples: [{given: {delta_max: 1.1, M_a: 2 kip*ft}, expect: 2.2 kip*ft}]

  - id: strip-diagram-force
    defines: P_u
    in: strip.curve
    clause: Definition
    text: Along the diagram, the strip carries the force of each point.
    expr: P_curve
    examples: [{given: {P_curve: 9 kip}, expect: 9 kip}]

  - id: wall-share-of-point-load
    defines: P_1
    in: load
    exception: yes
    clause: Statics
    text: The strip takes its share of what the length of wall in `width` carries.
    when: given(P) and given(width)
    expr: P*b_unit/width
    examples: [{given: {load.P: 8 kip, load.width: 4 ft}, expect: 2 kip}]

  - id: wall-share-of-couple
    defines: M_1
    in: load
    exception: yes
    clause: Statics
    text: The strip takes its share of what the length of wall in `width` carries.
    when: given(M) and given(width)
    expr: M*b_unit/width
    examples: [{given: {load.M: 8 kip*ft, load.width: 4 ft}, expect: 2 kip*ft}]
