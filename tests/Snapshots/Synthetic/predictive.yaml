# Predictive estimation of a fit, a contour and a response, with a backtest.
extends: shared/sea.yaml
seed: 3
load:
  simulate: { years: 18 }
fit:
  storms: { model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive }
  seasons:
    model: generalized-pareto
    variable: hs
    sample: peaks
    estimator: predictive
    prior: { shape-mean: -0.05, second-population: 0 }
    populations: { summer: { months: [5, 6, 7, 8] } }
contour:
  storms: { variables: [hs, tz], method: direct-iform, estimator: predictive, directions: 24, return-periods: 50 }
response:
  load: { formula: hs^2 / tz, estimator: predictive }
assess:
  return-periods: [1, 50]
  backtest: true
