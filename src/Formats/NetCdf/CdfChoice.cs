namespace Metocean.Formats;

/// <summary>What <c>where:</c> leaves of each dimension of a NetCDF file: rows, stations, levels or members.</summary>
internal sealed class CdfChoice
{
    private const int MostValuesSurveyed = 100_000;

    private readonly Dictionary<string, bool[]> keptByDimension = [];

    public CdfChoice(CdfFile file, IReadOnlyList<RowCondition> conditions, Input input)
    {
        foreach (var condition in conditions)
        {
            var labels = FindLabels(file, condition, input);
            bool[] kept = [.. labels.ReadAll().Select(text => condition.Matches(text))];
            if (keptByDimension.TryGetValue(labels.Dimension, out var earlier))
                kept = [.. kept.Zip(earlier, (now, before) => now && before)];
            if (!kept.Contains(true))
                throw condition.NothingMatches(input, labels.ReadAll().Take(MostValuesSurveyed));
            keptByDimension[labels.Dimension] = kept;
        }
    }

    /// <summary>For each index along a dimension, whether it is kept; null if no condition bears on it.</summary>
    public bool[]? KeptAlong(CdfDimension dimension) => keptByDimension.GetValueOrDefault(dimension.Name);

    /// <summary>The flat indices along some dimensions that are kept along each, in rising order.</summary>
    public int[] ListKept(CdfDimension[] dimensions)
    {
        var shape = CdfDimension.ShapeOf(dimensions);
        if (Shapes.CountWithoutOverflow(shape) > Limits.Rows)
            throw new InvalidDataException("its dimensions are too large");
        var kept = Array.ConvertAll(dimensions, KeptAlong);
        var keepsAll = kept.All(along => along is null);
        return Kernels.IndicesWhere(Shapes.CountElements(shape), flat => keepsAll || IsKept(flat));

        bool IsKept(int flat) =>
            Shapes.ToIndices(flat, shape).Zip(kept, (index, along) => along?[index] ?? true).All(each => each);
    }

    private static CdfLabels FindLabels(CdfFile file, RowCondition condition, Input input)
    {
        CdfLabels[] all = [.. file.Labels];
        var found = Array.Find(all, labels => labels.Name == condition.Name)
            ?? Array.Find(all, labels => labels.Name.Equals(condition.Name, StringComparison.OrdinalIgnoreCase));
        if (found is not null)
            return found;
        var cause = $"{input.Name} has no dimension {Show.Quote(condition.Name)}, and no such variable along only one.";
        var remedy = Show.Nearest(condition.Name, all.Select(labels => labels.Name));
        throw new RefusalException(condition.Column.Mistake(ColumnFinder.NoColumn, cause, remedy));
    }
}
