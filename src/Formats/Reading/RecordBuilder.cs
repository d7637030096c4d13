namespace Metocean.Formats;

/// <summary>Gathers the variables of a record from one sheet after another, in one unit each.</summary>
internal sealed class RecordBuilder(Setting load)
{
    private readonly Setting[] wanted = [.. load["variables"].Children];
    private readonly Growing<double>[] values = [.. load["variables"].Children.Select(_ => new Growing<double>())];
    private readonly string[] units =
    [
        .. load["variables"]
            .Children.Select(variable => Units.StandardName(variable["unit"].Text) ?? variable["unit"].Text),
    ];
    private readonly Quantity[] quantities = new Quantity[load["variables"].Children.Count];
    private readonly GeoPoint?[] points = new GeoPoint?[load["variables"].Children.Count];
    private readonly Timeline timeline = new(load);
    private readonly List<Notice> warnings = [];
    private Sheet? first;

    /// <summary>
    /// Adds a sheet's rows. One of an archive's several members may lack variables, as where ERA5 keeps wind and waves apart;
    /// rows of the same time are joined later.
    /// </summary>
    public void Add(Sheet sheet, bool isMember)
    {
        var found = Array.ConvertAll(wanted, variable => Headings.Find(sheet, variable));
        var present = Kernels.IndicesWhere(wanted.Length, i =>
            !isMember || !found[i].Failed(out _, out var failure) || Problem.In(failure)[0].Key != "no-column"
        );
        if (
            (present.Length == 0 ? found : present.Select(i => found[i]))
                .Gather()
                .Failed(out var columns, out var error) && (!isMember || present.Length > 0)
        )
            throw new RefusalException(error);
        if (columns is null)
        {
            warnings.Add(new("member-skipped", $"{sheet.Input.Name} holds none of the variables, and was skipped."));
            return;
        }
        first ??= sheet;
        if (sheet.HasTimes != first.HasTimes)
            throw new RefusalException(
                "mixed-files",
                $"only one of this file and {first.Input.Name} has times.",
                "Name the column with time:, or leave one file out.",
                sheet.Input.At()
            );
        double[] factors = [.. columns.Select((column, i) => Adopt(present[i], sheet.Columns[column], sheet.Input))];
        int[] slots = [.. wanted.Select((_, i) => Array.IndexOf(present, i))];
        var hasTimes = sheet.HasTimes;
        timeline.Begin(sheet);
        sheet.Read(columns, (time, row, line) =>
        {
            if (values[0].Count >= Limits.Rows)
                throw new RefusalException(
                    "too-large",
                    $"the record has more than {Show.Count(Limits.Rows)} rows.",
                    "Split it.",
                    sheet.Input.At(line)
                );
            if (hasTimes)
                timeline.Add(time, line);
            for (var i = 0; i < slots.Length; i++)
                values[i].Add(slots[i] < 0 ? double.NaN : row[slots[i]] * factors[slots[i]]);
        });
        foreach (var i in present.Where(i => (points[i] ??= sheet.Point) != sheet.Point))
            throw new RefusalException(
                "mixed-files",
                $"the nearest sea point for {wanted[i].Name} is not the same as in the earlier files.",
                "Give a point at which all files have data.",
                sheet.Input.At()
            );
        warnings.AddRange(sheet.Warnings.Select(warning => warning.About(sheet.Input.Name)));
    }

    public RawRecord Build()
    {
        var (times, almanac) = first?.HasTimes == true ? timeline.Resolve() : (null, Almanac.Gregorian);
        return new(
            [
                .. wanted.Select(
                    (variable, i) => new Variable(variable.Name, units[i], quantities[i], values[i].Drain())
                ),
            ],
            times,
            almanac
        )
        {
            Warnings = [.. warnings.Distinct()],
            Point = points[0],
        };
    }

    /// <summary>Takes what a column tells about a variable, and returns the factor that brings its values to the variable's unit.</summary>
    private double Adopt(int i, Column column, Input input)
    {
        var (variable, stated) = (wanted[i], Units.StandardName(column.Unit));
        if (quantities[i] == Quantity.Other)
            quantities[i] =
                Quantities.FromSettings(variable) is var named
                && (named != Quantity.Other || variable["quantity"].IsSet)
                    ? named
                    : column.Quantity;
        if (
            !variable["quantity"].IsSet
            && column.Quantity != Quantity.Other
            && Quantities.Kind(quantities[i]) != Quantities.Kind(column.Quantity)
        )
        {
            throw new RefusalException(
                "swapped-columns",
                $"{variable.Name} would be read from the column {Show.Quote(column.Heading)} of {input.Name}, which holds something else.",
                "Check its column; if that is right, say what it holds with quantity:.",
                variable.Place
            );
        }
        if (units[i] == "")
            units[i] = stated ?? column.Unit;
        if (stated is null || stated == units[i] || Units.StandardName(units[i]) is null)
            return 1;
        var factor = Units.ConversionFactor(stated, units[i])
            ?? throw new RefusalException(
                "wrong-unit",
                $"{variable.Name} is in {units[i]}, but the column {Show.Quote(column.Heading)} of {input.Name} is in {stated}.",
                "Check its column and unit.",
                variable.Place
            );
        warnings.Add(
            new("unit-converted", $"{variable.Name} was converted from {stated}, which the file states, to {units[i]}.")
        );
        return factor;
    }
}
