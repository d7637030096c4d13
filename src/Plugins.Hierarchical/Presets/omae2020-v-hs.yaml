# Wind speed and significant wave height, with a median height that grows as a power of the wind speed.
# Haselsteiner, Sander, Ohlendorf and Thoben (2020), Global hierarchical models for wind and wave contours, OMAE2020, eq. 7 to 9.
levels:
  - { model: exponentiated-weibull, estimator: wls, unit: m/s }
  - model: exponentiated-weibull
    estimator: wls
    fixed: { delta: 5 }
    intervals: { width: 2, min-count: 50 }
    parameters:
      alpha:
        formula: (c6 + c7 * x^c8) / 2.0445^(1 / beta)
        bounds: { c6: [0, .inf], c7: [0, .inf], c8: [0, .inf] }
        weights: relative
      beta:
        formula: c9 + c10 / (1 + exp(-c11 * (x - c12)))
        bounds: { c9: [0, .inf], c10: [0, .inf], c11: [0, .inf], c12: [0, .inf] }
        weights: relative
