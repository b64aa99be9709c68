# Plain concrete in a foundation: a footing with no bars that count, and a face that has none.
rules:
  - id: plain-thickness
    defines: h_plain
    member: [footing, wall-footing, retaining-wall]
    text: Of plain concrete that is cast against soil, 2 in. does not count.
    expr: h - 2*inch
    examples: [{given: {h: 10 in}, expect: 8 in}]

  - id: plain-flexural-strength
    defines: phi_M_plain
    member: [footing, wall-footing, retaining-wall]
    text: The tension face of plain concrete carries five times the root of its strength. The reduction factor is 0.60.
    expr: 0.60*5*lambda*sqrt(f_c*psi)*b*h_plain**2/6
    examples: [{given: {f_c: 3600 psi, b: 12 in, h: 12 in}, expect: 3 kip*ft}]

checks:
  - id: plain-flexure
    title: Flexure of the plain concrete
    member: [footing, wall-footing, retaining-wall]
    text: A face with no bars must carry its moment as plain concrete. Shear, taken a thickness from the root, cannot then govern.
    demand: M_u
    capacity: phi_M_plain
    mend: Make it thicker, or give bars for that face.
    examples: [{given: {M_u: 1.5 kip*ft, phi_M_plain: 3 kip*ft}, expect: 0.5}]

  - id: plain-thickness
    title: Least thickness of plain concrete
    member: [wall-footing, retaining-wall]
    detailing: yes
    text: A plain footing must be at least 8 in. thick.
    demand: 8*inch
    capacity: h
    examples: [{given: {h: 10 in}, expect: 0.8}]
