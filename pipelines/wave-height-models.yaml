# Every established model of wave height on one record, with bootstrap intervals and a ranking.
version: 1
name: Gulf of Maine, buoy 44007, models compared

load:
  path: ${METOCEAN_DATA}/benchmark/A.txt
  holdout: ${METOCEAN_DATA}/benchmark/Ar.txt
  variables:
    hs: { column: significant wave height, unit: m }

fit:
  tail: { model: exponentiated-weibull, variable: hs }
  moments: { model: translated-weibull, variable: hs, estimator: moments }
  lognormal: { model: lognormal, variable: hs }
  lonowe: { model: lonowe, variable: hs }
  beta: { model: beta-second-kind, variable: hs }
  gamma: { model: generalized-gamma, variable: hs }
  ochi: { model: ochi, variable: hs }
  storms: { model: generalized-pareto, variable: hs, sample: { peaks: { threshold: 4, separation: 48h } } }

assess:
  return-periods: [1, 10, 50]
  values: { hs: [7, 11.8] } # their return periods
  bootstrap: { samples: 100 }
