# Punching around a column.
rules:
  - id: column-position-factor
    defines: alpha_s
    text: The factor is ten for each side of the critical section.
    table: {by: column_position, rows: {interior: 40, edge: 30, corner: 20}}
    unit: ""
    examples:
      - {given: {column_position: interior}, expect: 40}
      - {given: {column_position: edge}, expect: 30}
      - {given: {column_position: corner}, expect: 20}
