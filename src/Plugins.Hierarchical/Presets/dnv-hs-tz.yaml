# Significant wave height and zero-up-crossing period, as offshore practice models them.
# DNV GL (2017), Recommended practice DNVGL-RP-C205: Environmental conditions and environmental loads, section 3.6.3.
levels:
  - { model: translated-weibull, estimator: mle, unit: m }
  - model: lognormal
    intervals: { width: 0.5, min-count: 50 }
    parameters:
      mu: power # c1 + c2 * x^c3
      sigma: exponential # c4 + c5 * exp(c6 * x)
