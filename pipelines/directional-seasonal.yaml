# Storm peaks whose tail depends on direction and season, on automatic nodes and on nodes placed by hand.
version: 1
name: North Sea storm peaks by direction and season

load:
  path: ${METOCEAN_DATA}/hindcast/north-sea-storm-peaks.csv
  years: 54
  variables:
    hs: { unit: m }
    direction: { unit: deg }
    season: { unit: deg }

fit:
  automatic: { model: ppl, variable: hs, covariates: [direction, season] }
  placed:
    model: ppl
    variable: hs
    covariates: [direction, season]
    nodes: [[90, 10], [215, 20], [250, 0], [330, 350], [80, 190], [240, 180], [320, 200], [280, 90], [270, 280]]

assess:
  return-periods: [1, 100]
