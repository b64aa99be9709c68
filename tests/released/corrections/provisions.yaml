- reason: A bare section cited the clauses of a slab. See tests/members/test_provisions.py.
  jobs: [examples/section, "aci-318-1*/section/*", "aci-440.11-22/section/*", "hussain-2023/section/*"]
  citations: [flexure, minimum-strain]

- reason: >
    A crack check depends on whether the bars have any stress, and on which stress is taken. These jobs lack the inputs to tell,
    so the check is incomplete as before, and has no one clause. See tests/members/test_provisions.py.
  jobs: ["examples/audits/*", examples/slab-design, "examples/studies/hussain-*", tests/jobs/4eq-footing, "tests/jobs/slab-*"]
  citations: ["*crack-spacing", "*service-stress"]
