# The column or loaded area in two-way shear.
quantities:
  beta_col: {symbol: β, meaning: Longer side of the column or loaded area over the shorter, kind: number, input: geometry,
      possible: 1 .. 100, usual: 1 .. 5, override: reason}
  column_position: {meaning: Position of the column in the slab, choices: [interior, edge, corner], input: geometry,
      default: corner, assumed: A corner column has the lowest punching strength.}
  alpha_s: {meaning: Factor for the position of the column, kind: number, possible: 20 .. 40}
  l_col: {meaning: Side of the column along the footing's length, kind: length, input: geometry,
      possible: 2 in .. 600 in, usual: 8 in .. 72 in}
