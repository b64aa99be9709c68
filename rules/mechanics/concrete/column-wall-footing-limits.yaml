# What these members' formulas leave out. Their files run each of these only where a job calls for it.

checks:
  - id: other-loads
    title: Other loads
    member: [column, wall, footing]
    clause: Scope
    text: Only the loads that this member lists as inputs enter its checks.
    out_of_scope: A moment, shear or line load is given that this member does not take
    examples: [{expect: out-of-scope}]

  - id: other-anchorage
    title: Development and laps
    member: [column, wall, footing]
    clause: Scope
    text: Laps are checked only in a beam, and development only in flexural members.
    out_of_scope: A lap or embedment is given that this member does not check
    examples: [{expect: out-of-scope}]
