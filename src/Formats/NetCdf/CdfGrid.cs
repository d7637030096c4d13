namespace Metocean.Formats;

/// <summary>
/// A NetCDF file as the CF conventions describe it: a time axis, places, and the variables that run along both.
/// </summary>
internal sealed class CdfGrid : IDisposable
{
    /// <summary>
    /// ERA5 keeps final and preliminary data side by side in this dimension, with one of them missing at each time.
    /// </summary>
    private const string VersionDimension = "expver";

    /// <summary>The times at which sea is told from land.</summary>
    private const int SeaSamples = 12;

    private readonly CdfFile file;
    private readonly Input input;

    /// <summary>Opens a file, and finds its times and places.</summary>
    public CdfGrid(Input input)
    {
        this.input = input;
        file = CdfFile.Open(input);
        try
        {
            Time = new(file.Variables, input);
            Space = new(file.Variables, Time.Dimension);
            Series = [.. file.Variables.Where(IsSeries)];
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public CdfTimeAxis Time { get; }

    public CdfSpace Space { get; }

    /// <summary>The variables that run along the time axis and are neither times nor coordinates.</summary>
    public CdfVariable[] Series { get; }

    /// <summary>The series as the columns of a sheet.</summary>
    public Column[] ListColumns() => Array.ConvertAll(Series, DescribeSeries);

    /// <summary>
    /// For each cell, whether every one of these variables has a value at one of a dozen times spread over the file.
    /// </summary>
    public bool[] FindSea(IEnumerable<CdfVariable> variables)
    {
        var isSea = new bool[Space.Places?.Length ?? 1];
        Array.Fill(isSea, true);
        foreach (var variable in variables)
        {
            var hasValue = SampleCells(variable, isSea.Length);
            for (var cell = 0; cell < isSea.Length; cell++)
                isSea[cell] &= hasValue[cell];
        }
        return isSea;
    }

    /// <summary>The whole series of a variable in one cell.</summary>
    public double[] ReadSeries(CdfVariable variable, int cell) =>
        ReadBox(variable, Space.BoxOf(cell), firstStep: 0, Time.Steps);

    /// <summary>Some steps of some cells, cell by cell.</summary>
    public ReadOnlySpan<double> ReadCells(CdfVariable variable, CellSelection cells, int firstStep, int steps)
    {
        var block = ReadBox(variable, cells.Box, firstStep, steps);
        // The wanted cells move to the front, which harms none since they come in rising order.
        for (var rank = 0; rank < cells.Wanted.Length; rank++)
            Array.Copy(block, cells.Wanted[rank] * steps, block, rank * steps, steps);
        return block.AsSpan(0, cells.Wanted.Length * steps);
    }

    /// <summary>The steps that one of a variable's chunks spans.</summary>
    public int StepsInChunk(CdfVariable variable) => variable.ChunkAlong(Time.Dimension) ?? 1;

    public void Dispose() => file.Dispose();

    private static Column DescribeSeries(CdfVariable variable)
    {
        var standardName = variable.TextAttribute(CdfAttributes.StandardName);
        var longName = variable.TextAttribute(CdfAttributes.LongName);
        return new(variable.Name, variable.Units)
        {
            Aliases = [standardName, longName],
            Attributes = variable.AttributesAsText(),
        };
    }

    /// <summary>Moves values from the file's order to the block's. Of several for one place, the first stays.</summary>
    private static void Rearrange(double[] values, int[] count, int[] strides, double[] block)
    {
        Array.Fill(block, double.NaN);
        var indices = new int[count.Length];
        var target = 0;
        foreach (var value in values)
        {
            if (double.IsNaN(block[target]))
                block[target] = value;
            // The indices count up like an odometer, and the target follows them.
            for (var axis = count.Length - 1; axis >= 0; axis--)
            {
                target += strides[axis];
                indices[axis]++;
                if (indices[axis] < count[axis])
                    break;
                target -= count[axis] * strides[axis];
                indices[axis] = 0;
            }
        }
    }

    private bool IsSeries(CdfVariable variable) =>
        variable.Dimensions.Contains(Time.Dimension) && !variable.HoldsTimes && !Space.IsCoordinate(variable);

    /// <summary>For each cell, whether a variable has a value at any of the sampled times.</summary>
    private bool[] SampleCells(CdfVariable variable, int cells)
    {
        var hasValue = new bool[cells];
        var samples = Math.Min(Time.Steps, SeaSamples);
        for (var sample = 0; sample < samples; sample++)
        {
            var step = (int)((long)sample * Time.Steps / samples);
            var map = ReadBox(variable, Space.WholeBox, step, steps: 1);
            for (var cell = 0; cell < cells; cell++)
                hasValue[cell] |= !double.IsNaN(map[cell]);
        }
        return hasValue;
    }

    /// <summary>Some steps in a box of cells, cell by cell, whatever the order of the variable's dimensions.</summary>
    private double[] ReadBox(CdfVariable variable, CellBox box, int firstStep, int steps)
    {
        var rank = variable.Shape.Length;
        var start = new int[rank];
        var count = new int[rank];
        var strides = new int[rank];
        for (var own = 0; own < rank; own++)
        {
            var extent = FindExtent(variable, own, box, firstStep, steps);
            start[own] = extent.Start;
            count[own] = extent.Count;
            strides[own] = extent.Stride;
        }
        var values = variable.ReadBlock(start, count);
        var block = new double[steps * box.Cells];
        Rearrange(values, count, strides, block);
        return block;
    }

    /// <summary>What to read along one of a variable's own dimensions.</summary>
    private Extent FindExtent(CdfVariable variable, int own, CellBox box, int firstStep, int steps)
    {
        var dimension = variable.Dimensions[own];
        if (dimension == Time.Dimension)
            return new(firstStep, steps, Stride: 1);

        var axis = Space.AxisOf(dimension);
        if (axis >= 0)
        {
            var cellsPerIndex = Shapes.CountElements(box.Size.AsSpan(axis + 1));
            return new(box.Corner[axis], box.Size[axis], Stride: steps * cellsPerIndex);
        }

        var length = variable.Shape[own];
        if (dimension == VersionDimension || length == 1)
            return new(Start: 0, length, Stride: 0);
        var cause = $"{variable.Name} also runs along {Show.Quote(dimension)}, which has {length} values.";
        throw new RefusalException("extra-dimension", cause, "Cut the file to one of them.", input.PlaceAt());
    }

    /// <summary>A run of indices along a dimension.</summary>
    /// <param name="Start">The first.</param>
    /// <param name="Count">How many.</param>
    /// <param name="Stride">How far apart their values lie in the block; 0 lays them over one another.</param>
    private readonly record struct Extent(int Start, int Count, int Stride);
}
