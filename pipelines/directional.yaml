# Storm peaks whose tail depends on their direction, from a list of 54 years of North Sea storms.
version: 1
name: North Sea storm peaks by direction

load:
  path: ${METOCEAN_DATA}/hindcast/north-sea-storm-peaks.csv
  years: 54
  variables:
    hs: { unit: m }
    direction: { unit: deg }

fit:
  automatic: { model: ppl, variable: hs, covariates: [direction] }
  by-hand:
    model: ppl
    variable: hs
    covariates:
      direction: { period: 360, nodes: [50, 215, 230, 250, 290, 330] }
    threshold: 5
    penalty: 10

assess:
  return-periods: [1, 100]
  bootstrap: { samples: 100 }
