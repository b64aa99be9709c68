# The design shear strength of a beam with steel stirrups.
from: families/aci/design-strength.yaml

cite:
  - {rule: steel-shear-without-stirrups, clause: Definition}
  - {rule: steel-shear-with-stirrups, clause: Definition}
