# The layouts of providers whose files do not say all that a reader needs. The first layout that fits a table is used.
#
#   headings  The table has all of these. Case, punctuation and a unit in brackets are ignored.
#   preamble  The lines above the data hold all of these texts. Case is ignored.
#   columns   What is known of each heading. Every key is optional:
#     quantity    a word of quantities.yaml, or other for a column that must not stand for any of them
#     unit        used where the file states none
#     convention  from or to, for a direction
#     flag        { column: HEADING, good: [...] } or { column: HEADING, bad: [...], suspect: [...] }
#
# Where a heading is repeated, the quantity is that of the first. List each provider in docs/records.md.

Canadian MEDS:
  headings: [STN_ID, Q_FLAG, VCAR]
  columns:
    VCAR: { quantity: wave-height, unit: m, flag: { column: Q_FLAG, bad: [4, 9], suspect: [3] } }
    VTPK: { quantity: peak-period, unit: s, flag: { column: Q_FLAG, bad: [4, 9], suspect: [3] } }
    VWH$: { unit: m }
    VCMX: { quantity: other, unit: m }
    VTP$: { unit: s }
    WSPD: { quantity: wind-speed, unit: m/s }
    WDIR: { quantity: wind-direction, unit: deg, convention: from }
    GSPD: { quantity: other, unit: m/s }

Channel Coastal Observatory:
  headings: [Date/Time, Flag, Hs (Hm0), Tz (Tm)]
  columns:
    Hs (Hm0): { quantity: wave-height, flag: { column: Flag, bad: [1, 9] } }
    Hmax: { flag: { column: Flag, bad: [1, 9] } }
    Tp: { quantity: peak-period, flag: { column: Flag, bad: [1, 2, 9] } }
    Tz (Tm): { quantity: zero-crossing-period, flag: { column: Flag, bad: [1, 9] } }
    Dirp: { quantity: wave-direction, convention: from, flag: { column: Flag, bad: [1, 2, 3, 9] } }
    Spread: { flag: { column: Flag, bad: [1, 2, 3, 4, 9] } }
    SST: { flag: { column: Flag, bad: [8, 9] } }

Met Office MIDAS Open:
  headings: [ob_end_time, mean_wind_speed]
  columns:
    mean_wind_speed: { quantity: wind-speed, unit: knots }
    mean_wind_dir: { quantity: wind-direction, unit: deg, convention: from }

# ERDDAP's copy of NDBC's data gives the total sea the standard names of swell.
NDBC:
  headings: [wvht, dpd]
  columns:
    wvht: { quantity: wave-height }
    dpd: { quantity: peak-period }
    apd: { quantity: zero-crossing-period }
    mwd: { quantity: wave-direction, convention: from }

Puertos del Estado SIMAR:
  headings: [AA, MM, DD, HH, Hm0]
  columns:
    DD: { quantity: other }
    Hm0: { quantity: wave-height, unit: m }
    Tm02: { quantity: zero-crossing-period, unit: s }
    Tp: { quantity: peak-period, unit: s }
    DirM: { quantity: wave-direction, unit: deg, convention: from }
    VelV: { quantity: wind-speed, unit: m/s }
    DirV: { quantity: wind-direction, unit: deg, convention: from }

SWAN:
  preamble: [SWAN version]
  columns:
    Hsig: { quantity: wave-height }
    RTpeak: { quantity: peak-period }
    Tm02: { quantity: zero-crossing-period }

Vortex:
  headings: [YYYYMMDD, HHMM, M, D]
  columns:
    M: { quantity: wind-speed, unit: m/s }
    D: { quantity: wind-direction, unit: deg, convention: from }

DWD hourly wind:
  headings: [STATIONS_ID, MESS_DATUM, F, D]
  columns:
    F: { quantity: wind-speed, unit: m/s }
    D: { quantity: wind-direction, unit: deg, convention: from }

DWD 10-minute wind:
  headings: [STATIONS_ID, MESS_DATUM, FF_10]
  columns:
    FF_10: { quantity: wind-speed, unit: m/s }
    DD_10: { quantity: wind-direction, unit: deg, convention: from }

# FH is the mean of the hour, FF that of its last ten minutes, and FX the highest gust.
KNMI hourly:
  headings: [STN, YYYYMMDD, FH]
  columns:
    FH: { quantity: wind-speed, unit: 0.1 m/s }
    FF: { quantity: other, unit: 0.1 m/s }
    FX: { quantity: other, unit: 0.1 m/s }
    DD: { quantity: wind-direction, unit: deg, convention: from }

Met Éireann:
  headings: [date, ind, wdsp]
  columns:
    wdsp: { quantity: wind-speed, unit: knots }
    wddir: { quantity: wind-direction, unit: deg, convention: from }

# TM is the time, and WP a period of no stated kind.
KMA buoys:
  headings: [WH_SIG, WH_MAX]
  columns:
    WH_SIG: { quantity: wave-height, unit: m }
    WH_MAX: { quantity: other, unit: m }
    WS1: { quantity: wind-speed, unit: m/s }
    WD1: { quantity: wind-direction, unit: deg, convention: from }

Iowa Environmental Mesonet:
  headings: [station, valid, sknt]
  columns:
    sknt: { quantity: wind-speed, unit: knots }
    drct: { quantity: wind-direction, unit: deg, convention: from }

Météo-France hourly:
  headings: [NUM_POSTE, FF, QFF]
  columns:
    FF: { quantity: wind-speed, unit: m/s, flag: { column: QFF, suspect: [2] } }
    DD: { quantity: wind-direction, unit: deg, convention: from, flag: { column: QDD, suspect: [2] } }
