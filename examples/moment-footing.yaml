title: Equipment footing under wind, with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: footing
inputs:
  l_ftg: 7'-0"
  b_ftg: 7'-0"
  h: 16 in
  l_col: 18 in
  b_col: 18 in
  c_c: 3 in
  f_c: 4500 psi
  w_c: 150 pcf
  product: astm-d7957
  bar: No. 6 @ 6 in
  excess_reduction: yes
  forces:
    - {type: dead, P: 20 kip}
    - {type: live, P: 8 kip}
    - {type: wind, M: 60 kip-ft, V: 4 kip, reversible: yes}
  sustained_live: 50 %
  q_over: 120 psf
  q_a: 2500 psf
  mu: 0.35
design:
  vary:
    h: 12 in .. 24 in step 2 in
    bar: No. 4 .. No. 7
    s: 4 in .. 12 in step 1 in
  minimize: [h + 100*A_b/s, h]  # Two layers of bars, at 50 times the cost of as much concrete.
