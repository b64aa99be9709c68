title: Balcony with its back span
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: one-way-slab
inputs:
  spans: [14 ft, 5 ft]
  ends: [pinned, free]
  h: 8 in
  c_c: 1.5 in
  f_c: 5000 psi
  w_c: 150 pcf
  exposure: exterior
  product: astm-d7957
  bar: No. 5 @ 6 in
  negative.bar: No. 5 @ 6 in
  shrinkage.bar: No. 4 @ 8 in
  loads:
    - {type: dead, q: 15 psf}
    - {type: live, q: 40 psf, end: 14 ft}
    - {type: live, q: 60 psf, start: 14 ft}
    - {type: dead, P: 25 lb/ft, at: 19 ft}                    # the guard's weight
    - {type: live, P: 50 lb/ft, M: 175 lb-ft/ft, at: 19 ft}   # down and outward on its rail, 3'-6" up
  sustained_live: 20 %
  attached: not-damageable
