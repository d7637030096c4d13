# A whole analysis that needs no data: the record is synthetic, drawn from the model under simulate.
version: 1
name: Synthetic site
seed: 1

load:
  simulate:
    years: 15
    holdout-years: 5
    correlation-time: 24h
    from:
      model: hierarchical
      variables: [hs, tz]
      preset: omae2020-hs-tz
      fixed:
        { hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.6, tz.c2: 8, tz.c3: 0.03, tz.c4: 0.15, tz.c5: 0.6 }
  variables:
    hs: { unit: m }
    tz: { unit: s }

fit:
  storms: { model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive }
  tail: { model: exponentiated-weibull, variable: hs }
  standard: { model: translated-weibull, variable: hs }
  sea-state: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }

assess:
  return-periods: [1, 10, 50]
  backtest: true

contour:
  storms: { variables: [hs, tz], method: direct-iform, estimator: predictive, return-periods: [1, 50] }
  design: { fit: sea-state, method: highest-density, return-periods: [1, 50] }
  iform: { fit: sea-state, method: iform, return-periods: [50] }

design: { fit: storms, contour: storms, depth: 60 }

report: { project: Example, position: "none, as the site is synthetic", revision: A }
