# Nothing fixes how the ring of a round column is turned on site.
rules:
  - id: round-design-moment
    defines: phi_M_n
    exception: yes
    clause: Definition
    text: The weaker turn of the ring counts, with a bar or with a gap at the extreme tension fiber.
    when: given(diameter) and not given(c) and -0.999*phi_P_nt <= P_u <= phi_P_n_max
    expr: Min(phi*M_n, turned.phi*turned.M_n)
    examples:
      - {given: {diameter: 24 in, phi: 0.65, M_n: 200 kip*ft, turned.M_n: 190 kip*ft, P_u: -99.8 kip, phi_P_nt: 100 kip,
                 phi_P_n_max: 900 kip}, expect: 123.5 kip*ft}
      - {given: {diameter: 24 in, n_bars: 6, d_edge: 3 in, P_u: -99.95 kip, phi_P_nt: 100 kip, phi_P_n_max: 900 kip}, expect: other-case}
