# Storm peaks and annual maxima with each estimator, and a bootstrap of whole years.
extends: shared/sea.yaml
seed: 2
load:
  simulate: { years: 25 }
fit:
  pareto-mle: { model: generalized-pareto, variable: hs, estimator: mle, sample: peaks }
  pareto-l-moments:
    model: generalized-pareto
    variable: hs
    estimator: l-moments
    sample: { peaks: { threshold: { quantile: 0.99 }, separation: 72h } }
  gev-mle: { model: gev, variable: hs, estimator: mle, sample: annual-maxima }
  gev-l-moments: { model: gev, variable: hs, estimator: l-moments, sample: annual-maxima }
  gumbel-mle: { model: gumbel, variable: hs, estimator: mle, sample: { annual-maxima: { start-month: 7 } } }
  gumbel-l-moments: { model: gumbel, variable: hs, estimator: l-moments, sample: annual-maxima }
  gumbel-moments: { model: gumbel, variable: hs, estimator: moments, sample: annual-maxima }
assess:
  return-periods: [10, 50]
  bootstrap: { samples: 10 }
