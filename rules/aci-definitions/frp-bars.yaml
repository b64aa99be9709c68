# The design shear strength of a beam with FRP stirrups.
from: families/aci/design-strength.yaml

cite:
  - {rule: frp-shear-without-stirrups, clause: Definition}
  - {rule: frp-shear-with-stirrups, clause: Definition}
