# Credits, webs and the limits of use. docs/reports.md describes the keys.
explained: [R_req, l_tip, Delta_LT_all]
drawings: {l_d_red: up, l_dh_red: up, s_skin_max: down}
quiet: [h_skin, f_fs, fire_rating]
limits: {seismic-category: greatest, fire-resistance: least, leg-spacing: greatest, skin-spacing: greatest}
choices:
  seismic_system: {"no": outside the system, "yes": part of the system}
  exposure: {cast-against-earth: cast against earth}
  long_term_live: {unsustained: the part that is not sustained, all: all the live load}
conditions:
  excess_reduction == "no": [no credit is taken for excess bars, credit is taken for excess bars]
  long_term_live == "unsustained": [sustained live load comes before the elements are attached, ""]
  long_term_live == "all": [all the live load comes after the elements are attached, ""]
  seismic_system == "no": [the member is no part of the seismic system, the member is part of the seismic system]
