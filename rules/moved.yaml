# Paths that a release had, and that users' folders may name in `uses`, with the paths that hold their provisions.
# When a file is renamed or split, list it here.
moved:
  4eq-2021/00-left-to-aci-318.yaml: [4eq-2021/00-walls-left-to-aci-318.yaml, 4eq-2021/00-columns-left-to-aci-318.yaml]
  4eq-2021/00-taken-from-aci-440.11.yaml: [4eq-2021/00-columns-taken-from-aci-440.11.yaml]
  aashto-gfrp-2008/02-strength.yaml: [aashto-gfrp-2008/02-strength.yaml, aashto-gfrp-2008/02-punching.yaml]
  aci-318-14/09-beams.yaml: [aci-318-14/09-beams.yaml, aci-318-14/05-beam-loads.yaml]
  aci-318-19/09-beams.yaml: [aci-318-19/09-beams.yaml, aci-318-19/05-beam-loads.yaml]
  aci-440.11-22/09-beams.yaml: [aci-440.11-22/09-beams.yaml, aci-440.11-22/05-beam-loads.yaml]
  aci-440.1r-06/00-beams.yaml: [aci-440.1r-06/00-beam-loads.yaml, aci-440.1r-06/00-beams.yaml]
  aci-440.1r-06/00-left-to-aci-318.yaml: [aci-440.1r-06/00-loads.yaml, aci-440.1r-06/00-left-to-aci-318.yaml]
  aci-440.1r-06/09-concrete-shear.yaml: [aci-440.1r-06/09-concrete-shear.yaml, aci-440.1r-06/09-punching.yaml]
  aci-440.1r-15/00-beams.yaml: [aci-440.1r-15/00-beam-loads.yaml, aci-440.1r-15/00-beams.yaml]
  aci-440.1r-15/00-left-to-aci-318.yaml: [aci-440.1r-15/00-loads.yaml, aci-440.1r-15/00-left-to-aci-318.yaml]
  aci-440.1r-15/08-concrete-shear.yaml: [aci-440.1r-15/08-concrete-shear.yaml, aci-440.1r-15/08-punching.yaml]
  mechanics/common: [mechanics/concrete, aci-definitions/concrete]
  mechanics/common/beam-section.yaml: [mechanics/concrete/beam-section.yaml, aci-definitions/concrete/beam-top-bars.yaml]
  mechanics/common/beam-shear.yaml: [mechanics/concrete/beam-shear.yaml]
  mechanics/common/continuous-slab.yaml: [mechanics/concrete/continuous-slab.yaml]
  mechanics/common/deflection.yaml: [mechanics/concrete/deflection.yaml]
  mechanics/common/development.yaml: [mechanics/concrete/development.yaml, aci-definitions/concrete/top-bars.yaml]
  mechanics/common/member-limits.yaml:
    - mechanics/concrete/beam-limits.yaml
    - mechanics/concrete/column-limits.yaml
    - mechanics/concrete/column-wall-footing-limits.yaml
    - mechanics/concrete/wall-limits.yaml
  mechanics/common/section.yaml: [mechanics/concrete/section.yaml, aci-definitions/concrete/design-strength.yaml]
  mechanics/common/slab-limits.yaml: [mechanics/concrete/slab-limits.yaml]
  mechanics/common/spans.yaml: [mechanics/concrete/spans.yaml]
  mechanics/deck: [mechanics/bridge-deck, gridform-method]
  mechanics/deck/deck.yaml: [mechanics/bridge-deck/deck.yaml]
  mechanics/deck/gridform-method.yaml: [gridform-method/deck.yaml]
  mechanics/frp: [mechanics/frp-bars, aci-definitions/frp-bars.yaml]
  mechanics/frp/beam.yaml: [mechanics/frp-bars/beam.yaml, aci-definitions/frp-bars.yaml]
  mechanics/frp/section.yaml: [mechanics/frp-bars/section.yaml]
  mechanics/steel: [mechanics/steel-bars, aci-definitions/steel-bars.yaml]
  mechanics/steel/beam.yaml: [mechanics/steel-bars/beam.yaml, aci-definitions/steel-bars.yaml]
  mechanics/steel/section.yaml: [mechanics/steel-bars/section.yaml]
