# The types of load, and an edition's three tables of combinations.
quantities:
  type:
    meaning: Type of load
    input: loads
    field: yes
    choices: [dead, live, roof-live, snow, rain, wind, earthquake, earth, fluid]
    # A type's first alias is its letter in combinations.
    aliases: {D: dead, L: live, Lr: roof-live, S: snow, R: rain, W: wind, E: earthquake, H: earth, F: fluid,
              seismic: earthquake}
    traits: {dead: [permanent], live: [patterned], roof-live: [patterned], earthquake: [reversible]}
  strength: {meaning: Combinations for strength, kind: count, field: yes}
  service: {meaning: Combinations for service load, kind: count, field: yes}
  sustained: {meaning: Combination for sustained load, kind: count, field: yes}
