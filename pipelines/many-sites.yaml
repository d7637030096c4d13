# One analysis for every file that a glob matches, with one table of design values for all.
version: 1
name: Two buoys, in their earlier and their later years

sites:
  files:
    - ${METOCEAN_DATA}/benchmark/A*.txt
    - ${METOCEAN_DATA}/benchmark/B*.txt

load:
  variables:
    hs: { column: significant wave height, unit: m }
    tz: { column: zero-up-crossing period, unit: s }

fit:
  sea-state: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }

assess:
  return-periods: [1, 20]

contour:
  design: { fit: sea-state, method: highest-density }
