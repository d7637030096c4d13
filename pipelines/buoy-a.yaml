# Wave heights and sea-state contours from ten years of buoy data, checked against the twelve years that followed.
version: 1
name: Gulf of Maine, buoy 44007

load:
  path: ${METOCEAN_DATA}/benchmark/A.txt
  holdout: ${METOCEAN_DATA}/benchmark/Ar.txt
  variables:
    hs: { column: significant wave height, unit: m }
    tz: { column: zero-up-crossing period, unit: s }

preprocess:
  - range: { hs: [0, 30] }

fit:
  tail: { model: exponentiated-weibull, variable: hs, estimator: wls }
  likelihood: { model: exponentiated-weibull, variable: hs, estimator: mle }
  standard: { model: translated-weibull, variable: hs, estimator: mle }
  sea-state: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }

assess:
  return-periods: [1, 50]

contour:
  design: { fit: sea-state, method: highest-density, return-periods: [1, 20] }
  iform: { fit: sea-state, method: iform, return-periods: [1, 20] }
