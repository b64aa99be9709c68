# These keep the guides' general checks, which are for flexural members, from being applied to a column or a wall.
checks:
  - id: minimum-reinforcement
    case: compression-member
    title: Minimum reinforcement
    member: [column, wall]
    text: The guide's minimum is for flexural members.
    out_of_scope: No minimum is given for a column or a wall
    examples: [{expect: out-of-scope}]

  - id: shear
    case: compression-member
    title: Shear strength
    member: [column, wall]
    text: The guide's shear strength is for flexural members.
    out_of_scope: No shear strength is given for a column or a wall
    examples: [{expect: out-of-scope}]

  - id: clear-spacing
    case: compression-member
    title: Clear distance between bars
    member: column
    text: The clear distance for bars in a layer is less than a column needs.
    out_of_scope: No clear distance is given for a column
    examples: [{expect: out-of-scope}]
