# The synthetic sea that most of these pipelines draw from.
load:
  simulate:
    correlation-time: 24h
    from:
      model: hierarchical
      variables: [hs, tz]
      preset: omae2020-hs-tz
      fixed:
        { hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.6, tz.c2: 8, tz.c3: 0.03, tz.c4: 0.15, tz.c5: 0.6 }
  state-duration: 3h
  variables:
    hs: { unit: m }
    tz: { unit: s }
