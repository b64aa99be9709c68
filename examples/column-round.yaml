title: Round pier with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: column
inputs:
  diameter: 24 in
  c_c: 2 in
  l_u: 10 ft
  bracing: cantilever
  f_c: 5000 psi
  exposure: exterior
  product: astm-d7957
  bar: No. 8
  n_bars: 8
  stirrup.bar: No. 4 @ 6 in
  forces:
    - {type: dead, P: 90 kip, M: 15 kip-ft}
    - {type: snow, P: 50 kip}
    - {type: wind, P: -20 kip, V: 9 kip, M: 90 kip-ft, reversible: yes}
design:
  vary:
    diameter: 18 in .. 36 in step 6 in
    n_bars: 6 .. 14 step 2
    bar: No. 6 .. No. 9
  minimize: [A_g, A_st]
