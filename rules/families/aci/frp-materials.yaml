# Design strength and strain of FRP bars.
rules:
  - id: environmental-factor-glass
    defines: C_E
    text: Glass fiber bars keep 80 % of their strength in sheltered concrete, and 70 % where it meets earth or weather.
    when: fiber == "glass"
    table: {by: exposure, rows: {interior: 0.8, exterior: 0.7, cast-against-earth: 0.7}}
    unit: ""
    examples:
      - {given: {fiber: glass, exposure: interior}, expect: 0.8}
      - {given: {fiber: glass, exposure: exterior}, expect: 0.7}
      - {given: {fiber: glass, exposure: cast-against-earth}, expect: 0.7}

  - id: environmental-factor-carbon
    defines: C_E
    text: Carbon fiber bars keep all their strength in sheltered concrete, and 90 % where it meets earth or weather.
    when: fiber == "carbon"
    table: {by: exposure, rows: {interior: 1.0, exterior: 0.9, cast-against-earth: 0.9}}
    unit: ""
    examples:
      - {given: {fiber: carbon, exposure: interior}, expect: 1.0}
      - {given: {fiber: carbon, exposure: exterior}, expect: 0.9}
      - {given: {fiber: carbon, exposure: cast-against-earth}, expect: 0.9}

  - id: environmental-factor-aramid
    defines: C_E
    text: Aramid fiber bars keep 90 % of their strength in sheltered concrete, and 80 % where it meets earth or weather.
    when: fiber == "aramid"
    table: {by: exposure, rows: {interior: 0.9, exterior: 0.8, cast-against-earth: 0.8}}
    unit: ""
    examples:
      - {given: {fiber: aramid, exposure: interior}, expect: 0.9}
      - {given: {fiber: aramid, exposure: exterior}, expect: 0.8}
      - {given: {fiber: aramid, exposure: cast-against-earth}, expect: 0.8}

  - id: design-strength
    defines: f_fu
    text: The guaranteed strength is reduced for long-term exposure.
    expr: C_E*f_fu_star
    examples: [{given: {C_E: 0.7, f_fu_star: 104 ksi}, expect: 72.8 ksi, source: gridform-2011, note: section 4}]

  - id: rupture-strain
    defines: eps_fu
    text: The bars are elastic up to their design strength.
    expr: f_fu/E_f
    examples: [{given: {f_fu: 123.25 ksi, E_f: 8700 ksi}, expect: 0.01417, source: wwr-vs-gfrp-2026, note: section 3}]
