# Run it with: metocean run site.yaml
version: 1
name: site

load:
  path: site.csv
  variables:
    hs: { column: Hs, unit: m }
    tz: { column: Tz, unit: s }

fit:
  # All sea states, weighted towards the highest.
  tail: { model: exponentiated-weibull, variable: hs }
  # The peaks of separate storms, as a second opinion.
  storms: { model: generalized-pareto, variable: hs, sample: { peaks: { threshold: auto } } }
  # Wave height and period together.
  sea-state: { model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz }

contour:
  # The recommended contour: it counts storms, and needs no joint model.
  storms: { variables: [hs, tz], method: direct-iform, return-periods: [1, 50] }
  # Counts sea states, and is conservative by design.
  sea-state: { fit: sea-state, method: highest-density, return-periods: [1, 50] }

assess:
  return-periods: [1, 10, 50] # years
  bootstrap: { samples: 200 } # 95 % intervals
