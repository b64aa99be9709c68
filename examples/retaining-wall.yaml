title: Cantilever retaining wall with GFRP bars
project: {name: Example project, number: 26-001}
code: aci-440.11-22
member: retaining-wall
inputs:
  h_soil: 8'-0"
  h: 10 in
  h_ftg: 16 in
  l_toe: 1'-8"
  l_heel: 5'-0"
  c_c: 2 in
  f_c: 4500 psi
  w_c: 150 pcf
  product: astm-d7957
  bar: No. 5 @ 6 in
  anchorage: straight
  excess_reduction: yes
  horizontal.bar: No. 4 @ 12 in
  curtains: 2
  heel.bar: No. 5 @ 5 in
  toe.bar: No. 5 @ 5 in
  shrinkage.bar: No. 5 @ 12 in
  shrinkage.curtains: 2
  gamma_soil: 120 pcf
  efp: 40 pcf
  q_surcharge: 100 psf
  mu: 0.45
  q_a: 2500 psf
design:
  vary:
    l_heel: 3 ft .. 8 ft step 0.5 ft
    h: 10 in .. 14 in step 2 in
    s: 4 in .. 12 in step 2 in
  minimize: [h*h_soil + h_ftg*l_base, A_b/s]
