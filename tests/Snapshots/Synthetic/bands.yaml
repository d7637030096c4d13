# Bootstrap bands of a contour from a joint model, and of one from the record itself.
extends: shared/sea.yaml
seed: 6
load:
  simulate: { years: 6 }
fit:
  sea-state: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }
assess:
  return-periods: [5]
  bootstrap: { samples: 8 }
contour:
  iform: { fit: sea-state, method: iform }
  storms: { variables: [hs, tz], method: direct-iform, directions: 36 }
