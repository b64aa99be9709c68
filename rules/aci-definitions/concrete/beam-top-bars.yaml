from: families/aci/top-bars.yaml

cite:
  - {rule: beam-bar-position, clause: Geometry}
