# A histogram in place of a record: three years of North Sea measurements (Bouws 1978), from Table 1 of
# Ochi and Whalen (1980), Prediction of the severest significant wave height.
version: 1
name: North Sea, 53.5 N 4 E

load:
  histogram:
    variable: hs
    edges: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5]
    counts: [1280, 1549, 1088, 628, 402, 192, 115, 63, 38, 18, 21, 7, 8, 2, 1]
  years: 3
  variables:
    hs: { unit: m }

fit:
  ochi: { model: ochi, variable: hs }
  weibull: { model: weibull, variable: hs }
  lognormal: { model: lognormal, variable: hs }

assess:
  return-periods: [10, 50]
