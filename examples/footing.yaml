title: Spread footing with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: footing
inputs:
  l_ftg: 10'-0"
  b_ftg: 9'-0"
  h: 27 in
  l_col: 18 in
  b_col: 18 in
  c_c: 3 in
  f_c: 5000 psi
  w_c: 150 pcf
  product: astm-d7957
  bar: No. 7 @ 5 in
  P_D: 100 kip
  P_L: 60 kip
  sustained_live: 25 %
  q_over: 150 psf
  q_a: 2500 psf
design:
  vary:
    h: 12 in .. 42 in step 3 in
    bar: No. 4 .. No. 9
    s: 4 in .. 12 in step 1 in
  minimize: [h + 100*A_b/s, h]  # Two layers of bars, at 50 times the cost of as much concrete.
