namespace Metocean.Formats;

/// <summary>Tells sea from land: a cell is sea if each variable has a value there at some time.</summary>
internal sealed class CdfSeaMask
{
    /// <summary>The times at which all cells are looked at.</summary>
    private const int Samples = 12;

    /// <summary>Cells are read one by one if the box around them holds this many times as many.</summary>
    private const int SparseBox = 64;

    private readonly CdfGrid grid;
    private readonly CdfVariable[] variables;

    /// <summary>For each variable and cell, whether a value has been seen.</summary>
    private readonly bool[][] seen;

    /// <summary>Looks at all cells at a dozen times that are spread over the file.</summary>
    public CdfSeaMask(CdfGrid grid)
    {
        this.grid = grid;
        var measured = grid.Columns.Where(column => grid.FindOwner(column) is null);
        variables = [.. measured.Select(column => grid.Dataset.Series[column])];
        seen = Array.ConvertAll(variables, variable =>
            grid.Stations is { } stations ? ScanRows(variable, stations) : Sample(variable)
        );
    }

    /// <summary>True if a cell is known to be sea. Any other may only have been empty, as under ice.</summary>
    public bool IsSea(int cell) => seen.All(hasValue => hasValue[cell]);

    /// <summary>Settles these cells, given in rising order, by looking at all their times.</summary>
    public void Settle(int[] cells)
    {
        if (grid.Stations is not null)
            return;
        foreach (var (variable, hasValue) in variables.Zip(seen))
        {
            var open = cells.Where(cell => !hasValue[cell]);
            foreach (var tile in open.GroupBy(cell => grid.Space.TileOf(variable, cell)))
            {
                int[] together = [.. tile];
                var isSparse =
                    variable.Chunk is null && grid.Space.SelectCells(together).Box.Cells > SparseBox * together.Length;
                foreach (var part in together.Chunk(isSparse ? 1 : together.Length))
                    ScanCells(variable, part, hasValue);
            }
        }
    }

    private bool[] Sample(CdfVariable variable)
    {
        var hasValue = new bool[grid.Places.Length];
        var levels = grid.LevelsOf(variable);
        var steps = grid.Frame.Steps;
        var samples = Math.Min(steps.Length, Samples);
        CdfRange[] cells = [.. grid.Space.RangesOf(grid.Space.WholeBox), .. grid.ListRuns()[0]];
        for (var sample = 0; sample < samples; sample++)
        {
            var step = (int)((long)sample * steps.Length / samples);
            var map = variable.ReadRanges([.. cells, new(steps.Name, step, 1), .. levels.Ranges]);
            for (var cell = 0; cell < hasValue.Length; cell++)
                hasValue[cell] |= levels.HasValue(map, cell);
        }
        return hasValue;
    }

    private void ScanCells(CdfVariable variable, int[] cells, bool[] hasValue)
    {
        var levels = grid.LevelsOf(variable);
        var (box, wanted) = grid.Space.SelectCells(cells);
        foreach (var run in grid.ListRuns())
        foreach (var steps in grid.DivideSteps(variable, (long)box.Cells * levels.Count))
        {
            var block = variable.ReadRanges([.. grid.Space.RangesOf(box), .. run, steps, .. levels.Ranges]);
            for (var rank = 0; rank < cells.Length; rank++)
            {
                var rows = Enumerable.Range(wanted[rank] * steps.Count, steps.Count);
                hasValue[cells[rank]] |= rows.Any(row => levels.HasValue(block, row));
            }
            if (cells.All(cell => hasValue[cell]))
                return;
        }
    }

    private bool[] ScanRows(CdfVariable variable, CdfStations stations)
    {
        var hasValue = new bool[stations.Places.Length];
        var levels = grid.LevelsOf(variable);
        foreach (var steps in grid.DivideSteps(variable, levels.Count))
        {
            var block = variable.ReadRanges([steps, .. levels.Ranges]);
            for (var row = 0; row < steps.Count; row++)
            {
                var station = stations.OfRow[steps.Start + row];
                if (station >= 0 && levels.HasValue(block, row))
                    hasValue[station] = true;
            }
        }
        return hasValue;
    }
}
