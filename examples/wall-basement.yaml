title: Basement wall with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: wall
inputs:
  wall_type: basement
  h: 10 in
  l_c: 9 ft
  ends: [pinned, pinned]
  f_c: 4000 psi
  exposure: exterior
  product: astm-d7957
  curtains: 1
  d: 7.5 in
  bar: No. 6 @ 12 in
  horizontal.bar: No. 6 @ 12 in
  loads:
    - {type: earth, density: 45 pcf, end: 8 ft}
    - {type: live, q: 40 psf, end: 8 ft}
  forces:
    - {type: dead, P: 0.9 kip/ft}
    - {type: live, P: 0.6 kip/ft}
    - {type: snow, P: 0.4 kip/ft}
design:
  vary:
    bar: No. 4 .. No. 6
    s: 6 in .. 12 in step 2 in
    horizontal.s: 6 in .. 12 in step 2 in
  minimize: [A_b/s, horizontal.A_b/horizontal.s]
