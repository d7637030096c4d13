# Wind speed, wave height and period in one model that is written out, with the severe sea state of each wind speed bin.
version: 1
name: North Sea, coastDat-2, 2014

load:
  path: ${METOCEAN_DATA}/hindcast/north-sea-2014.csv
  variables:
    v: { column: 2, unit: m/s }
    hs: { column: significant wave height, unit: m }
    tz: { column: zero-up-crossing period, unit: s }

fit:
  joint:
    model: hierarchical
    variables: [v, hs, tz]
    levels:
      - { model: exponentiated-weibull }
      - model: exponentiated-weibull
        fixed: { delta: 5 }
        intervals: { width: 2 }
        parameters:
          alpha: { function: median-height, weights: relative }
          beta: { function: logistic, weights: relative }
      - model: lognormal
        given: hs
        intervals: { width: 0.5 }
        parameters:
          mu: median-period
          sigma: asymptotic

assess:
  return-periods: [1]

contour:
  iform: { fit: joint, method: iform, slices: { v: [5, 15, 25] } }
  density: { fit: joint, method: highest-density, slices: { v: [5, 15, 25] } }
  storm-based: { variables: [v, hs, tz], method: direct-iform, slices: { v: [5, 15, 25] } }
