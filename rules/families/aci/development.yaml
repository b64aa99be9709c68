# Development and laps: the checks, and the factors for steel bars.
rules:
  - id: top-bar-factor
    defines: psi_t
    text: Bond is weaker where more than 12 in. of fresh concrete is cast below the bar.
    table: {by: bar_position, rows: {top: 1.3, other: 1.0}}
    unit: ""
    examples:
      - {expect: 1.3}
      - {given: {bar_position: other}, expect: 1}

  - id: coating-factor
    defines: psi_e
    text: An epoxy coating weakens the bond.
    when: given(coating)
    table: {by: coating, rows: {uncoated: 1.0, epoxy: 1.5}}
    unit: ""
    examples:
      - {given: {coating: uncoated}, expect: 1}
      - {given: {coating: epoxy}, expect: 1.5}

  - id: coating-factor-unstated
    defines: psi_e
    text: Bars for which no coating is specified are uncoated.
    when: not given(coating)
    warn: "No coating is given, so development is for uncoated bars. Epoxy-coated bars need more: give `coating`."
    expr: "1.0"
    examples: [{expect: 1}]

  - id: size-factor-small-bars
    defines: psi_s
    text: Bars up to No. 6 develop in a shorter length.
    when: d_b <= 0.75*inch
    expr: "0.8"
    examples: [{given: {d_b: 0.75 in}, expect: 0.8}]

  - id: size-factor-large-bars
    defines: psi_s
    text: Bars larger than No. 6 take no reduction.
    when: d_b > 0.75*inch
    expr: "1.0"
    examples: [{given: {d_b: 0.76 in}, expect: 1}]

  - id: lap-length
    defines: l_st
    text: A Class B tension lap is 1.3 development lengths.
    requires: {holds: d_b <= 1.41*inch, text: Bars larger than No. 11 may not be lapped}
    expr: 1.3*l_d
    examples:
      - {given: {l_d: 40 in, d_b: 1.41 in}, expect: 52 in}
      - {given: {l_d: 40 in, d_b: 1.42 in}, expect: out-of-scope}

  - id: development-lightweight-factor
    defines: lambda_d
    text: For development, any lightweight concrete takes a factor of 0.75.
    when: lambda < 1 or (given(w_c) and w_c < 135*pcf)
    expr: Min(lambda, 0.75)
    examples:
      - {given: {lambda: 0.99}, expect: 0.75}
      - {given: {lambda: 1, w_c: 134 pcf}, expect: 0.75}

  - id: development-normalweight-factor
    defines: lambda_d
    text: Normalweight concrete takes no reduction.
    when: lambda >= 1 and (not given(w_c) or w_c >= 135*pcf)
    expr: "1.0"
    examples: [{given: {w_c: 135 pcf}, expect: 1}]

  - id: reduced-development-length
    defines: l_d_red
    text: Bars in excess of those required need a length in proportion, and at least 12 in.
    expr: Max(R_req*l_d, 12*inch)
    examples:
      - {given: {R_req: 0.6, l_d: 40 in}, expect: 24 in}
      - {given: {R_req: 0.2, l_d: 40 in}, expect: 12 in}

checks:
  - id: development
    case: straight
    title: Development of the bars
    text: The embedment beyond the critical section must be at least the development length.
    when: anchorage == "straight" and excess_reduction == "no"
    demand: l_d
    capacity: l_e
    mend:
      - >
        Use smaller bars or a longer embedment, end the bars in hooks (`anchorage: hook`, with the prefix of this check if it has one),
        or develop only what the
        factored moment needs (`excess_reduction: yes`).
      - {when: support == "cantilever", text: "For hooks at the tip of a cantilever, write `tip.anchorage: hook`."}
    examples: [{given: {l_d: 30 in, l_e: 40 in}, expect: 0.75}]

  - id: development
    case: reduced
    title: Development of the bars
    text: The embedment beyond the critical section must be at least the development length, reduced for excess bars.
    when: anchorage == "straight" and excess_reduction == "yes"
    warn: >
      Development is reduced for excess bars, as chosen. That does not hold at a support where the member ends, where the bars
      must be continuous or develop their full strength, or in a system that resists earthquakes.
    demand: l_d_red
    capacity: l_e
    mend:
      - "Use more and smaller bars or a longer embedment, or end the bars in hooks (`anchorage: hook`, with the prefix of this check if it has one)."
      - {when: support == "cantilever", text: "For hooks at the tip of a cantilever, write `tip.anchorage: hook`."}
    examples: [{given: {excess_reduction: "yes", l_d_red: 30 in, l_e: 40 in}, expect: 0.75}]

  - id: development
    case: hook
    title: Development of the hooks
    text: The embedment from the critical section to the outside of the hook must be at least its development length.
    when: anchorage == "hook"
    demand: l_dh
    capacity: l_e
    mend: >
      Use smaller bars, stronger concrete or a longer embedment. A hook takes no credit for excess bars, so straight bars that
      develop only what the factored moment needs may be shorter (`anchorage: straight`, `excess_reduction: yes`).
    examples: [{given: {anchorage: hook, l_dh: 15 in, l_e: 12 in}, expect: 1.25}]

  - id: lap-splice
    title: Length of laps
    text: Lapped tension bars must overlap by at least the lap length.
    demand: l_st
    capacity: l_lap
    examples: [{given: {l_st: 39 in, l_lap: 52 in}, expect: 0.75}]
