title: Roof beam under snow and uplift
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: beam
inputs:
  support: simple
  l: 16'-0"
  b: 12 in
  h: 18 in
  c_c: 1.5 in
  f_c: 4000 psi
  w_c: 150 pcf
  exposure: exterior
  product: astm-d7957
  bar: 3 No. 5
  negative.bar: 3 No. 5
  stirrup.bar: No. 3 @ 7 in
  loads:
    - {type: dead, q: 15 psf, width: 10 ft}
    - {type: snow, q: 30 psf, width: 10 ft}
    - {type: wind, q: -80 psf, width: 10 ft}
  surface: flat-roof
  attached: not-damageable
