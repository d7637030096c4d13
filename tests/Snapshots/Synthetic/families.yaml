# Every family of sea states with each of its estimators, assessed on a holdout.
extends: shared/sea.yaml
seed: 1
load:
  simulate: { years: 3, holdout-years: 1 }
fit:
  weibull-mle: { model: weibull, variable: hs, estimator: mle }
  weibull-moments: { model: weibull, variable: hs, estimator: moments }
  weibull-wls: { model: weibull, variable: hs, estimator: wls, weights: cubic }
  translated-mle: { model: translated-weibull, variable: hs, estimator: mle }
  translated-moments: { model: translated-weibull, variable: hs, estimator: moments }
  exponentiated-wls: { model: exponentiated-weibull, variable: hs, estimator: wls }
  exponentiated-mle: { model: exponentiated-weibull, variable: hs, estimator: mle }
  ochi-least-squares: { model: ochi, variable: hs, estimator: least-squares }
  ochi-mle: { model: ochi, variable: hs, estimator: mle, fixed: { k: -1 } }
  generalized-gamma: { model: generalized-gamma, variable: hs }
  beta: { model: beta-second-kind, variable: hs }
  lonowe: { model: lonowe, variable: hs }
  lognormal: { model: lognormal, variable: tz }
  normal: { model: normal, variable: tz }
assess:
  return-periods: [1, 10]
  values: { hs: [8] }
