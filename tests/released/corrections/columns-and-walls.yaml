- reason: A slender column was out of scope. Its moments are magnified (members/test_slender_column.py).
  jobs: [aci-440.11-22/column/1, hussain-2023/column/1]
  checks: [interaction, slenderness, lateral.slenderness]
- reason: ACI 318 credits a column's concrete for its compression and its ties (members/test_column.py).
  jobs: ["aci-318-1?/column/*"]
  checks: [shear, shear-section, minimum-stirrups, stirrup-spacing]
  values: [V_c, phi_V_c, V_u_bare, V_u_max]
- reason: An in-plane moment beyond the simplified method shows no failure of the wall (members/test_wall.py).
  jobs: ["*/wall/*"]
  checks: [in-plane-moment]
