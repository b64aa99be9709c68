# Two-way shear strength of concrete with FRP bars.
rules:
  - id: concrete-punching
    defines: V_c_punching
    text: On a perimeter d/2 from the load, the concrete above the cracked neutral axis resists punching.
    requires:
      holds: (not given(w_c) or w_c >= 135*pcf) and (not given(lambda) or lambda >= 1)
      text: No reduction for lightweight concrete is known for this equation
    expr: 10*sqrt(f_c*psi)*b_o*k*d
    examples:
      - {given: {f_c: 4900 psi, b_o: 100 in, d: 5 in, k: 0.2, w_c: 135 pcf, lambda: 1}, expect: 70 kip}
      - {given: {f_c: 4900 psi, b_o: 100 in, d: 5 in, k: 0.2, w_c: 134 pcf}, expect: out-of-scope}
      - {given: {f_c: 4900 psi, b_o: 100 in, d: 5 in, k: 0.2, lambda: 0.99}, expect: out-of-scope}
