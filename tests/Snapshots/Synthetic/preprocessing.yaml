# Preprocessing steps, directions, and subsets by month and sector.
extends: shared/wind-sea.yaml
seed: 3
load:
  simulate: { years: 6 }
preprocess:
  - range: { hs: [0.3, 30] }
  - spikes: { hs: auto }
  - stuck: { hs: 12h }
  - resample: 6h
  - drop-missing: [hs, v]
  - convert: { v: knots }
  - derive:
      hub: { formula: v * (90 / 10)^0.14, unit: knots }
  - months: [10, 11, 12, 1, 2, 3]
  - sector: { variable: direction, from: 90, to: 45 }
fit:
  direction: { model: von-mises, variable: direction }
  hub: { model: weibull, variable: hub, by: month }
  storms:
    model: generalized-pareto
    variable: hs
    sample: { peaks: { threshold: { quantile: 0.9 } } }
    by: { variable: direction, sectors: 4 }
assess:
  return-periods: [10]
