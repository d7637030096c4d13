# Everything that the plugin of 0.1.0 exports, alone and together with bundled models and methods.
version: 1
plugins: ../plugin
load: { path: site.csv, variables: { hs: { column: Hs, unit: m }, tz: { column: Tz, unit: s } } }
fit:
  likelihood: { model: vendor-rayleigh, variable: hs }
  quantile: { model: vendor-rayleigh, variable: hs, estimator: vendor-quantile, probability: 0.8 }
  joint: { model: vendor-log-binormal, variables: [hs, tz], unbiased: true }
  chain:
    model: hierarchical
    variables: [hs, tz]
    levels:
      - { model: vendor-rayleigh }
      - { model: lognormal, parameters: { mu: median-period, sigma: asymptotic } }
assess:
  return-periods: [1, 10]
  bootstrap: { samples: 6 }
contour:
  own: { fit: joint, method: vendor-circle, points: 24, return-periods: 1 }
  bundled-method: { fit: joint, method: iform, return-periods: 1 }
  bundled-model: { fit: chain, method: vendor-circle, return-periods: 1 }
