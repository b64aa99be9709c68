# Names that an engineer would mean otherwise, and what a job may ask for that no member covers.
# Underscores do not count, case does, and [SW] stands for either letter.
refusals:
  - names: ["[wq][SWERHF]", "[wq]Lr", "[wq]LR", "[wq]RL", "[wq]SL", "[wq]WL", "[wq]EQ", "[wq][swrh]",
            "[wq]snow", "[wq]wind", "[wq]rain", "[wq]roof*", "[wq]earth", "[wq]soil", "[wq]water", "[wq]up*", "[wq]seismic",
            snow, wind, rain, uplift, earthquake, seismic, w, q, W]
    text: >
      Each type of load has its own factors, so none can stand in for another. On a span, give it under `loads` with its type,
      as in `loads: [{type: snow, w: 0.3 kip/ft}]`; otherwise give its effects under `forces`.

  - names: [P, F, R, "P[DLSWERHF]", PLr, PSD, PLL, PDL, Psnow, Pwind, Plive, Pdead, pointload, "R[DLu]"]
    text: >
      Give a point load on a span under `loads`, as in `loads: [{type: live, P: 12 kip, at: 9 ft}]`,
      and an axial force under `forces`, as in `forces: [{type: live, P: 12 kip}]`.

  - names: [M, V, "[MV][SWERHF]", "[MV]Lr", "[MV]SD", "[MV]snow", "[MV]wind", "M[xyz]", "Mu[xyz]", "V[xyz]", "Vu[xyz]"]
    text: >
      Give it under `forces` with its type, as in `forces: [{type: wind, M: 60 kip-ft, V: 8 kip}]`.
      A force that is already factored goes there too, with the name of its `combination` in place of a type.

  - names: [wDL, wdead, qD, qDL, qdead]
    text: >
      Give the dead load without the member's own weight, which is added: as `w_SD` on a beam, or `q_SD` on a slab.

  - names: [D, t, T, depth, thickness]
    text: Write `h` for the overall depth or thickness, or `d` for the depth to the bars. Torsion is not covered.

  - names: [e]
    text: Give an eccentric load as its force and its moment.

  - names: [C, cover]
    text: Write `c_c` for the clear cover.

  - names: [c]
    member: [beam, one-way-slab, bridge-deck]
    text: Here `c` is the depth of the neutral axis, which is worked out. Write `c_c` for the clear cover.

  - names: [k, K]
    member: [column, wall]
    text: Here `k` is the depth of the cracked neutral axis over d, which is worked out. Write `k_e` for the effective length factor.

  - names: [Tu, Tn, "T[DLsS]", MT, Mt, Mtu, torsion, torque]
    text: Torsion is not covered. A member that must carry it has to be designed by other means.

  - names: [Nu, "N[DL]"]
    text: Write `P_u` for a factored axial force, with compression positive, or give it under `forces`.

  - names: [Mf]
    text: Write `M_u` for the factored moment, and `V_u` for the factored shear.

  - names: [lx, ly, Lx, Ly, l1, l2, llong, lshort]
    text: A slab that spans two ways is not covered. For a slab that spans one way, write `l` for its span.

  - names: [ksub*, ks, kv, subgrade*]
    text: A slab or beam on ground, with its modulus of subgrade reaction, is not covered.

  - names: [twoway*, foursides, fouredges]
    of: choice
    text: A slab that spans two ways is not covered.

  - names: [onground, ongrade, ground, grade, soil, elastic*]
    of: choice
    text: A slab or beam on ground is not covered.

  - names: [astma615, astma706, astma1064, a615, a706, steel, grade60, astmd7957, d7957, aslan100]
    of: choice
    text: >
      Steel and FRP bars mixed in one member are not covered. The edition sets the material of all the bars:
      `frprules codes` lists those for each.

  - names: [two-way-slab, two-way, flat-plate, flat-slab, waffle-slab]
    of: member
    text: A slab that spans two ways is not covered. `one-way-slab` is for a slab that spans one way between beams or walls.

  - names: [slab-on-ground, slab-on-grade, ground-slab, sog, pavement, mat, raft, mat-foundation]
    of: member
    text: A slab on ground is not covered. `one-way-slab` is for a suspended slab, which the ground does not support.

  - names: [hybrid-beam, hybrid-section, hybrid-slab, hybrid-column, mixed-beam]
    of: member
    text: Steel and FRP bars mixed in one member are not covered.

  - names: [torsion, torsion-beam, spandrel, spandrel-beam]
    of: member
    text: Torsion is not covered. `beam` checks bending and shear alone.
