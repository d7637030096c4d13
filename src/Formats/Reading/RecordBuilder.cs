namespace Metocean.Formats;

/// <summary>Gathers the variables of a record from one sheet after another, in one unit each.</summary>
internal sealed class RecordBuilder(Setting load)
{
    private readonly Setting[] wanted = [.. load["variables"].Children];
    private readonly Growing<double>[] values = [.. load["variables"].Children.Select(_ => new Growing<double>())];
    private readonly string[] units = [.. load["variables"].Children.Select(variable => Units.Standard(variable["unit"].Text) ?? variable["unit"].Text)];
    private readonly Quantity[] quantities = new Quantity[load["variables"].Children.Count];
    private readonly Timeline timeline = new(load);
    private readonly List<Notice> warnings = [];
    private Sheet? first;

    public void Add(Sheet sheet)
    {
        if (wanted.Select(variable => Headings.Find(sheet, variable)).Gather().Failed(out var columns, out var error)) throw new RefusalException(error);
        first ??= sheet;
        if (sheet.HasTimes != first.HasTimes)
            throw new RefusalException("mixed-files", $"only one of this file and {first.Input.Name} has times.", "Name the column with time:, or leave one file out.", sheet.Input.At());
        double[] factors = [.. columns.Select((column, i) => Adopt(i, sheet.Columns[column], sheet.Input))];
        var hasTimes = sheet.HasTimes;
        timeline.Begin(sheet);
        sheet.Read(columns, (time, row, line) =>
        {
            if (values[0].Count >= Limits.Rows) throw new RefusalException("too-large", $"the record has more than {Show.Count(Limits.Rows)} rows.", "Split it.", sheet.Input.At(line));
            if (hasTimes) timeline.Add(time, line);
            for (var i = 0; i < factors.Length; i++) values[i].Add(row[i] * factors[i]);
        });
        if (sheet.Point != first.Point)
            throw new RefusalException("mixed-files", $"the nearest sea point in this file is not the one in {first.Input.Name}.", "Give a point at which all files have data.", sheet.Input.At());
        warnings.AddRange(sheet.Warnings.Select(warning => warning.About(sheet.Input.Name)));
    }

    public RawRecord Build()
    {
        var (times, almanac) = first?.HasTimes == true ? timeline.Resolve() : (null, Almanac.Gregorian);
        return new([.. wanted.Select((variable, i) => new Variable(variable.Name, units[i], quantities[i], values[i].Drain()))], times, almanac)
        {
            Warnings = [.. warnings.Distinct()],
            Point = first?.Point,
        };
    }

    /// <summary>Takes what a column tells about a variable, and returns the factor that brings its values to the variable's unit.</summary>
    private double Adopt(int i, Column column, Input input)
    {
        var (variable, stated) = (wanted[i], Units.Standard(column.Unit));
        if (quantities[i] == Quantity.Other) quantities[i] = Quantities.Of(variable) is var named && (named != Quantity.Other || variable["quantity"].IsSet) ? named : column.Quantity;
        if (!variable["quantity"].IsSet && column.Quantity != Quantity.Other && Quantities.Kind(quantities[i]) != Quantities.Kind(column.Quantity))
        {
            throw new RefusalException("swapped-columns", $"{variable.Name} would be read from the column {Show.Quote(column.Heading)} of {input.Name}, which holds something else.",
                "Check its column; if that is right, say what it holds with quantity:.", variable.Place);
        }
        if (units[i] == "") units[i] = stated ?? column.Unit;
        if (stated is null || stated == units[i] || Units.Standard(units[i]) is null) return 1;
        var factor = Units.Factor(stated, units[i]) ?? throw new RefusalException("wrong-unit",
            $"{variable.Name} is in {units[i]}, but the column {Show.Quote(column.Heading)} of {input.Name} is in {stated}.", "Check its column and unit.", variable.Place);
        warnings.Add(new("unit-converted", $"{variable.Name} was converted from {stated}, which the file states, to {units[i]}."));
        return factor;
    }
}
