# Four ways to a contour of wave height and period, side by side in the report, with the period that goes with an extreme wave.
version: 1
name: Gulf of Maine, buoy 44007, joint models compared

load:
  path: ${METOCEAN_DATA}/benchmark/A.txt
  holdout: ${METOCEAN_DATA}/benchmark/Ar.txt
  variables:
    hs: { column: significant wave height, unit: m }
    tz: { column: zero-up-crossing period, unit: s }

fit:
  hierarchical: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }
  spar: { model: spar, variables: [hs, tz] }
  conditional: { model: conditional-extremes, variables: [hs, tz] }
  composite: { model: composite, variables: [hs, tz] }

assess:
  return-periods: [1, 20]
  exceedances: [{ hs: 6, tz: 9 }]

contour:
  hierarchical: { fit: hierarchical, method: iform }
  spar: { fit: spar, method: direct-sampling }
  composite: { fit: composite, method: direct-iform }
  direct-iform: { variables: [hs, tz], method: direct-iform }

response:
  roll: { rao: "${METOCEAN_DATA}/raos/B22_roll.rao", heading: 90 }
