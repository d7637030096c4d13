# The hierarchical presets for wave height and period, the contours of a joint model, and responses.
extends: shared/sea.yaml
seed: 4
load:
  simulate: { years: 4, holdout-years: 1 }
fit:
  omae: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }
  dnv: { model: hierarchical, variables: [hs, tz], preset: dnv-hs-tz }
  windmeier: { model: hierarchical, variables: [hs, tz], preset: windmeier-hs-steepness }
assess:
  return-periods: [10]
  exceedances: [{ hs: 6, tz: 10 }]
contour:
  iform: { fit: dnv, method: iform, at: { tz: [9] } }
  isorm: { fit: windmeier, method: isorm }
  density: { fit: omae, method: highest-density, steepness-limit: 0.06 }
  sampling: { fit: omae, method: direct-sampling }
  both: { fit: omae, method: and }
  either: { fit: omae, method: or }
response:
  load: { formula: hs^2 / (1 + tz), unit: kN }
  roll: { rao: shared/roll.rao, spectrum: jonswap, gamma: 2 }
  tension: { table: shared/tension.csv, variables: [hs, tz] }
