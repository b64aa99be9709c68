title: Wall footing with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: wall-footing
inputs:
  b_ftg: 4'-6"
  h: 12 in
  t_wall: 12 in
  c_c: 3 in
  f_c: 4000 psi
  w_c: 150 pcf
  product: astm-d7957
  bar: No. 5 @ 6 in
  excess_reduction: yes
  shrinkage.bar: 7 No. 5
  forces:
    - {type: dead, P: 5 kip/ft}
    - {type: live, P: 3 kip/ft}
  sustained_live: 25 %
  q_over: 200 psf
  q_a: 2500 psf
design:
  vary:
    b_ftg: 3 ft .. 6 ft step 0.5 ft
    h: 10 in .. 18 in step 2 in
    bar: No. 4 .. No. 6
    s: 4 in .. 12 in step 1 in
  minimize: [b_ftg*h, A_b/s]
