from: families/aci/top-bars.yaml

cite:
  - {rule: shallow-member-bars, clause: Geometry}
  - {rule: slab-bar-position, clause: Geometry}
