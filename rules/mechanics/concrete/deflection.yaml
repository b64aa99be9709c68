rules:
  - id: deflection-factor
    defines: K_1
    clause: Elastic beam
    text: The factor scales the deflection of a simple span to the supports that the member has.
    table: {by: support, rows: {simple: 1, one-end-continuous: 0.8, both-ends-continuous: 0.6, cantilever: 2.4}}
    unit: ""
    examples:
      - {given: {support: simple}, expect: 1}
      - {given: {support: one-end-continuous}, expect: 0.8}
      - {given: {support: both-ends-continuous}, expect: 0.6}
      - {given: {support: cantilever}, expect: 2.4}

  - id: span-inertia
    defines: I_e_span
    clause: Definition
    text: A simple span or a cantilever takes the effective inertia of its most stressed section.
    when: support in ("simple", "cantilever")
    expr: I_e
    examples: [{given: {support: simple, I_e: 500 in^4}, expect: 500 in^4}]

  # An edition that has a way to average the sections replaces this rule by its id.
  - id: continuous-span-inertia
    defines: I_e_span
    clause: Definition
    text: A continuous span needs a mean of the effective inertias of its sections.
    when: is_continuous
    out_of_scope: The edition has no such mean for this member
    examples: [{given: {support: one-end-continuous}, expect: out-of-scope}]

  - id: deflection-per-level
    defines: Delta
    clause: Elastic beam
    text: Deflection under uniform load, with the effective inertia of this load level.
    when: inertia_method == "per-level" and support in ("simple", "cantilever")
    expr: K_1*5*M_a*l**2/(48*E_c*I_e_span)
    examples:
      - {given: {support: simple, M_a: 16.72 kip*ft, l: 22.5 ft, E_c: 3605 ksi, I_e_span: 323.3 in^4}, expect: 1.307 in,
         source: wwr-vs-gfrp-2026, note: section 5}

  - id: deflection-at-full-load-inertia
    defines: Delta
    clause: Elastic beam
    text: Deflection under uniform load, with the effective inertia that the full service load leaves.
    when: inertia_method == "full-load" and support in ("simple", "cantilever")
    expr: K_1*5*M_a*l**2/(48*E_c*total.I_e_span)
    examples:
      - given: {inertia_method: full-load, support: cantilever, M_a: 100 kip*in, l: 100 in, E_c: 4000 ksi, total.I_e_span: 250 in^4}
        expect: 0.25 in

  - id: continuous-deflection-per-level
    defines: Delta
    clause: Elastic beam
    text: Deflection of a continuous span from its positive moment, with the effective inertia of this load level.
    when: inertia_method == "per-level" and is_continuous
    expr: positive.K_1*5*positive.M_a*l**2/(48*E_c*I_e_span)
    examples:
      - given: {support: both-ends-continuous, positive.K_1: 0.6, positive.M_a: 96 kip*in, l: 100 in, E_c: 4000 ksi, I_e_span: 250 in^4}
        expect: 0.06 in

  - id: continuous-deflection-at-full-load-inertia
    defines: Delta
    clause: Elastic beam
    text: Deflection of a continuous span from its positive moment, with the effective inertia that the full service load leaves.
    when: inertia_method == "full-load" and is_continuous
    expr: positive.K_1*5*positive.M_a*l**2/(48*E_c*total.I_e_span)
    examples:
      - given: {inertia_method: full-load, support: one-end-continuous, positive.K_1: 0.8, positive.M_a: 96 kip*in, l: 100 in,
                E_c: 4000 ksi, total.I_e_span: 250 in^4}
        expect: 0.08 in

  - id: live-deflection
    defines: Delta_L
    clause: Definition
    text: Live load adds the difference between the deflections under full and under dead load.
    expr: total.Delta - dead.Delta
    examples: [{given: {total.Delta: 1.307 in, dead.Delta: 0.107 in}, expect: 1.2 in}]

  - id: long-term-deflection
    defines: Delta_LT
    clause: Definition
    text: After elements are attached, creep and shrinkage add deflection, and so does the live load that is not sustained.
    when: long_term_live == "unsustained"
    expr: lambda_Delta*sustained.Delta + (total.Delta - sustained.Delta)
    examples: [{given: {lambda_Delta: 1.2, total.Delta: 1.307 in, sustained.Delta: 0.186 in}, expect: 1.344 in}]

  - id: long-term-deflection-all-live
    defines: Delta_LT
    clause: Definition
    text: All the live load is taken to come after the elements are attached.
    when: long_term_live == "all"
    expr: Delta_LT_all
    examples: [{given: {long_term_live: all, Delta_LT_all: 1.4 in}, expect: 1.4 in}]

  - id: long-term-and-live-deflection
    defines: Delta_LT_all
    clause: Definition
    text: Creep and shrinkage add deflection, and so does all the live load, whether it is sustained or not.
    expr: lambda_Delta*sustained.Delta + Delta_L
    examples: [{given: {lambda_Delta: 1.2, Delta_L: 1.2 in, sustained.Delta: 0.186 in}, expect: 1.423 in}]
