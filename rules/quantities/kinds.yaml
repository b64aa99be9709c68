# Display units and ranges that quantities share. A quantity may narrow the ranges.
kinds:
  number: {unit: "", possible: 0 .. 1e6}
  factor: {unit: "", possible: 0.01 .. 10}
  reduction: {unit: "", possible: 0.05 .. 1}
  fraction: {unit: "%", possible: 0 % .. 100 %, usual: 0 % .. 100 %}
  count: {unit: "", possible: 1 .. 500}
  ratio: {unit: "", possible: 0 .. 0.5, usual: 0 .. 0.08}
  strain: {unit: "", possible: 0 .. 1, usual: 0 .. 0.1}
  length: {unit: in, si: mm, possible: 0.01 in .. 2400 in, usual: 0.05 in .. 480 in}
  offset: {unit: in, si: mm, possible: 0 in .. 2400 in, usual: 0 in .. 480 in}
  span: {unit: ft, si: m, possible: 0.5 ft .. 500 ft, usual: 2 ft .. 80 ft}
  deflection: {unit: in, si: mm, possible: 0 in .. 240 in, usual: 0 in .. 12 in}
  area: {unit: in^2, si: mm^2, possible: 0.001 in^2 .. 1e7 in^2}
  bar-area: {unit: in^2, si: mm^2, possible: 0.001 in^2 .. 1000 in^2, usual: 0.02 in^2 .. 60 in^2, per_length: b}
  inertia: {unit: in^4, si: mm^4, possible: 0.001 in^4 .. 1e11 in^4}
  force: {unit: kip, si: kN, possible: 0 kip .. 1e6 kip, usual: 0 kip .. 10000 kip, load: yes}
  shear: {unit: kip, si: kN, possible: 0 kip .. 1e6 kip, usual: 0 kip .. 3000 kip, per_length: b, load: yes,
      if_negative: Give its size without a sign. Forces of both signs go under `forces`.}
  moment: {unit: kip*ft, si: kN*m, possible: 0 kip*ft .. 1e7 kip*ft, usual: 0 kip*ft .. 20000 kip*ft, per_length: b, load: yes,
      if_negative: "Give its size, for the bars that it puts in tension. Moments of both signs go under `forces`."}
  line-load: {unit: kip/ft, si: kN/m, possible: 0 kip/ft .. 500 kip/ft, usual: 0 kip/ft .. 40 kip/ft, load: yes,
      if_negative: "Give an upward load under `loads` with its type, as in `loads: [{type: wind, w: -0.8 kip/ft}]`."}
  area-load: {unit: psf, si: kPa, possible: 0 psf .. 20000 psf, usual: 0 psf .. 1000 psf, load: yes,
      if_negative: "Give an upward load under `loads` with its type, as in `loads: [{type: wind, q: -30 psf}]`."}
  concrete-stress: {unit: psi, si: MPa, possible: 0 psi .. 40000 psi}
  bar-stress: {unit: ksi, si: MPa, possible: 0 ksi .. 1000 ksi}
  bar-strength: {unit: ksi, si: MPa, possible: 10 ksi .. 1000 ksi, usual: 40 ksi .. 450 ksi}
  bar-modulus: {unit: ksi, si: MPa, possible: 1000 ksi .. 100000 ksi, usual: 4000 ksi .. 30000 ksi}
