# A beam or a slab that runs over its supports.
rules:
  - id: mean-inertia-of-span
    defines: I_e_mean
    in: span
    member: [beam, one-way-slab]
    text: A continuous span takes a weighted mean of its sections, and never more than the section within it has.
    expr: 0.70*I_e_mid + 0.15*(Min(I_e_start, I_e_mid) + Min(I_e_end, I_e_mid))
    examples:
      - {given: {span.I_e_mid: 1000 in^4, span.I_e_start: 400 in^4, span.I_e_end: 2000 in^4}, expect: 910 in^4}
      - {given: {span.I_e_mid: 1000 in^4, span.I_e_start: 3000 in^4, span.I_e_end: 800 in^4}, expect: 970 in^4}

  - id: length-beyond-inflection
    defines: l_beyond
    member: [beam, one-way-slab]
    text: Top bars run past the point of inflection by the greatest of d, 12 bar diameters and a sixteenth of the span.
    expr: Max(d, 12*d_b, MaxOver(l, spans)/16)
    examples:
      - {given: {d: 20 in, d_b: 1 in, spans: [20 ft]}, expect: 20 in}
      - {given: {d: 10 in, d_b: 1 in, spans: [10 ft]}, expect: 12 in}
      - {given: {d: 10 in, d_b: 1 in, spans: [10 ft, 20 ft]}, expect: 15 in}

  - id: top-bars-left
    defines: l_top_left
    in: support
    member: [beam, one-way-slab]
    text: The top bars run past the point of inflection, and at least their development length, or else to the member's end.
    requires: {holds: x_support > 0, text: The member ends at this support}
    expr: Min(Max(x_left + l_beyond, l_d), x_support)
    examples:
      - {given: {support.x_left: 5 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 20 ft}, expect: 7 ft}
      - {given: {support.x_left: 1 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 20 ft}, expect: 4 ft}
      - {given: {support.x_left: 5 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 6 ft}, expect: 6 ft}

  - id: top-bars-right
    defines: l_top_right
    in: support
    member: [beam, one-way-slab]
    text: The top bars run past the point of inflection, and at least their development length, or else to the member's end.
    requires: {holds: x_support < l_total, text: The member ends at this support}
    expr: Min(Max(x_right + l_beyond, l_d), l_total - x_support)
    examples:
      - {given: {support.x_right: 5 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 20 ft, l_total: 40 ft}, expect: 7 ft}
      - {given: {support.x_right: 1 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 20 ft, l_total: 40 ft}, expect: 4 ft}
      - {given: {support.x_right: 5 ft, l_beyond: 2 ft, l_d: 4 ft, support.x_support: 20 ft, l_total: 26 ft}, expect: 6 ft}
