# The adopted values with wind, sectors and a response, and statistics.
extends: shared/wind-sea.yaml
seed: 11
load:
  simulate: { years: 12 }
fit:
  storms: { model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive }
  wind: { model: generalized-pareto, variable: v, sample: peaks, estimator: predictive }
response:
  roll: { rao: shared/roll.rao }
statistics:
  sea: { scatter: { hs: 2, tz: 2 } }
  heights: { non-exceedance: { hs: 2 }, by: month }
  waves: { rose: { direction: 90, hs: 4 } }
  fatigue: { normal-sea-state: { exponent: 4 } }
  lifts: { windows: { below: { hs: 2, v: 12 }, duration: 24h } }
design:
  fit: storms
  wind: wind
  depth: 45
  by: [{ variable: direction, sectors: 4 }]
