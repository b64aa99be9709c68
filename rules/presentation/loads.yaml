# Lists of loads and forces, and lines of spans.
routine: [spans, supports, first_end, last_end, l_total, b_load, w_1, w_2, x_1, x_2, P_1, M_1]
explained: [line, M_other]
tabled: {combination: "", forces: "", loads: "", spans: "", supports: ""}
