# Every ACI document takes these for granted, so they are cited as definitions and taken in with `uses`.
from: families/aci/design-strength.yaml

cite:
  - {rule: design-flexural-strength, clause: Definition}
  - {rule: design-concrete-shear, clause: Definition}
