# Annual maxima, and storm peaks by month and sector, from 25 years of a climate model.
version: 1
name: FIO-ESM, site 1

load:
  path: ${METOCEAN_DATA}/climate-model/site1.csv
  variables:
    hs: { column: Hs, unit: m }
    direction: { column: Dm, unit: deg }

fit:
  gumbel: { model: gumbel, variable: hs, estimator: moments, sample: { annual-maxima: { start-month: 7 } } }
  gev: { model: gev, variable: hs, sample: { annual-maxima: { start-month: 7 } } }
  storms:
    model: generalized-pareto
    variable: hs
    sample: { peaks: { threshold: auto } }
    by: [month, { variable: direction, sectors: 8 }]

assess:
  return-periods: [5, 50, 500]
