# The models of the joint tail, with their contours.
extends: shared/sea.yaml
seed: 7
load:
  simulate: { years: 6 }
fit:
  laplace: { model: spar, variables: [hs, tz], nodes: 8 }
  standardised: { model: spar, variables: [hs, tz], margins: standardised, nodes: 8, penalty: 1 }
  conditional: { model: conditional-extremes, variables: [hs, tz] }
  composite: { model: composite, variables: [hs, tz], years: 50 }
assess:
  return-periods: [2]
  exceedances: [{ hs: 6, tz: 10 }]
contour:
  level-set: { fit: laplace, method: return-level-set }
  sampling: { fit: standardised, method: direct-sampling }
  simulated: { fit: composite, method: direct-iform, directions: 36 }
