# Synthetic wind, waves and their direction.
load:
  simulate:
    correlation-time: 24h
    from:
      model: hierarchical
      variables: [v, hs, tz, direction]
      levels:
        - { model: weibull, fixed: { alpha: 9, beta: 2.2 } }
        - model: exponentiated-weibull
          fixed: { delta: 5 }
          parameters:
            alpha: { formula: 0.4 + 0.012 * x^2 }
            beta: { formula: 1.5 + 2 / (1 + exp(-0.4 * (x - 10))) }
        - model: lognormal
          given: hs
          parameters:
            mu: { formula: ln(3.6 + 6 * sqrt(x / g)) }
            sigma: { formula: 0.03 + 0.15 / (1 + 0.6 * x) }
        - model: von-mises
          fixed: { mu: 240 }
          parameters:
            kappa: { formula: 0.2 + 0.05 * x }
  state-duration: 3h
  variables:
    v: { unit: m/s }
    hs: { unit: m }
    tz: { unit: s }
    direction: { unit: deg }
