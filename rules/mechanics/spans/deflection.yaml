# Deflection of each span: its real moment diagram, integrated with its effective inertia.
amend:
  spans: {index: i_span}
  Delta_L: {must: [{holds: not (given(Delta_L) and on_spans), text: "Each span's deflection is worked out from its loads. Take it out"}]}
  Delta_LT: {must: [{holds: not (given(Delta_LT) and on_spans), text: "Each span's deflection is worked out from its loads. Take it out"}]}

quantities:
  i_span: {meaning: Number of the span, kind: count, field: yes}
  start_held: {meaning: Start of the span, choices: [pinned, fixed, free], field: yes}
  end_held: {meaning: End of the span, choices: [pinned, fixed, free], field: yes}
  I_e_mid: {meaning: Effective inertia within the span, kind: inertia, field: yes}
  I_e_top: {meaning: Effective inertia at the support, kind: inertia, field: yes}
  I_e_start: {meaning: Effective inertia at the start of the span, kind: inertia, field: yes}
  I_e_end: {meaning: Effective inertia at the end of the span, kind: inertia, field: yes}
  I_e_mean: {meaning: Mean effective inertia of a continuous span, kind: inertia, field: yes}
  EI_span: {symbol: EI, meaning: Stiffness of the span, unit: kip*in^2, si: kN*m^2, possible: 0 kip*in^2 .. 1e17 kip*in^2, field: yes}

rules:
  - id: start-of-first-span
    defines: start_held
    in: span
    clause: Definition
    evidence: mechanics
    text: The first span starts at the member's first end.
    when: i_span == 1
    expr: first_end
    examples: [{given: {span.i_span: 1, ends: [fixed, pinned]}, expect: fixed}]

  - id: start-of-later-span
    defines: start_held
    in: span
    clause: Definition
    evidence: mechanics
    text: The span before it holds its start.
    when: i_span != 1
    expr: '"fixed"'
    examples: [{given: {span.i_span: 2}, expect: fixed}]

  - id: end-of-last-span
    defines: end_held
    in: span
    clause: Definition
    evidence: mechanics
    text: The last span ends at the member's last end.
    when: i_span >= spans
    expr: last_end
    examples: [{given: {span.i_span: 1, ends: [fixed, free]}, expect: free}]

  - id: end-of-earlier-span
    defines: end_held
    in: span
    clause: Definition
    evidence: mechanics
    text: The span after it holds its end.
    when: i_span < spans
    expr: '"fixed"'
    examples: [{given: {span.i_span: 1, spans: [9 ft, 9 ft]}, expect: fixed}]

  - id: overhanging-span
    defines: support
    in: span
    clause: Definition
    evidence: mechanics
    text: A span with a free end is a cantilever.
    when: start_held == "free" or end_held == "free"
    expr: '"cantilever"'
    examples: [{given: {span.start_held: fixed, span.end_held: free}, expect: cantilever}]

  - id: simple-span
    defines: support
    in: span
    clause: Definition
    evidence: mechanics
    text: A span on two pins is simple.
    when: start_held == "pinned" and end_held == "pinned"
    expr: '"simple"'
    examples: [{given: {span.start_held: pinned, span.end_held: pinned}, expect: simple}]

  - id: end-span
    defines: support
    in: span
    clause: Definition
    evidence: mechanics
    text: One end of the span takes moment.
    when: (start_held == "pinned" and end_held == "fixed") or (start_held == "fixed" and end_held == "pinned")
    expr: '"one-end-continuous"'
    examples: [{given: {span.start_held: pinned, span.end_held: fixed}, expect: one-end-continuous}]

  - id: inner-span
    defines: support
    in: span
    clause: Definition
    evidence: mechanics
    text: Both ends of the span take moment.
    when: start_held == "fixed" and end_held == "fixed"
    expr: '"both-ends-continuous"'
    examples: [{given: {span.start_held: fixed, span.end_held: fixed}, expect: both-ends-continuous}]

  - id: sagging-inertia
    defines: I_e_mid
    in: span
    clause: Definition
    evidence: mechanics
    text: Within the span, the section with the greatest sagging moment counts.
    when: negative.M_s == 0
    expr: positive.I_e
    examples: [{given: {negative.M_s: 0 kip*ft, I_e: 900 in^4}, expect: 900 in^4}]

  - id: least-inertia-within
    defines: I_e_mid
    in: span
    clause: Definition
    evidence: mechanics
    text: The span bends both ways, so the more cracked section counts.
    when: negative.M_s != 0
    expr: Min(positive.I_e, negative.I_e)
    examples:
      - {given: {negative.M_s: 9 kip*ft, positive.I_e: 900 in^4, negative.I_e: 700 in^4}, expect: 700 in^4}
      - {given: {negative.M_s: 9 kip*ft, positive.I_e: 600 in^4, negative.I_e: 700 in^4}, expect: 600 in^4}

  - id: top-inertia
    defines: I_e_top
    in: support
    clause: Definition
    evidence: mechanics
    text: At a support, the section with the top bars counts.
    when: plain_bars == "bottom"
    expr: negative.I_e
    examples: [{given: {negative.I_e: 700 in^4}, expect: 700 in^4}]

  - id: root-inertia
    defines: I_e_top
    in: support
    clause: Definition
    evidence: mechanics
    text: A cantilever takes the effective inertia of its root.
    when: plain_bars == "top"
    expr: root.I_e
    examples: [{given: {support: cantilever, root.I_e: 700 in^4}, expect: 700 in^4}]

  - id: inertia-at-start
    defines: I_e_start
    in: span
    clause: Definition
    evidence: mechanics
    text: The section at the span's start.
    when: first_end != "free"
    expr: support_same.I_e_top
    examples: [{given: {I_e: 700 in^4}, expect: 700 in^4}]

  - id: inertia-at-start-after-overhang
    defines: I_e_start
    in: span
    clause: Definition
    evidence: mechanics
    text: The section at the span's start. A free first end is not counted as a support.
    when: first_end == "free"
    expr: support_before.I_e_top
    examples: [{given: {I_e: 700 in^4, ends: [free, fixed]}, expect: 700 in^4}]

  - id: inertia-at-end
    defines: I_e_end
    in: span
    clause: Definition
    evidence: mechanics
    text: The section at the span's end.
    when: first_end != "free"
    expr: support_after.I_e_top
    examples: [{given: {I_e: 700 in^4}, expect: 700 in^4}]

  - id: inertia-at-end-after-overhang
    defines: I_e_end
    in: span
    clause: Definition
    evidence: mechanics
    text: The section at the span's end. A free first end is not counted as a support.
    when: first_end == "free"
    expr: support_same.I_e_top
    examples: [{given: {I_e: 700 in^4, ends: [free, fixed]}, expect: 700 in^4}]

  - id: inertia-of-simple-span
    defines: I_e_span
    in: span
    clause: Definition
    evidence: mechanics
    text: A simple span takes the effective inertia of its most cracked section.
    when: start_held == "pinned" and end_held == "pinned"
    expr: I_e_mid
    examples: [{given: {span.I_e_mid: 900 in^4, span.I_e_start: 700 in^4, span.I_e_end: 600 in^4, span.start_held: pinned, span.end_held: pinned}, expect: 900 in^4}]

  - id: inertia-of-right-overhang
    defines: I_e_span
    in: span
    clause: Definition
    evidence: mechanics
    text: An overhang takes the effective inertia of its root.
    when: end_held == "free"
    expr: Min(I_e_start, I_e_mid)
    examples:
      - {given: {span.I_e_mid: 900 in^4, span.I_e_start: 700 in^4, span.I_e_end: 600 in^4, span.start_held: fixed, span.end_held: free}, expect: 700 in^4}
      - {given: {span.I_e_mid: 500 in^4, span.I_e_start: 700 in^4, span.I_e_end: 600 in^4, span.start_held: fixed, span.end_held: free}, expect: 500 in^4}

  - id: inertia-of-left-overhang
    defines: I_e_span
    in: span
    clause: Definition
    evidence: mechanics
    text: An overhang takes the effective inertia of its root.
    when: start_held == "free" and end_held != "free"
    expr: Min(I_e_end, I_e_mid)
    examples:
      - {given: {span.I_e_mid: 900 in^4, span.I_e_start: 700 in^4, span.I_e_end: 600 in^4, span.start_held: free, span.end_held: fixed}, expect: 600 in^4}
      - {given: {span.I_e_mid: 500 in^4, span.I_e_start: 700 in^4, span.I_e_end: 600 in^4, span.start_held: free, span.end_held: fixed}, expect: 500 in^4}

  - id: inertia-of-continuous-span
    defines: I_e_span
    in: span
    clause: Definition
    evidence: mechanics
    text: A continuous span takes the edition's mean of its sections.
    when: start_held != "free" and end_held != "free" and (start_held == "fixed" or end_held == "fixed")
    expr: I_e_mean
    examples: [{given: {span.I_e_mean: 800 in^4, span.start_held: fixed, span.end_held: fixed}, expect: 800 in^4}]

  - id: stiffness-per-level
    defines: EI_span
    in: span
    clause: Definition
    evidence: mechanics
    text: Each load level has its own effective inertia.
    when: inertia_method == "per-level"
    expr: E_c*I_e_span
    examples: [{given: {E_c: 4000 ksi, span.I_e_span: 900 in^4}, expect: 3600000 kip*in^2}]

  - id: stiffness-at-full-load
    defines: EI_span
    in: span
    clause: Definition
    evidence: mechanics
    text: The span keeps the effective inertia that the full service load leaves.
    when: inertia_method == "full-load"
    expr: E_c*total.I_e_span
    examples: [{given: {E_c: 4000 ksi, span.I_e_span: 900 in^4, inertia_method: full-load}, expect: 3600000 kip*in^2}]

  - id: live-deflection-of-span
    defines: Delta_L
    in: span
    clause: Elastic beam
    evidence: mechanics
    text: The deflection under service load less that under the permanent loads, point by point; the greatest, down or up.
    statics: {effect: deflection, under: service without earthquake, total: 1/total.EI_span, permanent: -1/dead.EI_span}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], E_c: 4000 ksi, span.I_e_span: 3600 in^4}, expect: 0.5 in}]

  - id: long-term-deflection-of-span
    defines: Delta_LT
    in: span
    clause: Elastic beam
    evidence: mechanics
    text: Creep and shrinkage under sustained load, and the load that is not sustained, point by point; the greatest, down or up.
    when: long_term_live == "unsustained"
    statics: {effect: deflection, under: service without earthquake, total: 1/total.EI_span,
        sustained: (lambda_Delta - 1)/sustained.EI_span}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], E_c: 4000 ksi, span.I_e_span: 3600 in^4, lambda_Delta: 1.2, sustained_live: 25 %}, expect: 0.825 in}]

  - id: long-term-deflection-of-span-all-live
    defines: Delta_LT
    in: span
    clause: Definition
    text: All the live load is taken to come after the elements are attached.
    when: long_term_live == "all"
    expr: Delta_LT_all
    examples: [{given: {spans: [20 ft], long_term_live: all, span.Delta_LT_all: 0.95 in}, expect: 0.95 in}]

  - id: long-term-and-live-deflection-of-span
    defines: Delta_LT_all
    in: span
    clause: Elastic beam
    text: Creep and shrinkage under sustained load, and all the live load, point by point; the greatest, down or up.
    statics: {effect: deflection, under: service without earthquake, total: 1/total.EI_span,
        sustained: lambda_Delta/sustained.EI_span, permanent: -1/dead.EI_span}
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], E_c: 4000 ksi, span.I_e_span: 3600 in^4, lambda_Delta: 1.2, sustained_live: 25 %}, expect: 0.95 in}]

  - id: greatest-live-deflection
    defines: Delta_L
    exception: yes
    clause: Definition
    evidence: mechanics
    text: The greatest of all the spans.
    when: on_spans
    expr: MaxOver(Delta_L, spans)
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], E_c: 4000 ksi, span.I_e_span: 3600 in^4}, expect: 0.5 in}]

  - id: greatest-long-term-deflection
    defines: Delta_LT
    exception: yes
    clause: Definition
    evidence: mechanics
    text: The greatest of all the spans.
    when: on_spans
    expr: MaxOver(Delta_LT, spans)
    examples: [{given: {spans: [20 ft], self_weight: no, loads: [{type: dead, w: 1 kip/ft}, {type: live, w: 2 kip/ft}], E_c: 4000 ksi, span.I_e_span: 3600 in^4, lambda_Delta: 1.2, sustained_live: 25 %}, expect: 0.825 in}]

warnings:
  - id: long-term-fails-with-all-live
    when: >
      (on_spans and MaxOver(Delta_LT/Delta_LT_max, spans) <= 1 < MaxOver(Delta_LT_all/Delta_LT_max, spans))
      or (not on_spans and not given(Delta_LT) and Delta_LT <= Delta_LT_max < Delta_LT_all)
    text: >
      Long-term deflection passes only because the immediate deflection from sustained live load is left out. If that load
      comes after the elements are attached, it fails: check that with `long_term_live: all`.
