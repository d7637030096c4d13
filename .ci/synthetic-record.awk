# Six years of synthetic three-hourly sea states, for the seed in the variable seed.
BEGIN {
  srand(seed); print "year,month,day,hour,Hs (m),Tz (s)"
  for (y = 2001; y <= 2006; y++) for (m = 1; m <= 12; m++) for (d = 1; d <= 28; d++) for (h = 0; h < 24; h += 3) {
    u = 0.9 * u + 0.436 * sqrt(-2 * log(1 - rand())) * cos(6.2832 * rand()); hs = exp(0.4 + 0.45 * u)
    printf "%d,%d,%d,%d,%.2f,%.2f\n", y, m, d, h, hs, (3 + 2 * sqrt(hs)) * exp(0.3 * (rand() - 0.5))
  }
}
