namespace Metocean.Formats;

/// <summary>Reads the rows of one cell of a grid, a slab of times after another.</summary>
internal sealed class CdfRowReader
{
    private readonly CdfGrid grid;
    private readonly int cell;
    private readonly Source[] sources;
    private readonly double[] row;
    private readonly bool[]? keptSteps;
    private readonly int[]? stationOfStep;

    /// <summary>Prepares to read rows of these columns, with NaN for those that are not the grid's.</summary>
    public CdfRowReader(CdfGrid grid, int cell, int[] columns)
    {
        this.grid = grid;
        this.cell = cell;
        keptSteps = grid.Dataset.Choice.KeptAlong(grid.Frame.Steps);
        stationOfStep = grid.Stations?.OfRow;
        row = Kernels.Generate(columns.Length, _ => double.NaN);

        var slots = Kernels.IndicesWhere(columns.Length, slot => grid.Columns.Contains(columns[slot]));
        var all = Array.ConvertAll(slots, slot => new Source(grid, slot, columns[slot]));
        foreach (var source in all)
        {
            var owner = grid.FindOwner(source.Column);
            source.Owner = Array.Find(all, other => other.Column == owner && other.Levels.AreThoseOf(source.Levels));
        }
        sources = [.. all.OrderBy(source => source.Owner is not null)];
    }

    /// <summary>What there is to tell of the rows that were read.</summary>
    public IEnumerable<Notice> Warnings =>
        sources
            .Select(source => source.Levels.Warning)
            .OfType<Notice>()
            .Concat(grid.Stations?.ListWarnings(cell) ?? []);

    /// <summary>Hands every row to the sink.</summary>
    public void Read(RowSink sink)
    {
        var place = grid.Stations is null ? grid.Space.RangesOf(grid.Space.BoxOf(cell)) : [];
        var runs = grid.ListRuns();
        var checkedSink = runs.Length > 1 ? RefuseOverlap(sink) : sink;
        var mostLevels = sources.Max(source => source.Levels.Count);
        foreach (var run in runs)
        foreach (var steps in grid.DivideSteps(sources[0].Variable, mostLevels))
            ReadSlab([.. place, .. run, steps], steps, checkedSink);
    }

    private void ReadSlab(CdfRange[] ranges, CdfRange steps, RowSink sink)
    {
        if (!Enumerable.Range(steps.Start, steps.Count).Any(IsWanted))
            return;
        var counts = grid.Time.ReadCounts(ranges);
        foreach (var source in sources)
        {
            source.ReadBlock(ranges);
            Garbage.CollectAfter(steps.Count);
        }
        for (var step = 0; step < steps.Count; step++)
        {
            if (!IsWanted(steps.Start + step))
                continue;
            foreach (var source in sources)
                row[source.Slot] = source.ValueAt(step);
            // Stations with fewer times than others are padded with empty rows (CF 9.6).
            var isPadding = double.IsNaN(counts[step]) && !RowHasValues();
            if (!isPadding)
                sink(grid.Time.ToStamp(counts[step]), row, Sheet.NoLine);
        }
    }

    /// <summary>Flags do not count, since an empty row may be flagged as missing.</summary>
    private bool RowHasValues() => sources.Any(source => source.Owner is null && !double.IsNaN(row[source.Slot]));

    private bool IsWanted(int step) =>
        keptSteps?[step] != false && (stationOfStep is null || stationOfStep[step] == cell);

    /// <summary>Forecasts follow one another as a record only if no two of them hold at the same time.</summary>
    private RowSink RefuseOverlap(RowSink sink)
    {
        System.Collections.Generic.HashSet<long> seen = [];
        return (time, values, line) =>
        {
            if (RowHasValues() && !seen.Add(time.Pack()))
                throw OverlappingForecasts();
            sink(time, values, line);
        };
    }

    private RefusalException OverlappingForecasts()
    {
        var file = grid.Dataset.File;
        CdfDimension[] spanned = [.. grid.Frame.Runs, grid.Frame.Steps];
        var lead = file.Variables.FirstOrDefault(each =>
            CdfFrameFinder.IsLeadTime(each) && each.NamedShape is [var only] && spanned.Contains(only)
        );
        var labels = (lead is null ? null : CdfLabels.FromNumbers(lead)) ?? file.LabelsAlong(spanned[0]);
        const string Cause = "this file holds forecasts that overlap, so that a time has values of several lead times.";
        var remedy = $"{CdfDataset.AdviseChoice(labels)} A list takes several that do not overlap.";
        return new("extra-dimension", Cause, remedy, grid.Dataset.Input.PlaceAt());
    }

    /// <summary>One column, with the slab of it that is being read.</summary>
    private sealed class Source(CdfGrid grid, int slot, int column)
    {
        private double[] block = [];
        private int level;

        public int Slot => slot;

        public int Column => column;

        public CdfVariable Variable => grid.Dataset.Series[column];

        public CdfLevels Levels { get; } = grid.LevelsOf(grid.Dataset.Series[column]);

        /// <summary>
        /// The column whose flags these are. They are read on its level, since empty levels are flagged too.
        /// </summary>
        public Source? Owner { get; set; }

        public void ReadBlock(CdfRange[] ranges) => block = Variable.ReadRanges([.. ranges, .. Levels.Ranges]);

        public double ValueAt(int step) =>
            Owner is null ? Levels.Choose(block, step, out level) : Levels.ValueAt(block, step, Owner.level);
    }
}
