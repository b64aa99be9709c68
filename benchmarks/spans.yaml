# Three spans under five types of load, with 10,000 candidates to search.
code: aci-440.11-22
member: beam
inputs:
  spans: [18 ft, 22 ft, 18 ft]
  b: 16 in
  h: 26 in
  c_c: 1.5 in
  f_c: 5000 psi
  w_c: 150 pcf
  exposure: interior
  product: astm-d7957
  bar: 4 No. 7
  negative.bar: 5 No. 7
  stirrup.bar: No. 4 @ 6 in
  sustained_live: 20 %
  attached: not-damageable
  loads:
    - {type: dead, w: 0.9 kip/ft}
    - {type: live, q: 50 psf, width: 10 ft}
    - {type: live, P: 12 kip, at: 9 ft}
    - {type: roof-live, w: 0.2 kip/ft}
    - {type: snow, w: 0.6 kip/ft, w_end: 0.1 kip/ft, start: 18 ft, end: 30 ft}
    - {type: wind, w: -0.8 kip/ft}
design:
  vary:
    h: 18 in .. 37 in step 1 in
    bar: No. 5 .. No. 9
    n_bars: 3 .. 6
    negative.bar: No. 5 .. No. 9
    negative.n_bars: 3 .. 7
  minimize: [h, positive.A_f + negative.A_f]
