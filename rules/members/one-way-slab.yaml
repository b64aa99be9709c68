id: one-way-slab
title: One-way slab
about: A solid slab that spans one way, over one span or several, checked on a strip.
starter: slab.yaml
uses: [mechanics/loads/fields.yaml, mechanics/loads/line.yaml, mechanics/spans/faces.yaml,
       mechanics/spans/forces-on-spans.yaml, mechanics/spans/deflection.yaml, mechanics/development,
       mechanics/spans/slab.yaml]

inputs: [support, l, spans, ends, l_n, l_n_adjacent, n_spans, end_support, h, c_c, negative.c_c, d, b, f_c, w_c, exposure, d_agg,
         product, bar, s, A_f, A_s, negative.bar, negative.s, fiber, f_fu_star, E_f, f_y,
         shrinkage.bar, l_e, negative.l_e, anchorage, tip.anchorage, l_lap,
         q_SD, q_L, loads, self_weight, sustained_live, duration, attached, surface, w_max,
         fire_rating, seismic_category, seismic_system, excess_reduction, long_term_live,
         rupture_method, inertia_method, modulus_formula]

amend:
  b: {meaning: Width of the strip, default: {us: 12 in, si: 1 m}, assumed: Results are for a strip of this width.}
  h: {meaning: Thickness of the slab, usual: 3.5 in .. 36 in}
  l_n: {must: l_n <= l}
  b_w: {must: b_w <= b}
  d: {agrees: not given(c_c) or Abs(h - c_c - d_b/2 - d) <= 0.125*inch}
  n_bars: {agrees: n_bars*s <= 1.02*b}

# In a continuous span, bars and depth given without a prefix are those at the bottom. Forces always need a prefix.
contexts:
  positive:
    own: [C_M, C_V, K_1, M_D, M_L, M_u, M_s, M_sus, V_D, V_L, V_u]
  negative:
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s, rho_f, rho_s, d, d_c, l_e, bar_position, anchorage,
          C_M, C_V, M_D, M_L, M_u, M_s, M_sus, V_D, V_L, V_u]

refusals:
  - names: [w_SD]
    text: Write `q_SD` for a dead load per area. Give a wall or a curb across the span under `loads`, as `P` per width.
  - names: [forces]
    text: A slab takes `loads` on `spans`. For forces from your own analysis, give `M_D`, `M_L`, `V_D` and `V_L`.

rules:
  - id: slab-dead-load
    defines: w_D
    clause: Statics
    text: The strip carries its own weight and the superimposed dead load.
    expr: (w_c*h + q_SD)*b
    examples: [{given: {w_c: 145 pcf, h: 14 in, q_SD: 15 psf, b: 12 in}, expect: 184.2 lbf/ft}]

  - id: slab-dead-load-with-weight
    defines: w_D
    exception: yes
    clause: Statics
    text: The job says that the dead load includes the slab's own weight.
    when: given(self_weight) and self_weight == "no"
    expr: w_self + q_SD*b
    examples: [{given: {self_weight: no, q_SD: 115 psf, b: 12 in}, expect: 115 lbf/ft}]

  - id: slab-live-load
    defines: w_L
    clause: Statics
    text: The strip carries the live load on its width.
    expr: q_L*b
    examples: [{given: {q_L: 80 psf, b: 12 in}, expect: 80 lbf/ft}]

places:
  sections:  # Where bars take a moment.
    - when: not on_spans and (not given(support) or support in ("simple", "cantilever"))
    - in: [positive, negative]
      when: not on_spans and given(support) and is_continuous
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans,
       where: face == "given" and M_u > 0}
  bars:  # Where bars are given.
    - when: not on_spans and (not given(support) or support in ("simple", "cantilever"))
    - in: [positive, negative]
      when: not on_spans and given(support) and is_continuous
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans, where: face == "given"}
  no-bars:
    - {in: [span.positive, span.negative, support.negative, support.root], when: on_spans,
       where: face == "none" and M_u > 0}
  spans:
    - when: not on_spans
    - {in: span, when: on_spans}
  tips:  # Where top bars run out to a free end.
    - {in: tip, when: not on_spans and given(support) and support == "cantilever" and l >= 2*h}
    - {in: [support.negative.tip, support.root.tip], when: on_spans, where: face == "given" and M_u > 0 and at_overhang}

checks:
  - {run: [flexure], at: no-bars}
  - {run: [flexure, minimum-strain, minimum-reinforcement, shear], at: sections}
  - {run: [minimum-thickness, deflection-live, deflection-long-term], at: spans}
  - {run: [crack-spacing, crack-width, service-stress, sustained-stress, maximum-spacing], at: sections}
  - {run: [clear-spacing, cover], at: bars}
  - {run: [others], at: sections}
  - {run: [development], at: sections, where: given(l_e)}
  - {run: [development], at: tips}
  - {run: [short-span], at: sections, when: on_spans or (given(support) and given(l)),
     where: (given(bar) or given(d_b)) and bars_outrun_span}
  - {run: [lap-splice], at: sections, where: given(l_lap)}
  - run: [shrinkage-reinforcement, shrinkage-spacing]
    when: given(shrinkage.bar) or given(shrinkage.s) or given(shrinkage.A_f) or given(shrinkage.A_s)
  - run: [concrete-strength]
  - {run: [bar-modulus], at: bars}
  - {run: [bar-strength], at: bars, when: given(f_fu_star) and given(bar)}
  - run: [slab-depth]
    when: given(support) and given(l) and given(h) and (l < 2*h or (l < 4*h and support != "cantilever"))
  - {run: [deep-span], in: span, when: given(spans) or given(ends), where: l <= 2*h or (l <= 4*h and support != "cantilever")}
  - {run: [point-load-near-support], when: given(loads) and x_point <= 2*h}
  - run: [single-span-inputs]
    when: >
      not given(loads) and given(support) and support == "cantilever" and (
      given(negative.bar) or given(negative.s) or given(negative.d) or (given(negative.c_c) and (not given(c_c) or negative.c_c != c_c)))
  - {run: [factored-line-load], when: given(w_u)}
  - {run: [axial-force], when: given(P_u) and P_u != 0}
  - {run: [fire-resistance], when: given(fire_rating)}
  - {run: [seismic-category], when: given(seismic_category)}
limit_states: [flexure, shear, deflection-live, deflection-long-term, slab-depth, deep-span, point-load-near-support,
               single-span-inputs, factored-line-load, axial-force, development, lap-splice]
optional: [minimum-strain, minimum-thickness, crack-spacing, crack-width, service-stress, sustained-stress,
           maximum-spacing, clear-spacing, cover, concrete-strength, bar-modulus, bar-strength]
results:
  - A_ts_min
  - s_ts_max
  - {run: [positive.M_u, negative.M_u, V_u, Delta_L, Delta_LT], when: on_spans}
  - {run: [l_top_left, l_top_right], in: [support.negative, support.root], when: on_spans,
     where: face == "given" and M_u > 0}
  - {run: [R_D, R_L, R_Lr, R_S, R_R, R_W, R_E, R_H, R_F, R_u, R_u_min], in: support, when: on_spans}
figures: [slab]

warnings:
  - id: shrinkage-bars-not-given
    when: not (given(shrinkage.bar) or given(shrinkage.s) or given(shrinkage.A_f) or given(shrinkage.A_s))
    text: No shrinkage and temperature bars are given, so none are checked. The calculation states what they must provide.
  - id: area-and-bars-disagree
    when: (given(A_f) and A_f < 0.98*A_b*b/s) or (given(A_s) and A_s < 0.98*A_b*b/s)
    text: The bar area given is less than the bar size and spacing give. The area given is used.
  - id: top-area-and-bars-disagree
    when: >
      (given(negative.A_f) and negative.A_f < 0.98*negative.A_b*b/negative.s)
      or (given(negative.A_s) and negative.A_s < 0.98*negative.A_b*b/negative.s)
    text: The area given for the top bars is less than their size and spacing give. The area given is used.
  - id: dead-load-with-weight
    when: given(w_D)
    text: The dead load `w_D` is taken to include the slab's own weight. To have that added, give `q_SD` instead.
  - id: short-duration
    when: given(duration) and duration < 60*month
    text: Long-term deflection is found for less than five years of sustained load. It goes on growing after that.
  - id: wide-supports
    when: is_continuous and given(l_n) and l_n < 0.8*l
    text: The clear span, which sets the moments and shears, is less than 80 % of the span. Check `l_n`.
  - id: integral-end-needs-top-bars
    when: support == "one-end-continuous" and end_support == "integral"
    text: The end that is built integrally with its support is taken to have the same top bars as the interior support.
  - id: end-span-may-govern-support
    when: support == "both-ends-continuous"
    text: A support that this span shares with an end span has a greater moment and shear on its other face. Check the end span too.

not_checked:
  - {text: "Loads other than uniform dead and live load, such as point loads, snow, rain, wind and earthquake", when: not given(loads)}
  - {text: "Punching under a point load, and the bars that spread it across the span", when: given(loads) and x_point < l_total}
  - {text: The other spans of a continuous slab, when: not on_spans and is_continuous}
  - {text: Rotation of a cantilever's support, when: given(support) and support == "cantilever"}
  - {text: Anchorage of the bars at the supports,
     when: not given(l_e) or ((is_continuous or (on_spans and given(negative.bar))) and not given(negative.l_e))}
  - {text: Laps, when: not given(l_lap)}
  - Cut-off points
  - Fire resistance
  - Seismic detailing
  - Vibration
  - Openings
  - Construction loads
