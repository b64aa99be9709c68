# Round columns and their spirals.
rules:
  - id: round-web
    defines: b_w
    member: column
    exception: yes
    text: For shear, a solid circle has a web as wide as its diameter.
    when: given(diameter)
    expr: diameter
    examples: [{given: {diameter: 24 in}, expect: 24 in}]

  - id: round-shear-depth
    defines: d
    member: column
    exception: yes
    text: For shear, the effective depth of a circle is 80 % of its diameter.
    when: given(diameter)
    expr: 0.8*diameter
    examples: [{given: {diameter: 25 in}, expect: 20 in}]

  - id: spiral-axial-cap
    defines: P_n_max
    member: column
    exception: yes
    text: To allow for accidental eccentricity, a spiral column may carry 85 % of its concentric strength.
    when: given(stirrups) and stirrups == "spiral"
    expr: 0.85*P_o
    examples: [{given: {diameter: 24 in, stirrups: spiral, P_o: 1000 kip}, expect: 850 kip}]

  - id: spiral-compression-factor
    defines: phi_c
    member: column
    exception: yes
    text: A compression-controlled section with a spiral takes a factor of 0.75.
    when: given(stirrups) and stirrups == "spiral"
    expr: "0.75"
    examples: [{given: {diameter: 24 in, stirrups: spiral}, expect: 0.75}]

  - id: least-spiral
    defines: rho_spiral_min
    member: column
    text: The spiral must make up for the strength of the shell, at a yield strength of no more than 100 ksi.
    expr: 0.45*((diameter/D_core)**2 - 1)*f_c/Min(stirrup.f_y, 100000*psi)
    examples: [{given: {diameter: 24 in, D_core: 20 in, f_c: 5 ksi, f_y: 120 ksi}, expect: 0.0099}]

checks:
  - id: bar-count
    case: ties
    title: Number of bars
    member: column
    detailing: yes
    text: Round ties must enclose at least four bars.
    when: stirrups == "ties"
    demand: "4"
    capacity: n_total
    examples: [{given: {n_total: 8}, expect: 0.5}]

  - id: bar-count
    case: spiral
    title: Number of bars
    member: column
    detailing: yes
    text: A spiral must enclose at least six bars.
    when: stirrups == "spiral"
    demand: "6"
    capacity: n_total
    examples: [{given: {diameter: 24 in, stirrups: spiral, n_total: 8}, expect: 0.75}]

  - id: spiral-ratio
    title: Volume of the spiral
    member: column
    detailing: yes
    text: The spiral must have at least the minimum volume.
    demand: rho_spiral_min
    capacity: rho_spiral
    mend: "A lighter spiral counts as ties: give `stirrups: ties`."
    examples: [{given: {rho_spiral_min: 0.01, rho_spiral: 0.02}, expect: 0.5}]

  - id: spiral-pitch
    title: Greatest clear pitch of the spiral
    member: column
    detailing: yes
    text: The turns of a spiral may be no more than 3 in. clear.
    demand: stirrup.s - stirrup.d_b
    capacity: 3*inch
    unit: in
    mend: "A spiral at a wider pitch counts as ties: give `stirrups: ties`."
    examples: [{given: {stirrup.s: 2 in, stirrup.d_b: 0.5 in}, expect: 0.5}]

  - id: spiral-clearance
    case: any-aggregate
    title: Least clear pitch of the spiral
    member: column
    detailing: yes
    text: The turns of a spiral must be at least 1 in. clear.
    when: not given(d_agg)
    demand: 1*inch
    capacity: stirrup.s - stirrup.d_b
    unit: in
    examples: [{given: {stirrup.s: 2.5 in, stirrup.d_b: 0.5 in}, expect: 0.5}]

  - id: spiral-clearance
    case: aggregate
    title: Least clear pitch of the spiral
    member: column
    detailing: yes
    text: The turns of a spiral must be clear by at least 1 in., and 4/3 of the largest aggregate.
    when: given(d_agg)
    demand: Max(1*inch, 4/3*d_agg)
    capacity: stirrup.s - stirrup.d_b
    unit: in
    examples:
      - {given: {stirrup.s: 2.5 in, stirrup.d_b: 0.5 in, d_agg: 0.5 in}, expect: 0.5}
      - {given: {stirrup.s: 2.5 in, stirrup.d_b: 0.5 in, d_agg: 1.5 in}, expect: 1}
