title: Grade beam over three piers
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: beam
inputs:
  spans: [20 ft, 20 ft]
  b: 18 in
  h: 30 in
  c_c: 3 in
  f_c: 5000 psi
  w_c: 150 pcf
  exposure: cast-against-earth
  product: astm-d7957
  bar: 4 No. 8
  negative.bar: 5 No. 9
  stirrup.bar: No. 4 @ 6 in
  loads:
    - {type: dead, w: 0.9 kip/ft}
    - {type: live, w: 1.1 kip/ft}
  sustained_live: 20 %
  attached: damageable

design:
  vary:
    h: 24 in .. 36 in step 2 in
    bar: [4 No. 7, 5 No. 7, 4 No. 8, 5 No. 8]
    negative.bar: [4 No. 8, 5 No. 8, 4 No. 9, 5 No. 9]
  minimize: [h, positive.A_f + negative.A_f]
