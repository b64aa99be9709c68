# The wall as a whole: its length, its ends, the amount of its bars, and the forces in its plane.
contexts:
  plane: {group: section, meaning: in the plane of the wall, own: [d]}

quantities:
  wall_part: {meaning: Part of the wall, choices: [whole, strip]}
  strip_check: {meaning: Check of a strip, choices: [needed, not-needed]}
  M_excess: {meaning: Greatest moment beyond that which the middle third allows, kind: moment, possible: -1e7 kip*ft .. 1e7 kip*ft}
  V_face: {meaning: Greatest shear across the thickness, kind: force}
  M_plane_peak: {symbol: "M_ip,max", meaning: Greatest in-plane moment of any combination, kind: moment}

rules:
  - id: whole-wall
    defines: wall_part
    clause: Definition
    text: Outside the strip, the whole wall is meant.
    expr: '"whole"'
    examples: [{expect: whole}]

  - id: wall-length
    defines: b
    clause: Geometry
    text: The whole length of the wall carries the load evenly.
    expr: l_w
    examples: [{given: {l_w: 10 ft}, expect: 120 in}]

  - id: wall-of-any-length
    defines: b
    exception: yes
    clause: Geometry
    text: With no length given, the strip stands for the wall, and carries any total load alone.
    when: (given(loads) or given(forces)) and not given(l_w)
    expr: b_unit
    examples: [{given: {forces: [{type: dead}]}, expect: 12 in}]

  - id: wall-web
    defines: b_w
    clause: Geometry
    text: For shear in its plane, the wall's thickness is the width of the web.
    expr: h
    examples: [{given: {h: 8 in}, expect: 8 in}]

  - id: wall-no-shear-depth
    defines: d
    clause: Geometry
    text: The depth of a slab or a beam does not hold for shear in the plane of a wall.
    out_of_scope: This edition gives no effective depth for a wall
    examples: [{expect: out-of-scope}]

  - id: wall-vertical-ratio
    defines: rho_l
    clause: Definition
    text: The vertical bars of every curtain, over the gross area.
    expr: curtains*A_b/(s*h)
    examples: [{given: {curtains: 2, A_b: 0.2 in^2, s: 10 in, h: 8 in}, expect: 0.005}]

  - id: wall-horizontal-ratio
    defines: rho_t
    clause: Definition
    text: The horizontal bars of every curtain, over the gross area.
    expr: curtains*horizontal.A_b/(horizontal.s*h)
    examples: [{given: {curtains: 2, horizontal.A_b: 0.2 in^2, horizontal.s: 10 in, h: 8 in}, expect: 0.005}]

  - id: wall-tension-ratio
    defines: rho_f
    clause: Definition
    text: For in-plane shear, the vertical bars in half the length count as the tension bars.
    expr: rho_l*l_w/(2*d)
    examples: [{given: {rho_l: 0.004, l_w: 10 ft, d: 8 ft}, expect: 0.0025}]

  - id: wall-span
    defines: l
    clause: Geometry
    text: The wall spans its unsupported height.
    when: not given(spans)
    expr: l_c
    examples: [{given: {l_c: 9 ft}, expect: 9 ft}]

  - id: wall-longest-span
    defines: l_c
    clause: Geometry
    text: The longest span is the unsupported height.
    when: given(spans)
    expr: MaxOver(l, spans)
    examples: [{given: {spans: [9 ft, 12 ft]}, expect: 12 ft}]

  - id: wall-unsupported-length
    defines: l_u
    clause: Geometry
    text: The wall buckles over its height.
    expr: l_c
    examples: [{given: {l_c: 9 ft}, expect: 9 ft}]

  - id: wall-with-a-free-end
    defines: restraint
    clause: Definition
    text: A wall with a free end is not braced.
    when: given(ends) and (first_end == "free" or last_end == "free")
    expr: '"unbraced"'
    examples: [{given: {ends: [fixed, free]}, expect: unbraced}]

  - id: wall-with-a-fixed-end
    defines: restraint
    clause: Definition
    text: The wall is held at both ends, and one or both are fixed.
    when: given(ends) and spans == 1 and first_end != "free" and last_end != "free" and (first_end == "fixed" or last_end == "fixed")
    expr: '"restrained"'
    examples: [{given: {ends: [fixed, pinned]}, expect: restrained}]

  - id: wall-with-pinned-ends
    defines: restraint
    clause: Definition
    text: A span is held at both ends, and both may rotate.
    when: >
      (given(ends) or given(loads)) and first_end != "free" and last_end != "free"
      and (spans != 1 or (first_end == "pinned" and last_end == "pinned"))
    expr: '"pinned"'
    examples: [{given: {ends: [pinned, pinned]}, expect: pinned}]

  - id: wall-braced
    defines: bracing
    clause: Definition
    text: A wall that buckles within its height is braced.
    when: k_e <= 1
    expr: '"braced"'
    examples: [{given: {k_e: 1}, expect: braced}]

  - id: wall-free-standing
    defines: bracing
    clause: Definition
    text: Any other wall is taken as a cantilever.
    when: k_e > 1
    expr: '"cantilever"'
    examples: [{given: {k_e: 1.02}, expect: cantilever}]

  - id: wall-combined-axial-force
    defines: P_u
    clause: Statics
    text: The force on a strip acts along the whole length.
    when: (given(loads) or given(forces))
    expr: P_rows*b/b_unit
    examples: [{given: {forces: [{type: dead}], P_rows: 3 kip, l_w: 10 ft}, expect: 30 kip}]

  - id: wall-combined-moment
    defines: M_u
    exception: yes
    clause: Statics
    text: The moment on a strip acts along the whole length.
    when: given(forces)
    expr: M_ends*b/b_unit
    examples: [{given: {forces: [{type: dead}], M_ends: 3 kip*ft, l_w: 10 ft}, expect: 30 kip*ft}]

  - id: wall-combined-plane-shear
    defines: V_u
    exception: yes
    clause: Statics
    text: The in-plane shear of the combination, of either sign.
    when: given(forces)
    expr: Abs(V_across)
    examples: [{given: {forces: [{type: dead}], V_across: -9 kip}, expect: 9 kip}]

  - id: wall-no-plane-shear
    defines: V_u
    exception: yes
    clause: Definition
    text: In-plane forces that are not given are none.
    when: given(loads) and not (given(forces) or given(V_D) or given(V_L))
    expr: "0"
    examples: [{given: {loads: [{type: wind, q: 9 psf}]}, expect: 0 kip}]

  - id: wall-in-plane-moment
    defines: M_plane
    clause: Statics
    text: The in-plane shear acts at the top of the unsupported height.
    when: not given(forces) or given(V_u)
    expr: V_u*l_c
    examples: [{given: {V_u: 6 kip, l_c: 12 ft}, expect: 72 kip*ft}]

  - id: wall-combined-plane-moment
    defines: M_plane
    clause: Statics
    text: The in-plane moment of the combination, of either sign.
    when: given(forces) and not given(V_u)
    expr: Abs(M_across)
    examples: [{given: {forces: [{type: dead}], M_across: -9 kip*ft}, expect: 9 kip*ft}]

  - id: plane-shear-at-the-top
    defines: M_lateral
    in: force
    clause: Statics
    text: An in-plane shear that is given with no moment acts at the top of the unsupported height.
    when: given(V_lateral)
    expr: V_lateral*l_c
    examples: [{given: {force.V_lateral: 2 kip, l_c: 9 ft}, expect: 18 kip*ft}]

  - id: greatest-plane-moment
    defines: M_plane_peak
    clause: Definition
    text: The greatest in-plane moment of the strength combinations.
    envelope: {of: M_plane, under: strength}
    examples: [{given: {M_plane: 9 kip*ft}, expect: 9 kip*ft}]

  - id: wall-design-axial-strength
    defines: phi_P_n
    exception: yes
    clause: Definition
    text: The design strength is the nominal strength times its reduction factor.
    when: wall_part == "whole"
    expr: phi_c*P_n
    examples: [{given: {phi_c: 0.65, P_n: 400 kip}, expect: 260 kip}]

  - id: moment-beyond-middle-third
    defines: M_excess
    clause: Statics
    text: The resultant leaves the middle third where the moment exceeds the axial force times h/6.
    envelope: {of: top.M_u - top.P_u*h/6, under: strength}
    examples: [{given: {M_u: 30 kip*in, P_u: 10 kip, h: 12 in}, expect: 10 kip*in}]

  - id: greatest-face-shear
    defines: V_face
    clause: Definition
    text: The greatest shear across the thickness that the forces give.
    envelope: {of: Abs(V_along), under: strength}
    examples: [{given: {V_along: -9 kip}, expect: 9 kip}]

  - id: wall-by-strip
    defines: wall_method
    clause: Definition
    text: A wall under pressure, or with its resultant outside the middle third, is checked as a strip in bending.
    when: given(loads) or given(strip.V_u) or (given(forces) and (M_excess > 0 or V_face > 0))
    expr: '"strip"'
    examples: [{given: {loads: [{type: wind, q: 9 psf}]}, expect: strip}]

  - id: wall-by-simplified-method
    defines: wall_method
    clause: Definition
    text: Any other wall is checked by the simplified method.
    when: not (given(loads) or given(strip.V_u) or (given(forces) and (M_excess > 0 or V_face > 0)))
    expr: '"simplified"'
    examples: [{expect: simplified}]

  - id: strip-needed
    defines: strip_check
    clause: Definition
    text: The strip is also checked where the simplified method does not hold.
    when: wall_method == "strip" or (given(P_u) and (given(M_u) or given(e_u)) and M_excess > 0)
    expr: '"needed"'
    examples: [{given: {M_u: 30 kip*in, P_u: 10 kip, h: 12 in}, expect: needed}]

  - id: strip-not-needed
    defines: strip_check
    clause: Definition
    text: The simplified method holds.
    when: not (wall_method == "strip" or (given(P_u) and (given(M_u) or given(e_u)) and M_excess > 0))
    expr: '"not-needed"'
    examples: [{given: {M_u: 10 kip*in, P_u: 10 kip, h: 12 in}, expect: not-needed}]
