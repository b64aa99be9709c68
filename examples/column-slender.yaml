title: Slender column with GFRP bars, under all its load combinations
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: column
inputs:
  b: 18 in
  h: 18 in
  c_c: 1.5 in
  l_u: 11 ft
  bracing: braced
  f_c: 5000 psi
  exposure: interior
  product: astm-d7957
  bar: No. 7
  n_b: 3
  n_h: 3
  stirrup.bar: No. 4 @ 10 in
  sustained_live: 25 %
  forces:
    - {type: dead, P: 200 kip, M: 20 kip-ft}
    - {type: live, P: 120 kip, M: 25 kip-ft, M_lateral: 10 kip-ft}
    - {type: wind, P: -30 kip, M: 30 kip-ft, reversible: yes}
design:
  vary:
    b: 14 in .. 24 in step 2 in
    h: 14 in .. 24 in step 2 in
    bar: No. 7 .. No. 9
  minimize: [A_g, A_st]
