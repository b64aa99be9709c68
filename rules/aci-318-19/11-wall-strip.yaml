cite:
  - {rule: concrete-shear, id: strip-concrete-shear, member: wall, in: strip, clause: Table 22.5.5.1, evidence: published,
     source: [structuralcodes, mento],
     examples: [{given: {f_c: 4900 psi, strip.d: 10 in, A_s: 0.96 in^2}, expect: 13.44 kip},
                {given: {f_c: 4900 psi, strip.d: 10 in, A_s: 36 in^2}, expect: 42 kip}]}
