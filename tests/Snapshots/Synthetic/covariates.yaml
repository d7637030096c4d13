# PPL by direction, with a penalty from cross-validation, and by direction and season on free nodes.
extends: shared/wind-sea.yaml
seed: 8
load:
  simulate: { years: 15 }
fit:
  direction: { model: ppl, variable: hs, covariates: [direction] }
  direction-season:
    model: ppl
    variable: hs
    covariates: [direction, season]
    nodes: [[60, 30], [240, 90], [200, 210], [320, 300]]
    threshold: 4
    penalty: 2
assess:
  return-periods: [10]
  bootstrap: { samples: 6 }
