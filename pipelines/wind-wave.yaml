# Wind speed and wave height together, from one year of a hindcast.
version: 1
name: German Bight, coastDat-2, 1965

load:
  path: ${METOCEAN_DATA}/benchmark/D-1965.txt
  variables:
    v: { column: wind speed, unit: m/s }
    hs: { column: significant wave height, unit: m }

fit:
  wind-wave: { model: hierarchical, variables: [v, hs], preset: omae2020-v-hs }

contour:
  design: { fit: wind-wave, method: highest-density, return-periods: [1, 50] }
  iform: { fit: wind-wave, method: iform, return-periods: [1, 50] }
