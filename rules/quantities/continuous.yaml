sources:
  structurepoint-slab: "StructurePoint, One-Way Slab Analysis and Design (ACI 318-14), a design example"

quantities:
  l_n_adjacent: {symbol: "l_n,adj", meaning: "Clear span of the adjacent span (of two, the longer)", kind: span, input: geometry}
  l_M: {meaning: Span to which the moment coefficient applies, kind: span}
  n_spans: {meaning: Number of spans, kind: count, whole: yes, input: geometry, possible: 2 .. 500, usual: 2 .. 40}
  end_support: {meaning: "Discontinuous end: free to rotate, or built integrally with its support",
      choices: [unrestrained, integral], aliases: {spandrel: integral, column: integral}, input: geometry,
      default: unrestrained, assumed: An end that is free to rotate gives the greater positive moment.}
  M_o: {meaning: Statical moment of the span under full service load, kind: moment}
  l_n: {meaning: Clear span between the faces of the supports, kind: span, input: geometry,
      agrees: [{holds: l_n >= 0.75*l, text: "The clear span sets the forces, and it is under 3/4 of the span. Correct the one that is wrong"}]}
