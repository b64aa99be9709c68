# frprules design slab-design.yaml -o slab.pdf
title: Thinnest floor slab with GFRP bars
code: aci-440.11-22
member: one-way-slab
inputs:
  support: simple
  l: 16 ft
  c_c: 3/4 in
  f_c: 4000 psi
  w_c: 150 pcf
  exposure: interior
  product: astm-d7957
  shrinkage.bar: No. 4
  q_SD: 15 psf
  q_L: 50 psf
  sustained_live: 20 %
  attached: not-damageable
design:
  vary:
    h: 6 in .. 12 in step 0.5 in
    bar: No. 4 .. No. 6
    s: 5 in .. 12 in step 1 in        # room to place and compact the concrete
    shrinkage.s: 6 in .. 12 in step 1 in
  minimize: [h, A_f, shrinkage.A_f]
