id: beam
title: Beam
about: A rectangular or T beam, with one or more layers of tension bars, with or without stirrups.
starter: beam.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/line.yaml, mechanics/spans/faces.yaml,
       mechanics/spans/forces-on-spans.yaml, mechanics/spans/deflection.yaml, mechanics/development,
       mechanics/loads/forces.yaml, mechanics/spans/own-forces.yaml, mechanics/spans/beam.yaml,
       mechanics/spans/beam-diagrams.yaml]

inputs: [support, l, spans, ends, b, h, c_c, d, b_w, b_f, h_f, bending, f_c, w_c, exposure, d_agg, product, bar, n_bars, s, layers,
         negative.bar, A_f, A_s, fiber, f_fu_star, E_f, f_y, stirrup.bar, legs, stirrup.E_f, f_fb_star, s_wide, skin.bar,
         l_e, anchorage, tip.anchorage, l_lap, l_a,
         w_SD, w_L, loads, forces, self_weight, sustained_live, duration, M_u, V_u, M_D, M_L, attached, surface, w_max,
         fire_rating, seismic_category, seismic_system, excess_reduction, long_term_live,
         shear_at, rupture_method, inertia_method, modulus_formula]

contexts:
  stirrup: {own: [bar, s, n_bars, d_b, A_b, A_f, A_s, layers]}
  skin: {own: [bar, s, n_bars, d_b, A_b, A_f, A_s, layers]}
  all_layers: {group: layering, meaning: outside any one layer}
  bare: {group: shear, meaning: where the stirrups have stopped, bind: {minimum_stirrups: '"not-provided"'}}

quantities:
  shape: {meaning: Shape of the section, choices: [rectangular, tee]}
  bending: {meaning: "Sign of the moment: positive has the bars at the bottom", choices: [positive, negative], input: loads,
      must: 'not given(bending) or given(M_u) or not (support == "simple" and bending == "negative" or support == "cantilever" and bending == "positive")'}
  analysis: {meaning: Analysis of the section, choices: [closed-form, strain-compatibility]}
  b_f: {meaning: Effective width of the flange, kind: length, input: geometry, possible: 1 in .. 2400 in, usual: 8 in .. 240 in}
  h_f: {meaning: Thickness of the flange, kind: length, input: geometry, possible: 0.5 in .. 120 in, usual: 2 in .. 24 in, must: h_f < h}
  y_g: {meaning: Distance from the top of the flange to the gross centroid, kind: length}
  c_bar: {meaning: Clear cover to the flexural bars at the tension face, kind: length}
  b_req: {meaning: Width that the bars of a layer need, kind: length}

  layers: {meaning: "Layers of tension bars: the outermost first", item: layer, group: layering,
      fields: [bar, n_bars, d_i, A_i], input: reinforcement}
  d_i: {meaning: Depth of a layer from the compression face, kind: length, input: reinforcement,
      possible: 0.5 in .. 240 in, usual: 4 in .. 72 in, must: [d_i < h, d_i <= layer1.d_i],
      agrees: [{holds: not given(c_c) or d_i <= h - c_c - d_v - d_b/2 + 0.125*inch, text: The cover and the bars leave less depth}]}
  A_i: {meaning: Area of the bars of a layer, kind: bar-area, input: reinforcement, override: at-most}
  f_i: {meaning: Stress in a layer of steel at nominal strength, kind: bar-stress}
  gap_i: {meaning: Clear distance from a layer to the next, kind: offset}
  gap: {symbol: "s_clear,v", meaning: Least clear distance between layers, kind: offset}
  d_t: {meaning: Depth of the outermost layer, kind: length}
  d_inner: {meaning: Depth of the innermost layer, kind: length}
  I_bars: {meaning: Second moment of the bar areas about their centroid, kind: inertia, possible: 0 in^4 .. 1e11 in^4}
  A_cc: {meaning: Area of the stress block, kind: area}
  y_c: {meaning: Depth of the centroid of the stress block, kind: length}
  C_n: {symbol: C, meaning: Force in the concrete at nominal strength, kind: force}
  T_n: {symbol: T, meaning: Force in the bars at nominal strength, kind: force}
  r_eq: {symbol: "(ρ_f/ρ_fb)_eq", meaning: Ratio to balance of a rectangle whose bars have the outermost layer's strain, kind: number}

  w_SD: {meaning: "Superimposed dead load per length, without the beam's own weight", kind: line-load, input: loads}
  shear_at: {meaning: "Critical section for shear: at the support, or d from it", choices: [support, d], input: methods,
      default: support, assumed: The shear is greatest at the support.}
  V_u_0: {meaning: Factored shear at the support, kind: shear, override: at-most}
  V_u_end: {meaning: Factored shear at midspan or at the tip, kind: shear, input: loads, agrees: V_u_end <= 1.02*V_u_0}

  stirrups: {meaning: Form of the stirrups, choices: [none, vertical, inclined, spiral], input: reinforcement}
  legs: {symbol: n_legs, meaning: Legs of each stirrup, kind: count, whole: yes, input: reinforcement, usual: 2 .. 8,
      default: "2", assumed: A U-shaped or closed stirrup has two legs.}
  angle: {symbol: α_v, meaning: Angle between the stirrups or spiral and the axis of the beam, unit: deg, input: reinforcement,
      possible: 10 deg .. 90 deg, usual: 45 deg .. 90 deg, must: stirrups != "vertical" or angle == 90*deg}
  r_b: {meaning: Inside radius of the bends, kind: length, input: reinforcement, possible: 0.1 in .. 24 in}
  bend_ratio: {symbol: "(r_b/d_b)", meaning: Inside radius of the bends in bar diameters, kind: number, input: reinforcement,
      possible: 0.5 .. 50, usual: 3 .. 8, default: "3", assumed: The tightest bend that is allowed is the weakest.}
  l_tail: {meaning: Length of the stirrups' tails beyond the bend, kind: length, input: reinforcement}
  l_thf: {meaning: Least length of a stirrup's tail, kind: length}
  d_v: {meaning: Diameter of the stirrups, kind: offset}
  A_fv: {meaning: Area of all legs of one FRP stirrup, kind: area, input: reinforcement, possible: 0.01 in^2 .. 30 in^2, usual: 0.05 in^2 .. 4 in^2,
      override: at-most, checked: yes, if_unused: "Give the stirrups their size and spacing too. Steel and FRP bars mixed in one member are not covered."}
  A_v: {meaning: Area of all legs of one steel stirrup, kind: area, input: reinforcement, possible: 0.01 in^2 .. 30 in^2, usual: 0.05 in^2 .. 4 in^2,
      override: at-most, checked: yes, if_unused: "Give the stirrups their size and spacing too. Steel and FRP bars mixed in one member are not covered."}
  A_fv_min: {meaning: Least area of one FRP stirrup, kind: area}
  A_v_min: {meaning: Least area of one steel stirrup, kind: area}
  A_fv_s: {symbol: "(A_fv/s)_req", meaning: Area of vertical stirrups per length that strength needs, unit: in^2/in, si: mm^2/mm,
      possible: 0 in^2/in .. 10 in^2/in}
  f_fb_star: {symbol: "f*_fb", meaning: Guaranteed strength of the bent part of a bar, kind: bar-strength, input: materials, usual: 30 ksi .. 250 ksi}
  f_fb: {meaning: Design strength of the bent part of a bar, kind: bar-strength, usual: 25 ksi .. 250 ksi}
  f_fv: {meaning: Design stress in the FRP stirrups, kind: bar-stress, possible: 1 ksi .. 500 ksi}
  f_yt: {meaning: Design yield strength of the steel stirrups, kind: bar-strength, possible: 20 ksi .. 300 ksi, usual: 40 ksi .. 80 ksi,
      if_unused: "Steel and FRP bars mixed in one member are not covered, and this edition takes every bar as FRP."}
  V_f: {meaning: Nominal shear strength of the FRP stirrups, kind: shear}
  V_s: {meaning: Nominal shear strength of the steel stirrups, kind: shear}
  phi_V_n: {symbol: φV_n, meaning: Design shear strength, kind: shear}
  V_u_max: {meaning: Greatest factored shear that the section may carry, kind: shear}
  V_u_bare: {meaning: Factored shear above which the minimum stirrups are needed, kind: shear}
  minimum_stirrups: {meaning: Minimum area of stirrups, choices: [provided, not-provided]}
  s_v_max: {meaning: Greatest spacing of the stirrups, kind: length}
  s_v_area: {meaning: Spacing at which the stirrups provide just the minimum area, kind: length}
  s_v_req: {meaning: Spacing of the stirrups that strength needs at the critical section, kind: length}
  s_wide: {meaning: Wider spacing of the stirrups away from the support, kind: length, input: reinforcement,
      possible: 0.25 in .. 120 in, usual: 2 in .. 24 in, must: not given(s_wide) or s_wide == stirrup.s_wide}
  l_v: {meaning: Distance from the support to midspan or to the tip, kind: span}
  x_wide: {meaning: Distance from the support at which the wider spacing may begin, kind: span, possible: 0 ft .. 500 ft}
  x_c: {meaning: Distance from the support beyond which the concrete alone carries the shear, kind: span, possible: 0 ft .. 500 ft}
  x_m: {meaning: Distance from the support beyond which no stirrups are needed, kind: span, possible: 0 ft .. 500 ft}

amend:
  support:
    agrees:
      - holds: on_spans or given(forces) or support == "simple" or not given(n_bars) or negative.n_bars*negative.A_b >= n_bars*A_b
        text: The bars in tension at the section that is checked are given as `bar`, without a prefix, even at the top
  b:
    meaning: Width of the compression face
    must:
      - not given(b) or not given(b_f) or b == b_f
      - not given(b) or shape == "rectangular" or bending == "positive"
  b_w:
    input: geometry
    must:
      - not (given(b_w) and given(b)) or b_w == b or (shape == "tee" and b_w < b)
      - not (given(b_w) and given(b_f)) or b_w <= b_f
  h: {meaning: Overall depth, usual: 6 in .. 72 in}
  c_c: {meaning: "Clear cover to the stirrups, or to the bars where there are none"}
  c_side: {meaning: Clear cover to the flexural bars at the side}
  d:
    must: [d > 0, d < h, not (given(d) and given(c_c)) or d + c_c < h, not (given(d) and given(layers))]
    agrees: [{holds: not given(c_c) or d <= h - c_c - d_v - d_b/2 + 0.125*inch, text: The cover and the bars leave less depth}]
  A_f: {must: [A_f < b*h, not (given(A_f) and given(layers))]}
  A_s: {must: [A_s < b*h, not (given(A_s) and given(layers))]}
  w_L: {input: loads}
  w_u: {input: loads}

refusals:
  - names: [V_f]
    text: Here `V_f` is the strength of the stirrups, which is worked out. Write `V_u` for the factored shear.

rules:
  - id: beam-dead-load
    defines: w_D
    clause: Statics
    text: The beam carries its own weight and the superimposed dead load.
    expr: w_c*A_g + w_SD
    examples: [{given: {w_c: 150 pcf, b: 12 in, h: 24 in, w_SD: 0.5 kip/ft}, expect: 0.8 kip/ft}]

  - id: beam-dead-load-with-weight
    defines: w_D
    exception: yes
    clause: Statics
    text: The job says that the dead load includes the beam's own weight.
    when: given(self_weight) and self_weight == "no"
    expr: w_self + w_SD
    examples: [{given: {self_weight: no, w_SD: 0.5 kip/ft}, expect: 0.5 kip/ft}]

  - id: side-cover-of-layer
    defines: c_side
    in: layer
    clause: Geometry
    text: Every layer lies within the same stirrups.
    expr: all_layers.c_side
    examples: [{given: {c_c: 1.5 in, stirrup.bar: No. 4}, expect: 2 in}]

  - id: continuous-beam-deflection
    defines: K_1
    exception: yes
    clause: Elastic beam
    text: The deflection of a continuous beam depends on the moments and stiffness at its ends too.
    when: is_continuous
    out_of_scope: One section does not settle the deflection of a continuous beam. Give Delta_L and Delta_LT from your own analysis
    examples: [{given: {support: both-ends-continuous}, expect: out-of-scope}]

places:
  sections:  # Where bars take a moment.
    - when: not (on_spans or from_forces)
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans,
       where: face == "given" and M_u > 0}
    - {in: [positive, negative, root], when: given(forces),
       where: (face == "given" and (M_u > 0 or V_u > 0)) or (face == "none" and moment_sign > 0 and M_u == 0 and V_u > 0)}
  bars:  # Where bars are given.
    - when: not (on_spans or from_forces)
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans, where: face == "given"}
    - {in: [positive, negative, root], when: given(forces), where: face == "given"}
  no-bars:
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans,
       where: face == "none" and M_u > 0}
    - {in: [positive, negative], when: given(forces), where: face == "none" and M_u > 0}
  spans:
    - when: not (on_spans or from_forces)
    - {in: span, when: on_spans}
    - {in: [positive, negative, root], when: given(forces), where: face == "given" and M_u > 0}
  tips:  # Where top bars run out to a free end.
    - {in: tip, when: not (on_spans or from_forces) and given(support) and support == "cantilever" and l > 2*h}
    - {in: [negative.tip, root.tip], when: from_forces and given(support) and support == "cantilever", where: face == "given" and M_u > 0}
    - {in: [support.negative.tip, support.root.tip], when: on_spans, where: face == "given" and M_u > 0 and at_overhang}

checks:
  - {run: [axial-force], when: given(P_u) and P_u != 0}
  - {run: [flange-width], at: spans, when: shape == "tee",  # An overhang that only hogs has no flange in compression.
     where: not given(spans) or spans == 1 or support != "cantilever" or positive.M_u > 0}
  - {run: [deep-span], in: span, when: on_spans, where: l <= 2*h or (l <= 4*h and support != "cantilever")}
  - {run: [point-load-near-support], when: given(loads) and x_point <= 2*h}
  - {run: [flexure], at: no-bars}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear, shear-section, minimum-stirrups, stirrup-spacing], at: sections}
  - {run: [leg-spacing], at: sections, when: has_stirrups}
  - {run: [wide-stirrup-spacing], at: sections, when: given(stirrup.s_wide) or given(s_wide)}
  - {run: [stirrup-bend], when: has_stirrups}
  - {run: [stirrup-tail], when: given(stirrup.l_tail)}
  - {run: [minimum-thickness, deflection-live, deflection-long-term], at: spans}
  - {run: [crack-spacing, crack-width, service-stress, sustained-stress], at: sections}
  - {run: [skin-spacing], at: sections, when: h > h_skin}
  - {run: [bar-fit, clear-spacing], at: bars}
  - {run: [bar-spread], at: bars, where: given(s) and given(n_bars) and given(c_c) and 2*c_side + d_b + n_bars*s <= b_w}
  - {run: [layer-spacing], at: bars, where: given(layers) and layers > 1}
  - {run: [cover], at: bars}
  - {run: [others], at: sections}
  - {run: [development], at: sections, where: given(l_e)}
  - {run: [development], at: tips}
  - {run: [short-span], at: sections, when: on_spans or (given(support) and given(l)),
     where: (given(bar) or given(d_b) or given(layers)) and bars_outrun_span}
  - {run: [support-anchorage], at: sections, when: given(l_a), where: moment_sign >= 0}
  - {run: [lap-splice], at: sections, where: given(l_lap)}
  - run: [concrete-strength]
  - {run: [bar-modulus], at: bars}
  - {run: [bar-modulus], in: [stirrup], when: has_stirrups}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [flexure, shear, deflection-live, deflection-long-term, axial-force, deep-span, point-load-near-support, bar-spread,
               development, support-anchorage, lap-splice]
optional: [leg-spacing, skin-spacing, minimum-strain, stirrup-bend, minimum-thickness, crack-spacing, crack-width, service-stress,
           sustained-stress, concrete-strength, bar-modulus]
results:
  - {run: [c, a, eps_c, A_fv_s, s_v_req, x_c, x_m], when: not (on_spans or from_forces)}
  - {run: [x_wide], at: sections}
  - stirrup.l_thf
  - {run: [s_skin_max], at: sections, when: h > h_skin}
  - {run: [l_d, l_dh, l_st, f_fe], at: sections}
  - {run: [positive.M_u, negative.M_u, V_u], when: on_spans or given(forces)}
  - {run: [Delta_L, Delta_LT], when: on_spans}
  - {run: [l_top_left, l_top_right], in: [support.negative, support.root], when: on_spans,
     where: face == "given" and M_u > 0}
  - {run: [R_D, R_L, R_Lr, R_S, R_R, R_W, R_E, R_H, R_F, R_u, R_u_min], in: support, when: on_spans}
figures: [beam]

warnings:
  - id: beam-without-stirrups
    when: stirrups == "none"
    text: No stirrups are given, so the beam is checked as one without them.
  - id: beam-depth-and-cover-disagree
    when: given(c_c) and (given(d) or given(layer1.d_i)) and Abs(c_bar - c_side) > 0.125*inch
    text: >
      The depth given for the bars is not the one that the overall depth, cover, stirrups and bar size give.
      If the bars lie in several layers, give them as `layers`.
  - id: beam-area-and-bars-disagree
    when: (given(A_f) and Abs(A_f/(n_bars*A_b) - 1) > 0.02) or (given(A_s) and Abs(A_s/(n_bars*A_b) - 1) > 0.02)
    text: The bar area given is not the one that the size and number of the bars give. The area given is used.
  - id: stirrup-area-and-bars-disagree
    when: >
      (given(stirrup.A_fv) and Abs(stirrup.A_fv/(stirrup.legs*stirrup.A_b) - 1) > 0.02)
      or (given(stirrup.A_v) and Abs(stirrup.A_v/(stirrup.legs*stirrup.A_b) - 1) > 0.02)
    text: The stirrup area given is not the one that their size and legs give. The area given is used.
  - id: dead-load-with-weight
    when: given(w_D)
    text: The dead load `w_D` is taken to include the beam's own weight. To have that added, give `w_SD` instead.
  - id: beam-low-stress-to-develop
    when: given(f_fr) and f_fr < f_f
    text: The stress to develop is less than the bars have at nominal strength. Embedments and laps hold only where that lower stress does.
  - id: beam-moments-from-analysis
    when: (given(M_D) or given(M_L) or given(M_s)) and given(l)
    text: The service moments are given, and deflection is calculated as if uniform load caused them.
  - id: beam-flange-in-tension
    when: shape == "tee" and bending == "negative"
    text: The flange is in tension. The bars are checked within the web; crack control also needs bars spread over the flange.

not_checked:
  - {text: "Loads other than uniform dead and live load, unless their moments and shears are given", when: not (given(loads) or given(forces))}
  - {text: "Any section but the one described, so the other sign of moment in a continuous beam",
     when: not (on_spans or from_forces) and is_continuous}
  - Axial force
  - Torsion
  - {text: Lateral stability, when: l > 50*b}
  - {text: Rotation of a cantilever's support, when: given(support) and support == "cantilever"}
  - {text: The distance from the flange to the next web, when: shape == "tee"}
  - {text: A flange on one side only, when: shape == "tee"}
  - {text: The bars across the flange, when: shape == "tee"}
  - Bundled bars
  - {text: Anchorage of the bars at the supports, when: not (given(l_e) or given(l_a))}
  - {text: Anchorage of the top bars at the supports,
     when: (on_spans or given(forces)) and (given(l_e) or given(l_a)) and (given(negative.bar) or given(negative.layers))
       and not given(negative.l_e)}
  - {text: Laps, when: not given(l_lap)}
  - {text: Tails of the stirrups, when: has_stirrups and not given(stirrup.l_tail)}
  - Cut-off points
  - Fire resistance
  - Seismic detailing
  - Vibration
  - Openings
  - Construction loads
