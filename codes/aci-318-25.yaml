id: aci-318-25
title: ACI CODE-318-25, Building Code for Structural Concrete
document: ACI 318-25
extends: aci-318-19
carries_over: yes
rules: [aci-318-25]
notice: >
  No official list of the changes in ACI 318-25 was seen. This edition has only those that public notes describe: the snow load
  factors (for ASCE 7-22's snow loads), one-way shear, φ under axial compression, and hooks. Every other provision is taken
  from ACI 318-19, and may have changed.
