# Groups nest in the order in which they first appear here: support2.negative.total.I_e.
contexts:
  along: {group: place, meaning: anywhere along the member}  # Spans and supports join this group.
  positive: {group: section, meaning: positive moment}
  negative: {group: section, meaning: negative moment}
  shrinkage:
    group: section
    meaning: shrinkage and temperature bars
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s]
  stirrup:
    group: section
    meaning: stirrups or ties
    own: [bar, s, n_bars, d_b, A_b, A_f, A_s]
  dead: {group: level, meaning: dead load, bind: {M_a: M_D}}
  sustained: {group: level, meaning: sustained load, bind: {M_a: M_sus}}
  total: {group: level, meaning: full service load, bind: {M_a: M_s}}
