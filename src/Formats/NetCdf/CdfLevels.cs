namespace Metocean.Formats;

/// <summary>
/// The dimensions of a series that are neither time nor place: depths, heights, members of an ensemble. At each time,
/// the one level that holds a value is read. Where several differ, the pipeline must choose.
/// </summary>
internal sealed class CdfLevels
{
    /// <summary>
    /// ERA5 keeps final and preliminary data side by side in this dimension. The final ones come first.
    /// </summary>
    private const string VersionDimension = "expver";

    private const int NoLevel = -1;

    private readonly CdfDataset dataset;
    private readonly CdfVariable variable;
    private readonly CdfDimension[] dimensions;

    /// <summary>The levels that the pipeline allows, as flat indices within <see cref="Ranges"/>.</summary>
    private readonly int[] kept;

    private int lastLevel = NoLevel;

    public CdfLevels(CdfDataset dataset, CdfFrame frame, CdfVariable variable)
    {
        this.dataset = dataset;
        this.variable = variable;
        dimensions = frame.LevelsOf(variable);
        var shape = CdfDimension.ShapeOf(dimensions);
        kept = dataset.Choice.ListKept(dimensions);
        Ranges = CdfRange.AllOf(dimensions);
        if (kept is [var only])
        {
            Ranges = CdfRange.At(dimensions, Shapes.ToIndices(only, shape));
            kept = [0];
        }
        Count = Shapes.CountElements([.. Ranges.Select(range => range.Count)]);
    }

    /// <summary>What is read along these dimensions.</summary>
    public CdfRange[] Ranges { get; }

    /// <summary>The values that are read for each time and place.</summary>
    public int Count { get; }

    /// <summary>True if it is known beforehand which level to read.</summary>
    public bool IsSettled => Count == 1 || HoldsVersions;

    /// <summary>What to tell the user if the values that were read came from several levels.</summary>
    public Notice? Warning { get; private set; }

    private bool HoldsVersions => dimensions is [{ Name: VersionDimension }];

    /// <summary>True if another variable has the same levels.</summary>
    public bool AreThoseOf(CdfLevels other) => dimensions.SequenceEqual(other.dimensions);

    /// <summary>True if any allowed level holds a value in a row of a block.</summary>
    public bool HasValue(double[] block, int row) => FindFirst(block, row) != NoLevel;

    /// <summary>The value of one row of a block. Its flags are read on the level that this gives.</summary>
    public double Choose(double[] block, int row, out int level)
    {
        level = Count == 1 ? 0 : FindFirst(block, row);
        var value = ValueAt(block, row, level);
        if (IsSettled || level == NoLevel)
            return value;
        foreach (var rival in kept)
        {
            var other = ValueAt(block, row, rival);
            if (!double.IsNaN(other) && other != value)
                throw SeveralLevels();
        }
        if (lastLevel != NoLevel && level != lastLevel)
            Warning ??= WarnOfChange();
        lastLevel = level;
        return value;
    }

    /// <summary>The value of one row of a block on a given level.</summary>
    public double ValueAt(double[] block, int row, int level) =>
        level == NoLevel ? double.NaN : block[row * Count + level];

    private int FindFirst(double[] block, int row)
    {
        foreach (var level in kept)
            if (!double.IsNaN(block[row * Count + level]))
                return level;
        return NoLevel;
    }

    private CdfDimension FindOpenDimension() =>
        dimensions.First(dimension => dataset.Choice.ListKept([dimension]).Length > 1);

    private Notice WarnOfChange()
    {
        var dimension = FindOpenDimension();
        var message =
            $"{variable.Name} changes its level along {Show.Quote(dimension.Name)} within the record, as when a sensor "
            + $"is moved. All were read. {dataset.AdviseChoice(dimension)}";
        return new("several-levels", message);
    }

    private RefusalException SeveralLevels()
    {
        var dimension = FindOpenDimension();
        var cause =
            $"{variable.Name} also runs along {Show.Quote(dimension.Name)}, "
            + $"and several of its {Show.Count(dimension.Length)} entries hold values at the same time.";
        return new("extra-dimension", cause, dataset.AdviseChoice(dimension), dataset.Input.PlaceAt());
    }
}
