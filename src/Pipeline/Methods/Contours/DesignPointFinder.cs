namespace Metocean.Pipeline;

/// <summary>A point of a contour to design for.</summary>
/// <param name="Condition">What makes it one, in words.</param>
/// <param name="State">Null where the contour has no such point.</param>
internal sealed record DesignPoint(string Condition, double[]? State);

/// <summary>Reads the design points from one contour.</summary>
internal sealed class DesignPointFinder(Contour contour, IReadOnlyList<Variable> variables)
{
    /// <summary>IEC 61400-3-1 allows wind speed bins of 2 m/s; these are centred on even speeds.</summary>
    private const double WindBinWidth = 2;
    private const double FirstWindEdge = 1;
    private const int MostWindEdges = 50;

    /// <summary>The significant digits of a value in a condition.</summary>
    private const int Digits = 6;

    /// <summary>The position of the wave height in a state; −1 if there is none.</summary>
    private readonly int height = variables.ToList().FindIndex(variable => variable.Quantity == Quantity.WaveHeight);

    /// <summary>Neighbouring bins share an edge, so the crossings of each plane are kept.</summary>
    private readonly Dictionary<SectionPlane, double[][]> knownCrossings = [];

    /// <summary>The highest value of each variable, then the points at given values, then those in bins.</summary>
    public DesignPoint[] FindAll(SectionOptions options)
    {
        var bins = options.Bins ?? ChooseDefaultBins();
        return [.. FindHighest(), .. options.At.SelectMany(FindAtValues), .. bins.SelectMany(FindInBins)];
    }

    /// <summary>The point at which each variable is highest, with the wave height first.</summary>
    private IEnumerable<DesignPoint> FindHighest()
    {
        var heightFirst = Enumerable.Range(0, variables.Count).OrderBy(variable => variable != height);
        foreach (var variable in heightFirst)
            yield return new($"highest {variables[variable].Name}", contour.Points.MaxBy(point => point[variable]));
    }

    /// <summary>At each value of one variable, the highest and the lowest of every other.</summary>
    private IEnumerable<DesignPoint> FindAtValues(SectionValues given)
    {
        foreach (var value in given.Values)
        {
            var crossings = FindCrossings(given.Variable, value);
            var where = $"at {variables[given.Variable].Name} = {Show.Number(value, Digits)}";
            foreach (var other in Enumerable.Range(0, variables.Count).Where(i => i != given.Variable))
            {
                var name = variables[other].Name;
                yield return new($"highest {name} {where}", crossings.MaxBy(point => point[other]));
                yield return new($"lowest {name} {where}", crossings.MaxBy(point => -point[other]));
            }
        }
    }

    /// <summary>The highest point in each bin of a variable.</summary>
    private IEnumerable<DesignPoint> FindInBins(SectionValues bins)
    {
        double[] edges = [.. bins.Values.Order()];
        for (var i = 1; i < edges.Length; i++)
            yield return FindInBin(bins.Variable, edges[i - 1], edges[i]);
    }

    /// <summary>The highest of the contour's points within a bin and on its two edges.</summary>
    private DesignPoint FindInBin(int binned, double lower, double upper)
    {
        var target = ChooseTarget(binned);
        var within = contour.Points.Where(point => point[binned] >= lower && point[binned] <= upper);
        var candidates = within.Concat(FindCrossings(binned, lower)).Concat(FindCrossings(binned, upper));
        var range = $"from {Show.Number(lower, Digits)} to {Show.Number(upper, Digits)}";
        var condition = $"highest {variables[target].Name} for {variables[binned].Name} {range}";
        return new(condition, candidates.MaxBy(point => point[target]));
    }

    /// <summary>The variable to maximise in a bin: the wave height, or else the first that is not binned.</summary>
    private int ChooseTarget(int binned)
    {
        if (height >= 0 && height != binned)
            return height;
        return binned == 0 ? 1 : 0;
    }

    /// <summary>For a contour of wave height and wind speed, the same bins of wind in whatever unit it has.</summary>
    private SectionValues[] ChooseDefaultBins()
    {
        var wind = WindSpeeds.FindIn(variables);
        if (height < 0 || wind < 0)
            return [];

        var toMetresPerSecond = Units.ToBase(variables[wind].Unit);
        var highest = toMetresPerSecond * contour.HighestValue(wind);
        var edgeCount = (int)Math.Min(MostWindEdges, (highest + FirstWindEdge) / WindBinWidth + 1);
        var edges = Kernels.Generate(edgeCount, i => (FirstWindEdge + i * WindBinWidth) / toMetresPerSecond);
        return [new(wind, edges)];
    }

    /// <summary>The points of the contour at which a variable has a value.</summary>
    private double[][] FindCrossings(int variable, double value)
    {
        var plane = new SectionPlane(variable, value);
        if (knownCrossings.TryGetValue(plane, out var known))
            return known;

        var crossings = plane.FindCrossings(contour);
        knownCrossings[plane] = crossings;
        return crossings;
    }
}
