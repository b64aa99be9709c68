# What the words of drawings mean in a schedule. The keys are in docs/schedules.md.
# A later entry outranks an earlier one. A meaning that names a quantity which the member lacks does not count.
schedules:
  - marks: [mark, id, title, name, label, tag, member, member id, member mark, designation]
    notes: [note, notes, remark, remarks, comment, comments, description]
    same:
      bars: [bar, reinforcement, reinforcing, reinf, rebar, rebars, steel]
      bottom: [bot, bott, btm, bottm]
      thickness: [thk, thick, thkns]
      vertical: [vert, verts, verticals]
      horizontal: [horiz, horz, hor]
      longitudinal: [longit]
      spacing: [spa, spac, spcg, spaced, pitch]
      number: ["no", qty, quantity, count]
      stirrups: [stirrup, stirr, links, link]
      ties: [tie, hoops]
      temperature: [temp]
      load: [loads]
      clear: [clr]
      and: ["&"]
    groups: [bars, size, sizes, dimensions, geometry, section, load, service load, materials, concrete, forces]
    parts: {size: bar, bars: bar, bars size: bar, size and spacing: bar, number and size: bar, spacing: s, number: n_bars}
    headings:
      - {words: [bars, bars size, main bars], gives: bar}
      - {words: [spacing, bars spacing], gives: s}
      - {words: [cover, clear cover], gives: c_c}
      - {words: [concrete strength, compressive strength], gives: f_c}
      - {words: [effective depth], gives: d}
      - {words: [load case, load combination, output case, load combo, combo, lc], offers: [combination, type],
         why: "It can name a combination, whose forces are factored, or one type of load."}
      - {words: [axial, axial force, axial load, "n", fx, fz], offers: [P, P_u],
         why: "Many programs give compression a minus. Here it is positive, and -P turns the sign."}
      - {words: [moment, m2, m3, m22, m33, mx, my, mz], offers: [M, M_lateral, M_u], why: Programs name their axes differently.}
      - {words: [shear, v2, v3, vx, vy, vz], offers: [V, V_lateral, V_u], why: Programs name their axes differently.}
      - {words: [torsion, torque], gives: T}
      - {words: [combination], gives: combination}
      - {words: [load type, type of load], gives: type}
      - {words: [type], offers: [type], why: "Where it names the member, head it `mark`."}
    callouts:
      - {words: [typ, typical, uno, u.n.o, u.o.n]}
      - {words: [max, maximum, o.c, oc, c/c, on center, on centre, ctrs, crs], in: [s, "*.s", s_wide, bar, "*.bar"]}
      - {words: [cont, continuous], in: [bar, "*.bar"]}
      - {words: [gfrp], in: [bar, "*.bar"], needs: fiber == "glass", why: The job's bars are not of glass fiber.}
      - {words: [cfrp], in: [bar, "*.bar"], needs: fiber == "carbon", why: The job's bars are not of carbon fiber.}
      - {words: [top], in: [negative.bar]}
    unclear:
      - {pattern: '\d\d ?M\b', why: "It is a Canadian size, which is not among the product's bars. Name one of those, or give d_b and A_b."}
      - {pattern: '[Øø⌀∅φΦϕ] ?\d|\d ?(mm ?)?[Øø⌀∅φΦϕ]|^(\d+ ?)?[THYRND]\d\d\b', why: "It is a diameter in millimetres, which need not be one of the product's bars. Name one of those, as in M13 @ 150 mm, or give d_b and A_b."}
      - {pattern: '\bT ?(&|\+|/|and) ?B\b|\b(top|bot|bott|btm|bottom)\b', why: "For this member and column, it is not sure which bars are meant. Give each face its own column."}
      - {pattern: '\bE\.? ?[WF]\b|\b(each|ea\.?) (way|face)', why: "For this member and column, it is not sure which bars are meant. Give each set its own column."}
      - {pattern: '\b(min|minimum|alt|add|addl|stagger\w*)\b', why: It does not fix the bars. Write those that are placed.}
      - {pattern: '@.*[,;+@]\s*\D|@.*@|#.*#', why: "It names several sizes or spacings. Write the one that acts at the critical section."}
    unfactored: [dl, sdl, sidl, sw, self weight, superimposed dead, ll, wl, wx, wy, eq, eqx, eqy, ex, ey, modal]
    magnitudes: [negative.M_u, negative.M_D, negative.M_L, negative.M_s]
    replaces: {forces: [P_u, M_u, V_u, P_s, M_s, P_D, P_L, M_D, M_L, V_D, V_L, M_sus, end_ratio, curvature]}
    stale:
      - {inputs: [l_n], grows: [l], then: leave-out, with: [l_n_adjacent]}
      - {inputs: [l], grows: [l_n], then: leave-out}
      - {inputs: [d], shrinks: [h], grows: [c_c], then: refuse}
      - {inputs: [A_f, A_s], shrinks: [bar, n_bars], grows: [s], then: refuse}
      - {inputs: [negative.A_f, negative.A_s], shrinks: [negative.bar, negative.n_bars], grows: [negative.s], then: refuse}
      - {inputs: [negative.d], shrinks: [h], grows: [c_c, negative.c_c], then: refuse}

  - member: [beam, one-way-slab]
    headings:
      - {words: [span, span length, length, L], gives: l}
      - {words: [supports, support condition, support conditions], gives: support}
      - {words: [bottom bars, bottom, bars bottom, positive bars], gives: bar, needs: &sagging 'not given(support) or support != "cantilever"',
         why: &turned "Where the top is in tension throughout, as in a cantilever, head the column of the top bars `bar`."}
      - {words: [top bars, top, bars top, negative bars], gives: negative.bar, needs: *sagging, why: *turned}
      - {words: [D], offers: [h, d], why: It can be the overall depth or the effective depth.}
    callouts:
      - {words: [bottom, bot, bott, btm], in: [bar], needs: *sagging, why: *turned}
      - {words: [t&b, t & b, t+b, t/b, top & bottom, top and bottom, top & bot], in: [bar, negative.bar], gives: [bar, negative.bar]}
    magnitudes: [V_u]
    replaces: {spans: [support, l]}
    stale:
      - {inputs: [M_u, V_u, M_s, M_D, M_L, positive.M_u, negative.M_u, w_u], grows: [l, l_n, q_SD, q_L, w_SD, w_L], then: refuse}

  - member: one-way-slab
    same: {"": [slab]}
    headings:
      - {words: [thickness, depth, overall depth, t, T], gives: h}
      - {words: [clear span], gives: l_n}
      - {words: [live load, live, ll], gives: q_L}
      - {words: [superimposed dead load, superimposed dead, sdl, sidl], gives: q_SD}
      - {words: [dead load, dead, dl], offers: [q_SD], why: The slab's own weight is added to it.}
      - {words: [temperature bars, temperature, shrinkage bars, shrinkage, distribution bars, s and t, s and t bars,
                 shrinkage and temperature, shrinkage and temperature bars], gives: shrinkage.bar}
      - {words: [top cover], gives: negative.c_c}
    callouts:
      - {words: &each-way [e.w, ew, e/w, each way, ea way, ea. way, both ways], in: [bar], gives: [bar, shrinkage.bar]}

  - member: beam
    same: {"": [beam]}
    headings:
      - {words: [width, W, B], gives: b}
      - {words: [depth, overall depth, height, H], gives: h}
      - {words: [size, b x h, w x h, w x d, width x depth], gives: [b, h]}
      - {words: [web width, stem width], gives: b_w}
      - {words: [flange width], gives: b_f}
      - {words: [flange thickness], gives: h_f}
      - {words: [clear span], offers: [l], why: The span is taken between the centers of the supports.}
      - {words: [bottom bars, bottom, bars bottom, positive bars], gives: bar, why: *turned,
         needs: &beam-sags '(not given(support) or support != "cantilever") and (not given(bending) or bending == "positive")'}
      - {words: [top bars, top, bars top, negative bars], gives: negative.bar, needs: *beam-sags, why: *turned}
      - {words: [number bars, number of bars], gives: n_bars}
      - {words: [stirrups, ties, shear bars], gives: stirrup.bar}
      - {words: [live load, live, ll], gives: w_L}
      - {words: [superimposed dead load, superimposed dead, sdl, sidl], gives: w_SD}
      - {words: [dead load, dead, dl], offers: [w_SD], why: The beam's own weight is added to it.}
    callouts:
      - {words: [bottom, bot, bott, btm], in: [bar], needs: *beam-sags, why: *turned}
    replaces: {stirrup.bar: [s_wide, legs, stirrups, angle, f_fb_star, r_b, bend_ratio]}

  - member: column
    same: {"": [column, col]}
    marks: [column]
    headings:
      - {words: [width, W, B], gives: b}
      - {words: [depth], gives: h}
      - {words: [b x h, w x d, width x depth], gives: [b, h]}
      - {words: [size], offers: [b, h], why: "It does not say which side lies in the plane of bending. Head it b x h if the second does."}
      - {words: [dia, diam], gives: diameter}
      - {words: [D], offers: [h, diameter], why: It can be the depth or the diameter.}
      - {words: [height, length, L, H], offers: [l_u, h], why: The unsupported length is the clear one.}
      - {words: [clear height, unsupported length, unbraced length], gives: l_u}
      - {words: [vertical bars, vertical, longitudinal bars], gives: bar}
      - {words: [ties, stirrups], gives: stirrup.bar}
    magnitudes: [M_u, V_u]

  - member: [footing, wall-footing]
    same: {"": [footing, ftg]}
    headings:
      - {words: [length, L], gives: l_ftg}
      - {words: [width, W, B], gives: b_ftg}
      - {words: [thickness, t, T, H], gives: h}
      - {words: [depth, D], offers: [h], why: It can be the thickness or the depth below the ground.}
      - {words: [l x w x t, l x b x t, length x width x thickness], gives: [l_ftg, b_ftg, h]}
      - {words: [l x w, l x b, length x width], gives: [l_ftg, b_ftg]}
      - {words: [size], offers: [l_ftg, b_ftg, h], why: "Head it L x W or L x W x T, if that is its order."}
      - {words: [bottom bars, bottom], gives: bar}
      - {words: [allowable bearing, allowable bearing pressure, allowable soil pressure], gives: q_a}
      - {words: [wall thickness], gives: t_wall}
    callouts:
      - {words: [bottom, bot, bott, btm], in: [bar, crosswise.bar]}

  - member: footing
    headings:
      - {words: [long bars, long way], gives: lengthwise.bar}
      - {words: [short bars, short way], gives: crosswise.bar}
      - {words: [dead load, dead, dl], gives: P_D}
      - {words: [live load, live, ll], gives: P_L}
    callouts:
      - {words: *each-way, in: [bar], gives: [bar, crosswise.bar]}
    stale:
      - {inputs: [P_u, P_s], grows: [P_D, P_L], then: refuse}

  - member: [wall, retaining-wall]
    same: {"": [wall]}
    headings:
      - {words: [thickness, t, T], gives: h}
      - {words: [vertical bars, vertical], gives: bar}
      - {words: [horizontal bars, horizontal], gives: horizontal.bar}
      - {words: [height, H], offers: [l_c, h_soil, h], why: "It can be measured in several ways, and h is the thickness."}
    callouts:
      - {words: *each-way, in: [bar, horizontal.bar], gives: [bar, horizontal.bar]}

  - member: wall
    headings:
      - {words: [length], gives: l_w}
      - {words: [clear height, unsupported height], gives: l_c}
    callouts:
      - {words: [e.f, ef, e/f, each face, ea face, ea. face], in: [bar, horizontal.bar], needs: curtains == 2,
         why: "The job has not two curtains. Give `curtains: 2`."}
    magnitudes: [V_u, M_plane]

  - member: bridge-deck
    same: {"": [deck, slab]}
    headings:
      - {words: [thickness, depth, t], gives: h}
      - {words: [girder spacing], gives: S}
      - {words: [spacing], offers: [S, s], why: It can be that of the girders or that of the bars.}
      - {words: [bottom bars, bottom], gives: bar}
      - {words: [top bars, top], gives: negative.bar}
      - {words: [distribution bars], gives: cross.bar}
      - {words: [top cover], gives: c_top}
      - {words: [bottom cover], gives: c_bottom}
      - {words: [cover, clear cover], offers: [c_top, c_bottom], why: The top and the bottom have their own.}
    callouts:
      - {words: [t&b, t & b, t+b, t/b, top & bottom, top and bottom], in: [bar, negative.bar], gives: [bar, negative.bar]}
