# Significant wave height and wind speed, as offshore practice models them.
# DNV GL (2017), Recommended practice DNVGL-RP-C205: Environmental conditions and environmental loads, section 3.6.4.
levels:
  - { model: translated-weibull, estimator: mle, unit: m }
  - model: weibull
    estimator: mle
    intervals: { width: 0.5, min-count: 20 }
    parameters:
      alpha: power # c1 + c2 * x^c3
      beta: power # c4 + c5 * x^c6
