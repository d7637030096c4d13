# What the names of a column say that it holds. The evidence ranks as the keys stand here, and each list starts with
# the entry that init prefers. Of two quantities with equal evidence, a column holds the earlier.
#
#   units           A column in a known unit of another kind is not this quantity.
#   standard-names  Of the CF standard name table.
#   names           Whole headings, in lower case without spaces, punctuation and unit.
#   phrases         Parts of a heading or of a long name, written in the same way.
#   patterns        Regular expressions on a name's words: Spd80mN is "spd 80 m n".
#   broad           Entries that yield to one that tells the kind of period or direction.
#   despite         Words that mark no part here, if the standard name is right.

quantities:
  wave-height:
    units: m
    standard-names:
      - sea_surface_wave_significant_height
      - significant_height_of_wind_and_swell_waves
    names:
      [hs, hm0, vhm0, hmo, hsig, hsign, swh, wvht, htsgw, htsgwsfc, wavehs, sigwaveheight, sigwaveht, vcar, wssh,
       h13, h13d, vavh, whth, vghs, whsig, waveheight, wellenhöhe, golfhoogte, bølgehøyde, hauteurdesvagues, 유의파고]
    phrases:
      [significantwaveheight, significantheight, waveheightsignificant, sigwaveheight, signifikantewellenhöhe,
       significantegolfhoogte, hauteursignificative, alturasignificante, alturasignificativa, signifikantbølgehøyde,
       alturasignif, signwellenhöhe, signifikantewellenhoehe, signgolfhoogte, signbølgehøyde, signifikantbølgehøjde,
       signifikantvåghöjd, altezzasignificativa]
    patterns: ['^(wellenhöhe|golfhoogte|bølgehøyde|hauteur|altura) (hs|hm 0)$']

  zero-crossing-period:
    units: s
    standard-names:
      - sea_surface_wave_mean_period_from_variance_spectral_density_second_frequency_moment
      - sea_surface_wave_zero_upcrossing_period
    names: [tz, tm02, t02, tm2, vtm02, mp2, apd, vtza, wavetz, tzero]
    phrases:
      [zeroupcrossing, zerocrossing, zerodowncrossing, secondfrequencymoment, secondmoment, periodt02, periodtm02,
       nulldurchgangsperiode, nuldoorgangsperiode, nullkryssingsperiode, nulloppkryssingsperiode]
    patterns: ['p[eé]r[ií]od[eo]\b.* (tz|tm? 02)$']

  peak-period:
    units: s
    standard-names:
      - sea_surface_wave_period_at_variance_spectral_density_maximum
    names: [tp, vtpk, pp1d, dpd, tpeak, rtpeak, rtp, tps, tpsmoo, wavetp, wppe, peakp]
    phrases:
      [peakperiod, peakwaveperiod, dominantwaveperiod, dominantperiod, periodatspectralpeak, periododepico, períododepico,
       périodedepic, périodepic, périodeaupic, periodedepic, piekperiode, topperiode, toppperiode, spitzenperiode]
    despite: [max]

  mean-period:
    units: s
    standard-names:
      - sea_surface_wave_mean_period_from_variance_spectral_density_first_frequency_moment
      - sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment
      - sea_surface_wave_mean_period
    names: [tm01, t01, tm1, mp1, tm, te, tm10, tmm10, t0m1, vtm10, mwp, waveta, period, waveperiod, wellenperiode,
            golfperiode, bølgeperiode]
    phrases:
      [energyperiod, meanperiod, meanwaveperiod, averagewaveperiod, averageperiod, periodomedio, périodemoyenne,
       mittlereperiode, mittlerewellenperiode, gemiddeldegolfperiode, middelperiode, midlerebølgeperiode]
    broad: [sea_surface_wave_mean_period, tm, period, waveperiod, wellenperiode, golfperiode, bølgeperiode]

  peak-frequency:
    units: Hz
    standard-names:
      - sea_surface_wave_frequency_at_variance_spectral_density_maximum
      - sea_surface_wave_peak_frequency
      - dominant_wave_frequency
    names: [fp, fpeak]
    phrases: [peakfrequency, peakwavefrequency]
    despite: [max]

  eastward-wind:
    units: m/s
    standard-names: [eastward_wind]
    names: [u10, u10m, 10u, uwnd, uas, ugrd, uwind, windu, wspe, u100, u100m]
    phrases: [uwindcomponent, ucomponentofwind, eastwardwind, zonalwind]
    patterns: ['^u (component )?wind', 'wind (speed )?(u|zonal|eastward|east component)\b']

  northward-wind:
    units: m/s
    standard-names: [northward_wind]
    names: [v10, v10m, 10v, vwnd, vas, vgrd, vwind, windv, wspn, v100, v100m]
    phrases: [vwindcomponent, vcomponentofwind, northwardwind, meridionalwind]
    patterns: ['^v (component )?wind', 'wind (speed )?(v|meridional|northward|north component)\b']

  # Along the axes of a model's grid, which give a speed but no direction on the compass.
  x-wind:
    units: m/s
    standard-names: [x_wind]
    names: [xwind10m, xwind, xwindv]
    patterns: ['^x wind', 'wind (speed )?x\b']

  y-wind:
    units: m/s
    standard-names: [y_wind]
    names: [ywind10m, ywind, ywindv]
    patterns: ['^y wind', 'wind (speed )?y\b']

  wind-speed:
    units: m/s
    standard-names: [wind_speed]
    names:
      [wspd, ws, windspeed, w10, ws10, ws10m, si10, ff, ff10, wsp, wspd10, windspeed10m, windspeed10, windspeedat10m,
       10metrewindspeed, sfcwind, wind, wnd, windspd, velv, middelvind, ventmoyen]
    phrases:
      [windspeed, windspd, windgeschwindigkeit, windsnelheid, vitesseduvent, vitessevent, velocidaddelviento,
       velocidadmediadelviento, vindhastighet]
    patterns: ['^(spd|ws|wspd) \d+( m\b.*)?$', '^(ws|wspd)( ms)? (avg|mean|s wvt)$']

  wind-direction:
    units: deg
    standard-names: [wind_from_direction, wind_to_direction]
    names: [wdir, wd, winddirection, d10, dd, dwi, wd10, wd10m, winddirection10m, winddirection10, wnddir, dirv]
    phrases:
      [winddirection, winddir, windfromdirection, windtodirection, windmeandirection, windrichtung, windrichting,
       directionduvent, direccióndelviento, proceddelviento, vindretning, vindriktning]
    patterns: ['^(wd|wdir) \d+( m\b.*)?$', '^dir \d+ m\b']

  wave-direction:
    units: deg
    standard-names:
      - sea_surface_wave_from_direction
      - sea_surface_wave_mean_from_direction
      - sea_surface_wave_to_direction
      - sea_surface_wave_from_direction_at_variance_spectral_density_maximum
    names:
      [mwd, vmdr, dm, dirm, mdir, thq, wavedirection, meanwavedirection, meandirection, direction, dir, dirp, dp, pdir,
       pkdir, vped, wavedp, wpdi, thetam, thetap, direccmediadeproced, direccdepicodeproced]
    phrases:
      [wavedirection, wavedir, wavefromdirection, wavetodirection, wavemeandirection, wavepeakdirection, meandirection,
       peakdirection, directiondesvagues, wellenrichtung, seegangsrichtung, golfrichting, bølgeretning]
    broad: [direction, dir, meandirection]
    despite: [max]

# The rest are regular expressions on a name's words.

# Passed over before a name is judged.
harmless:
  - '(combined )?(wind )?(seas? |waves? )?(and|plus) swell( waves?)?'
  - 'combined (wind )?(seas? |waves? )?swell'
  - 'swell and (wind )?(seas?|waves?)'
  - '\b(total|combined)( sea\b(?! surface))?'
  - '(density|energy|spectral|spectrum) maximum'
  - 'max(imum)? (wave )?(energy|variance|spectral)'
  - 'mer (du vent et (de la )?houle|totale)'
  - 'quality (controlled|checked)'
  - 'bias (corrected|adjusted)'
  - '(above|over|at) (the )?(mean )?sea\b'
  - '\b\d+ min\b'
  - '\b(north|baltic|irish|norwegian|barents|black) sea\b'

# A column with one of these in any of its names never stands for the whole. The first that fits is the reason.
parts:
  a quality flag: ['flag', '\b(qc|qf|qa|qual|quality|qartod|status|qualité|qualität|kwaliteit|kvalitet)\b', ' [qj]$']
  a gust: ['(?<!au)gust', '\b(gst|gspd)\b', 'peak wind', 'rafale', 'b(ö|oe)e?n?\b', '\bböen', 'windspitze', 'sto(ot|ten)', 'vindkast', 'racha']
  a minimum: ['\bmin\b', 'm[ií]nim', 'laveste']
  a partition: ['partition', '\bpart \d']
  swell: ['swell', '\bsw( \d)?$', 'infragravity', 'd(ü|ue)nung', 'deining', 'dønning', 'dyning', 'mar de fondo',
          '\bhoule\b']
  wind sea: ['wind ?(wave|sea)', '\bww\b', '^sea (?!surface|state|wave)', ' sea$', 'mer du vent', 'windsee', 'windzee',
             'zeegang', 'vindsjø', 'mar de viento']
  a measure of scatter:
    ['\b(std|stdev|stddev|sd|sigma|err|error|rmse|bias|anomaly|count)\b', 'deviation', 'uncertaint', 'spread',
     'directional width', 'number of']
  a maximum: ['m[aá]x', '\bhighest (wave|crest)\b', '\bmaks', 'høyeste', 'höchste', 'hoogste']

# A column with one of these holds none of the quantities.
others:
  ['\bcurrents?\b', 'sea (water|ice)', 'stokes', 'stress', 'friction', 'precipitation', 'temperature', 'dew ?point',
   '\b(vertical|upward)\b', ' id$']

# Nor does one in these units, written as names are.
other-units: ['^(deg(rees?)?)?[cfk]$', 'celsius', 'celcius', 'kelvin', '^[hk]?pa$', '^mbar$', '^kg']
