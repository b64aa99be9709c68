- reason: >
    ACI 318-19, 13.2.6.2, waives the size effect factor in a shallow footing.
    tests/members/test_footing.py::test_aci_318_19_waives_the_size_effect holds the right result.
  jobs: ["aci-318-19/footing/*"]
  checks: ["*shear", punching]
  values: ["*lambda_s", "*V_c", V_c_punching]
