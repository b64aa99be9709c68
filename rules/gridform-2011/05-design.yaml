from: families/aci/frp-bridge-deck.yaml

rules:
  - id: modulus-of-rupture
    defines: f_r
    clause: "5.10"
    text: The manual takes the concrete to crack at six times the root of its strength.
    requires: {holds: not given(w_c) or w_c >= 135*pcf, clause: 3.2.2, text: The manual is for normalweight concrete}
    expr: 6*sqrt(f_c*psi)
    evidence: published
    source: gridform-2011
    examples:
      - {given: {f_c: 4900 psi, w_c: 135 pcf}, expect: 420 psi}
      - {given: {f_c: 4900 psi, w_c: 134 pcf}, expect: out-of-scope}

  - id: wisconsin-perimeter
    defines: b_o_UW
    member: bridge-deck
    clause: "5.5"
    text: The critical section of the Wisconsin equation lies 1.5 d outside the tire's contact area.
    expr: 2*(w_tire + l_tire) + 1.5*8*d_ps
    evidence: published
    source: gridform-2011
    examples: [{given: {d_ps: 6.33 in}, expect: 135.96 in, source: gridform-2011, note: section 5.5}]

  - id: wisconsin-punching
    defines: V_c_UW
    member: bridge-deck
    clause: "5.5"
    text: The University of Wisconsin fitted this punching strength to tests of Gridform decks.
    requires:
      - {holds: given(product) and product == "gridform", text: The equation is calibrated for Gridform only}
      - {holds: S <= 8.5*ft, clause: 3.2.2, text: No Gridform deck was tested on girders more than 8.5 ft apart}
      - {holds: not given(w_c) or w_c >= 135*pcf, clause: 3.2.2, text: The manual is for normalweight concrete}
    expr: 55.33*psi*cbrt(rho_ps*f_c/psi)/(d_ps/inch)**(1/4)*b_o_UW*d_ps
    evidence: published
    source: gridform-2011
    examples:
      - {given: {product: gridform, S: 8.5 ft, w_c: 135 pcf, rho_ps: 0.009776, f_c: 5000 psi, d_ps: 6.33 in}, expect: 109.77 kip,
         source: gridform-2011, note: section 5.5}
      - {given: {product: gridform, S: 8.6 ft, rho_ps: 0.009776, f_c: 5000 psi, d_ps: 6.33 in}, expect: out-of-scope}
      - {given: {product: gridform, S: 8 ft, w_c: 134 pcf, rho_ps: 0.009776, f_c: 5000 psi, d_ps: 6.33 in}, expect: out-of-scope}

checks:
  - id: punching
    case: wisconsin
    title: Punching under a wheel
    member: bridge-deck
    clause: "5.4"
    text: For a grid, the manual recommends the Wisconsin equation in place of the more cautious one of the codes.
    when: bar_shape == "grid" and punching_method == "wisconsin"
    not_applicable: The Wisconsin equation is chosen in its place
    evidence: published
    source: gridform-2011
    examples: [{given: {product: gridform, punching_method: wisconsin}, expect: not-applicable}]

  - id: punching-wisconsin
    title: Punching by the Wisconsin equation
    member: bridge-deck
    clause: "5.5"
    text: The design punching strength must be at least the factored wheel load.
    demand: V_u_punching
    capacity: phi_v*V_c_UW
    evidence: published
    source: gridform-2011
    examples: [{given: {V_c_UW: 109.77 kip}, expect: 0.4523}]

  - id: layer-clearance
    title: Clear distance between the layers
    member: bridge-deck
    detailing: yes
    clause: 3.2.2
    text: The two layers need the 1.5 in. between them that the tested decks had.
    requires: {holds: positive.s == negative.s, clause: "2", text: The top bars must lie in line with the bottom bars}
    demand: 1.5*inch
    capacity: s_layers
    evidence: published
    source: gridform-2011
    note: One passage calls this distance a maximum. It is a minimum.
    examples:
      - {given: {s_layers: 2.5 in, s: 4 in}, expect: 0.6}
      - {given: {s_layers: 2.5 in, s: 4 in, negative.s: 5 in}, expect: out-of-scope}

  - id: aggregate-size
    title: Largest aggregate
    member: bridge-deck
    detailing: yes
    clause: "2"
    text: Aggregate of at most 3/4 in. lets the concrete pass through the grid.
    demand: d_agg
    capacity: 0.75*inch
    evidence: published
    source: gridform-2011
    examples: [{given: {d_agg: 0.375 in}, expect: 0.5}]

cite:
  - check: punching/deck
    document: AASHTO GFRP draft (2008)
    clause: 2.10.3
    when: bar_shape == "round" or punching_method == "both"
    evidence: formula-only
    source: gridform-2011

  - {check: top-cover, clause: 3.2.2, evidence: published, source: gridform-2011}
  - {check: bottom-cover/removable, clause: 3.2.2, evidence: published, source: gridform-2011}
  - {check: bottom-cover/stay-in-place, clause: 3.2.2, evidence: published, source: gridform-2011}

warnings:
  - id: grid-aggregate
    member: bridge-deck
    when: bar_shape == "grid" and not given(d_agg)
    text: No aggregate size is given. Specify at most 3/4 in., so that the concrete can pass through the grid.
