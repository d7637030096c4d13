# Every contour method on one record, with design points, bands and the response of a vessel.
version: 1
name: Gulf of Maine, buoy 44007, contours compared

load:
  path: ${METOCEAN_DATA}/benchmark/A.txt
  holdout: ${METOCEAN_DATA}/benchmark/Ar.txt
  variables:
    hs: { column: significant wave height, unit: m }
    tz: { column: zero-up-crossing period, unit: s }

fit:
  omae: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }
  dnv: { model: hierarchical, variables: [hs, tz], preset: dnv-hs-tz }
  windmeier: { model: hierarchical, variables: [hs, tz], preset: windmeier-hs-steepness }

assess:
  return-periods: [1, 20]
  bootstrap: { samples: 50 }

contour:
  storm-based: { variables: [hs, tz], method: direct-iform, at: { tz: [6, 8, 10] } }
  iform: { fit: omae, method: iform, steepness-limit: 0.08 }
  isorm: { fit: omae, method: isorm }
  sampling: { fit: omae, method: direct-sampling }
  both: { fit: omae, method: and, return-periods: 1 }
  either: { fit: omae, method: or, return-periods: 1 }
  dnv: { fit: dnv, method: iform, return-periods: 20 }
  windmeier: { fit: windmeier, method: iform, return-periods: 20 }

response:
  roll: { rao: "${METOCEAN_DATA}/raos/B22_roll.rao", heading: 90 }
