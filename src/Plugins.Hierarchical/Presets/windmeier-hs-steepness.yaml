# Significant wave height and zero-up-crossing period, modelled through the steepness, which levels off as waves grow.
# Windmeier (2022), Modeling the statistical distribution of sea state parameters, master's thesis, University of Bremen.
levels:
  - { model: exponentiated-weibull, estimator: wls, unit: m }
  - model: exponentiated-weibull
    estimator: mle
    fixed: { delta: 2.35 }
    unit: s
    transform:
      name: steepness
      forward: 2 * pi * x / (g * y^2)
      back: sqrt(2 * pi * x / (g * y))
    intervals: { width: 0.5, min-count: 50 }
    parameters:
      alpha:
        function: limited-growth # c1 * (1 - exp(-c2 * x))
        bounds: { c1: [0, 1] }
      beta:
        function: linear # c3 + c4 * x
        bounds: { c3: [0, .inf], c4: [0, .inf] }
