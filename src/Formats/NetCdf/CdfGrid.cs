namespace Metocean.Formats;

/// <summary>Some series of a NetCDF file that share their times and places. A cell is the index of a place.</summary>
/// <param name="dataset">The file.</param>
/// <param name="frame">Their coordinates.</param>
/// <param name="columns">Their indices among the file's series.</param>
internal sealed class CdfGrid(CdfDataset dataset, CdfFrame frame, int[] columns)
{
    /// <summary>The values of a variable that are read at once, unless the times of a single chunk have more.</summary>
    private const int SlabValues = 1 << 19;

    private const int MostSlabValues = 16 << 20;

    private readonly Lazy<CdfStations?> stations = new(() => CdfStations.Find(dataset, frame));

    public CdfDataset Dataset => dataset;

    public CdfFrame Frame => frame;

    public int[] Columns => columns;

    public CdfTimeAxis Time { get; } = new(frame, dataset.Input);

    public CdfSpace Space => field ??= new(frame);

    /// <summary>The stations, if each row belongs to one.</summary>
    public CdfStations? Stations => stations.Value;

    /// <summary>The place of each cell, which may be unknown.</summary>
    public GeoPoint[] Places => Stations?.Places ?? Space.Places;

    /// <summary>
    /// True if all cells have one list of times, and each value can be read without regard to others.
    /// </summary>
    public bool IsPlain =>
        Stations is null
        && frame.Runs.Length == 0
        && !frame.Time.NamedShape.Intersect(frame.Axes).Any()
        && dataset.Choice.KeptAlong(frame.Steps) is null
        && columns.All(column => LevelsOf(dataset.Series[column]).IsSettled);

    /// <summary>The cells that <c>where:</c> leaves, in rising order.</summary>
    public int[] ListKeptCells() => Stations?.ListKept() ?? dataset.Choice.ListKept(frame.Axes);

    public CdfLevels LevelsOf(CdfVariable variable) => new(dataset, frame, variable);

    /// <summary>The column whose flags another column holds, or null.</summary>
    public int? FindOwner(int column)
    {
        foreach (var other in columns)
            if (other != column && BelongsTo(dataset.Series[column], dataset.Series[other]))
                return other;
        return null;
    }

    /// <summary>The steps that one of a variable's chunks spans.</summary>
    public int StepsInChunk(CdfVariable variable) => variable.ChunkAlong(frame.Steps.Name) ?? 1;

    /// <summary>The steps in slabs of whole chunks, so that memory is bounded and no chunk is unpacked twice.</summary>
    public IEnumerable<CdfRange> DivideSteps(CdfVariable variable, long valuesInStep)
    {
        var stepSize = Math.Max(1, valuesInStep);
        var chunkSteps = Math.Max(1, StepsInChunk(variable));
        var wholeChunks = Math.Max(1, SlabValues / stepSize / chunkSteps) * chunkSteps;
        var mostSteps = Math.Max(1, MostSlabValues / stepSize);
        return CdfRange.Divide(frame.Steps, (int)Math.Min(wholeChunks, mostSteps));
    }

    /// <summary>The runs of forecasts that <c>where:</c> leaves; a single empty one for any other series.</summary>
    public CdfRange[][] ListRuns()
    {
        var shape = CdfDimension.ShapeOf(frame.Runs);
        return Array.ConvertAll(dataset.Choice.ListKept(frame.Runs), run =>
            CdfRange.At(frame.Runs, Shapes.ToIndices(run, shape))
        );
    }

    /// <summary>The times of a plain grid.</summary>
    public IEnumerable<Stamp> ReadTimes() =>
        DivideSteps(frame.Time, 1).SelectMany(steps => Time.ReadCounts([steps])).Select(Time.ToStamp);

    /// <summary>Some steps of some cells of a plain grid, cell by cell.</summary>
    public ReadOnlySpan<double> ReadCells(CdfVariable variable, CellSelection cells, int firstStep, int steps)
    {
        var levels = LevelsOf(variable);
        var block = variable.ReadRanges([
            .. Space.RangesOf(cells.Box),
            new(frame.Steps.Name, firstStep, steps),
            .. levels.Ranges,
        ]);
        var wantedValues = cells.Wanted.Length * steps;
        if (block.Length == wantedValues)
            return block;

        // The wanted values move to the front, which harms none since they come in rising order.
        for (var rank = 0; rank < cells.Wanted.Length; rank++)
        for (var step = 0; step < steps; step++)
            block[rank * steps + step] = levels.Choose(block, cells.Wanted[rank] * steps + step, out _);
        return block.AsSpan(0, wantedValues);
    }

    private static bool BelongsTo(CdfVariable flags, CdfVariable owner) =>
        owner.Lists(CdfAttributes.AncillaryVariables, flags)
        || flags.Name.Equals($"{owner.Name}_QC", StringComparison.OrdinalIgnoreCase);
}
