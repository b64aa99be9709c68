# Choices and conditions in an engineer's words. A label completes "<subject> is ...".
subjects:
  support: the span
  bracing: the column
  wall_type: the wall
  shape: the section
  bending: the moment
  column_position: the column
  girder: each girder
  product: the bar product
  surface: the surface
choices:
  support: {simple: simply supported, one-end-continuous: continuous at one end, both-ends-continuous: continuous at both ends,
    cantilever: cantilevered}
  attached: {none: "none", not-damageable: not likely to be damaged, damageable: likely to be damaged}
  product: {astm-d7957: ASTM D7957, astm-a615: ASTM A615, astm-a1064: ASTM A1064, aslan-100: Aslan 100, 4eq: 4EQ, gridform: Gridform}
  shape: {tee: flanged (T)}
  analysis: {closed-form: in closed form, strain-compatibility: by strain compatibility}
  inertia_method: {per-level: by load level, full-load: at full load}
  rupture_method: {balanced: balanced neutral axis, equilibrium: equilibrium of forces}
  modulus_formula: {normalweight: normalweight, density: by unit weight}
  shear_at: {support: at the support, d: at d from the support}
  bar_position: {top: top bars, other: other than top bars}
  anchorage: {hook: a standard hook}
  coating: {epoxy: epoxy}
  end_support: {unrestrained: free to rotate, integral: built into its support}
  bracing: {braced: braced against sidesway, sway: free to sway}
  girder: {steel: steel or wood, precast: precast I or T, monolithic: monolithic or box}
  bar_shape: {grid: pultruded grid}
  formwork: {stay-in-place: stay-in-place}
  punching_method: {both: both equations, wisconsin: the Wisconsin equation}
  creep_check: {required: checked, multi-girder: waived for several girders}
  aesthetics: {concern: a concern, no-concern: not a concern}
  tension_stiffening: {branson: Branson's, mc90: Model Code 1990}
  cracking: {reduced: reduced cracking moment, full: full cracking moment}
conditions:
  stirrups == "none": [there are no stirrups, there are stirrups]
  stirrups == "vertical": [the stirrups are vertical, the stirrups are not vertical]
  stirrups == "inclined": [the stirrups are inclined, the stirrups are not inclined]
  stirrups == "spiral": [there is a spiral, there is no spiral]
  attached == "none": [no nonstructural elements are attached, nonstructural elements are attached]
  attached == "damageable": [deflection is likely to damage attached elements, deflection is not likely to damage attached elements]
  attached == "not-damageable": [the attached elements are not likely to be damaged, ""]
  minimum_stirrups == "provided": [the minimum stirrups are provided, the minimum stirrups are not provided]
  anchorage == "straight": [the bars end straight, the bars do not end straight]
  anchorage == "hook": [the bars end in hooks, the bars have no hooks]
  given(layers): [the bars are given in layers, the bars are in one layer]
  rho_f > rho_fb: [the concrete crushes first, the bars rupture first]
  rho_f >= 1.4*rho_fb: [the section is compression-controlled, ""]
  rho_f < 1.4*rho_fb: [the section is in the transition zone, ""]
  rho_s > rho_b: [the concrete crushes before the steel yields, the steel yields]
  c > c_b: [the concrete crushes first, the bars reach their limit first]
  eps_f >= eps_fu: [the section is tension-controlled, ""]
  eps_f <= 0.8*eps_fu: [the section is compression-controlled, ""]
  0.8*eps_fu < eps_f: [the section is in the transition zone, ""]
  M_a > 0.8*M_cr: [the section is taken as cracked, the section is taken as uncracked]
  M_a > 2/3*M_cr: [the section is taken as cracked, the section is taken as uncracked]
  M_a > M_cr: [the section is cracked, the section is uncracked]
  M_a >= M_cr: [the section is cracked, the section is uncracked]
  V_u > V_u_bare: [the minimum stirrups are needed, the minimum stirrups are not needed]
  V_u > phi_V_c: [stirrups are needed for strength, the concrete alone carries the shear]
  V_u/phi_v - V_c <= 4*sqrt(f_c*psi)*b_w*d: [the spacing need not be halved, the spacing is halved]
  h >= h_min: [the member has the tabulated thickness, the member is thinner than tabulated]
