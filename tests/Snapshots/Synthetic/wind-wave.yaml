# The hierarchical presets with wind, and a contour of three variables.
extends: shared/wind-sea.yaml
seed: 5
load:
  simulate: { years: 4 }
fit:
  omae: { model: hierarchical, variables: [v, hs], preset: omae2020-v-hs }
  dnv: { model: hierarchical, variables: [hs, v], preset: dnv-hs-u }
  three:
    model: hierarchical
    variables: [v, hs, tz]
    levels:
      - { model: weibull }
      - { model: lognormal, intervals: { width: 2 }, parameters: { mu: linear, sigma: exponential } }
      - { model: lognormal, given: hs, intervals: { count: 500 }, parameters: { mu: median-period, sigma: asymptotic } }
assess:
  return-periods: [1]
contour:
  severe-sea-state: { fit: omae, method: iform }
  surface: { fit: three, method: iform, slices: { v: [15] } }
