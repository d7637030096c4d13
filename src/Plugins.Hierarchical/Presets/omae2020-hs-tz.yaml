# Significant wave height and zero-up-crossing period, with a median period that grows as the square root of the height.
# Haselsteiner, Sander, Ohlendorf and Thoben (2020), Global hierarchical models for wind and wave contours, OMAE2020, eq. 3 to 6.
levels:
  - { model: exponentiated-weibull, estimator: wls, unit: m }
  - model: lognormal
    intervals: { width: 0.5, min-count: 50 }
    parameters:
      mu:
        formula: ln(c1 + c2 * sqrt(x / g))
        bounds: { c1: [0, .inf], c2: [0, .inf] }
      sigma:
        formula: c3 + c4 / (1 + c5 * x)
        bounds: { c3: [0, .inf], c4: [0, .inf], c5: [0, .inf] }
