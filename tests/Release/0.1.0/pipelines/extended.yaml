# A pipeline that changes, adds and removes entries of the one that it extends.
extends: site.yaml
name: Extended
preprocess:
  - period: { from: 2001, to: 2002 }
fit:
  tail: { weights: cubic }
  storms: ~
  standard: { model: translated-weibull, variable: hs }
assess:
  bootstrap: ~
contour:
  storms: ~
  sea-state: { method: iform, return-periods: [20] }
