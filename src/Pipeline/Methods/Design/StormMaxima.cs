namespace Metocean.Pipeline;

/// <summary>
/// How often the largest single wave, crest or response of a storm passes a level: the long-term distribution of
/// storms, convolved with the scatter of the waves within each (Tromans and Vanderschuren 1995).
/// </summary>
/// <remarks>
/// Lesser storms count as they were observed. The severe ones give way to the fitted tail: each of its peaks takes the
/// course of each severe storm in turn, scaled to that peak. An instance serves one thread.
/// </remarks>
/// <typeparam name="TState">What the distribution of single waves needs to know of a state.</typeparam>
internal sealed class StormMaxima<TState>
{
    /// <summary>The tail is cut into cells whose rates fall by the factor exp(−this).</summary>
    private const double LogRateStep = 0.25;

    /// <summary>The last cell holds all storms that are this much rarer than the rarest value asked for.</summary>
    private const double RarestShare = 1e-3;

    /// <summary>The sum over storms, from the highest down, ends where one adds less than this share.</summary>
    private const double Negligible = 1e-7;

    /// <summary>The same for the sum over a storm's states, from the highest down.</summary>
    private const double NegligibleState = 1e-5;

    /// <summary>Below this p, ln(1 − p) is −p to within half of it, relatively.</summary>
    private const double SmallProbability = 1e-5;

    /// <summary>A storm that expects this many waves above a level is sure to bring one.</summary>
    private const double SureCount = 20;

    /// <summary>Rates fall roughly with this power of the level.</summary>
    private const double UsualLogSlope = 8;

    /// <summary>Roughly the chance that a storm with the T-year peak brings a T-year wave.</summary>
    private const double UsualChanceAtPeak = 0.3;

    private readonly WholeStorms storms;
    private readonly SingleWaves<TState> waves;
    private readonly Cell[] cells;

    /// <summary>Joins observed storms with a fitted tail.</summary>
    /// <param name="storms">The observed storms.</param>
    /// <param name="waves">How their states scale, and bring single waves.</param>
    /// <param name="tail">The rates of the high peaks; null to count all storms as observed.</param>
    /// <param name="lowestRate">The storms in a year that pass the rarest value that will be asked for.</param>
    public StormMaxima(WholeStorms storms, SingleWaves<TState> waves, PeakRates? tail, double lowestRate)
    {
        this.storms = storms;
        this.waves = waves;
        var replaced = tail is null ? 0 : CountReplaced(tail);
        var modelled = tail is null ? [] : CutTail(tail, replaced / storms.Years, RarestShare * lowestRate);
        var observed = storms
            .Descending.Skip(replaced)
            .Select(storm => CreateCell(1 / storms.Years, storm.Peak, [storm]));
        cells = [.. modelled.Reverse(), .. observed];
    }

    /// <summary>The storms in a year in which at least one wave passes a level.</summary>
    /// <param name="level">The level.</param>
    /// <param name="exceedance">The probability that one wave of a state passes a level.</param>
    public double RateAbove(double level, Func<double, TState, double> exceedance)
    {
        var rate = 0.0;
        foreach (var cell in cells)
        {
            var courses = cell.Courses.Value;
            var probability = 0.0;
            foreach (var course in courses)
                probability += ProbabilityAbove(level, course, exceedance) / courses.Length;
            var added = cell.Rate * probability;
            if (probability < 0.5 && added < Negligible * rate)
                break;
            rate += added;
        }
        return rate;
    }

    /// <summary>The level that so many storms a year pass; null if there are not that many storms.</summary>
    public double? LevelAt(double rate, Func<double, TState, double> exceedance)
    {
        if (rate >= cells.Sum(cell => cell.Rate))
            return null;

        // The search runs on logarithms, in which the rate is nearly a straight line.
        double Shortfall(double logLevel) =>
            Math.Log(rate) - Math.Log(Math.Max(RateAbove(Math.Exp(logLevel), exceedance), double.Epsilon));
        var start = GuessLogLevel(CellAt(rate), exceedance);
        var level = Math.Exp(Roots.FindForNearlyStraight(Shortfall, start, UsualLogSlope, tolerance: 1e-5));
        return double.IsFinite(level) ? level : null;
    }

    /// <summary>1 − Π (1 − p)^N over the states of a storm, each with N waves that pass with probability p.</summary>
    private static double ProbabilityAbove(double level, ScaledStorm course, Func<double, TState, double> exceedance)
    {
        var logOfNone = 0.0;
        for (var rank = 0; rank < course.Length; rank++)
        {
            var (state, count) = course.StateAt(rank);
            var probability = exceedance(level, state);
            var added = count * (probability < SmallProbability ? -probability : TailMath.Log1p(-probability));
            logOfNone += added;
            if (logOfNone < -SureCount)
                return 1;
            if (added > NegligibleState * logOfNone)
                break;
        }
        return -TailMath.Expm1(logOfNone);
    }

    /// <summary>A start for the search, from one storm of the cell that has the wanted rate.</summary>
    private double GuessLogLevel(Cell cell, Func<double, TState, double> exceedance)
    {
        double Shortfall(double logLevel) =>
            UsualChanceAtPeak - ProbabilityAbove(Math.Exp(logLevel), cell.Courses.Value[0], exceedance);
        var usual = Math.Log(waves.UsualLargestOverSize * cell.Peak);
        var guess = Roots.FindForIncreasing(Shortfall, usual, step: 0.1, tolerance: 0.01);
        return double.IsFinite(guess) ? guess : usual;
    }

    /// <summary>The severe storms, or as many of them as the tail describes.</summary>
    private int CountReplaced(PeakRates tail)
    {
        var described = Math.Floor(tail.HighestRate * storms.Years * (1 - Negligible));
        return (int)Math.Min(storms.Severe.Length, described);
    }

    /// <summary>The cells of the tail from its commonest storms up, each at the peak that halves its storms.</summary>
    private IEnumerable<Cell> CutTail(PeakRates tail, double highestRate, double lowestRate)
    {
        var severe = storms.Severe;
        var upper = highestRate;
        while (upper > 0)
        {
            var lower = upper > lowestRate ? upper * Math.Exp(-LogRateStep) : 0;
            yield return CreateCell(upper - lower, tail.LevelAt((upper + lower) / 2), severe);
            upper = lower;
        }
    }

    private Cell CreateCell(double rate, double peak, WholeStorm[] models) =>
        new(rate, peak, new(() => Array.ConvertAll(models, storm => new ScaledStorm(storms, waves, storm, peak))));

    /// <summary>The cell whose peak so many storms a year pass.</summary>
    private Cell CellAt(double rate)
    {
        var above = 0.0;
        foreach (var cell in cells)
        {
            above += cell.Rate;
            if (above >= rate)
                return cell;
        }
        return cells[^1];
    }

    /// <summary>A state with the number of its waves.</summary>
    private readonly record struct CountedState(TState State, double Waves);

    /// <summary>Storms of one peak: how many come in a year, and the courses that they take equally often.</summary>
    private sealed record Cell(double Rate, double Peak, Lazy<ScaledStorm[]> Courses);

    /// <summary>
    /// An observed storm, scaled to a peak. Most sums end early, so a state is scaled when it is reached.
    /// </summary>
    private sealed class ScaledStorm
    {
        private readonly WholeStorms storms;
        private readonly SingleWaves<TState> waves;
        private readonly int[] rows;
        private readonly double sizeFactor;
        private readonly double periodFactor;
        private readonly CountedState[] states;
        private int scaled;

        public ScaledStorm(WholeStorms storms, SingleWaves<TState> waves, WholeStorm storm, double peak)
        {
            this.storms = storms;
            this.waves = waves;
            rows = storm.Rows;
            sizeFactor = peak / storm.Peak;
            periodFactor = Math.Pow(sizeFactor, waves.PeriodExponent);
            states = new CountedState[rows.Length];
        }

        public int Length => rows.Length;

        /// <summary>A state by its rank from the highest.</summary>
        public CountedState StateAt(int rank)
        {
            for (; scaled <= rank; scaled++)
            {
                var row = rows[scaled];
                var state = new StormState(sizeFactor * storms.Sizes[row], periodFactor * waves.PeriodOfRow(row));
                states[scaled] = new(waves.Describe(state), storms.StateSeconds / state.Period);
            }
            return states[rank];
        }
    }
}

/// <summary>What <see cref="StormMaxima{TState}"/> needs to know of the waves or cycles in a storm's states.</summary>
/// <typeparam name="TState">What their distribution needs to know of a state.</typeparam>
/// <param name="PeriodOfRow">The mean zero-crossing period in a row of the record; never missing.</param>
/// <param name="PeriodExponent">Periods grow with this power of the size, when a storm is scaled.</param>
/// <param name="Describe">Prepares a state for the distribution.</param>
/// <param name="UsualLargestOverSize">Roughly the largest wave over the size of its state, to start a search.</param>
internal sealed record SingleWaves<TState>(
    Func<int, double> PeriodOfRow,
    double PeriodExponent,
    Func<StormState, TState> Describe,
    double UsualLargestOverSize
);
