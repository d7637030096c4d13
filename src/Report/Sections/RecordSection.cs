namespace Metocean.Report;

/// <summary>What the record holds.</summary>
internal static class RecordSection
{
    public static IEnumerable<Block> Of(Study study)
    {
        var record = study.Record;
        yield return new Heading("The record");
        yield return new Bullets([
            $"Fitted: {Source(study, study.Data)}",
            .. study.Holdout is null ? [] : new[] { $"Holdout, never fitted: {Source(study, study.Holdout)}" },
        ]);
        yield return new Grid(ResultTables.Variables(study));
        yield return study.Data.Steps.Count > 0
            ? new Grid(ResultTables.Steps(study))
            : new Paragraph("Preprocessing removed nothing.");
        if (record.Times is { } times)
        {
            var months = record.Almanac.MonthsOf(times);
            Variable[] plain = [.. record.Variables.Where(variable => !variable.Quantity.IsDirection())];
            if (!record.HasGivenLength)
                yield return Coverage(record);
            foreach (var variable in plain)
                yield return Picture.Of("record", Series(variable, record, times));
            foreach (var variable in plain.Take(4))
                yield return Monthly(variable, months);
        }
        yield return new Grid(ResultTables.Clustering(study));
        if (SeaState.FindIn(record.Variables) is { } waves)
            yield return Scatter(record.Variables[waves.Height], record.Variables[waves.Period]);
        foreach (var direction in record.Variables.Where(variable => variable.Quantity.IsDirection()))
        {
            var size = record.FindVariable(
                direction.Quantity == Quantity.WindDirection ? Quantity.WindSpeed : Quantity.WaveHeight
            );
            yield return new Picture(
                $"record.{Paths.Slug(direction.Name)}-rose",
                $"The share of the record in each sector of {direction.Name}, clockwise from north as the file gives it.",
                () => Rose.Svg(direction, size)
            );
        }
    }

    private static string Source(Study study, PreparedRecord data) =>
        (
            data.Files.Count switch
            {
                0 => study.Plan["load"]["simulate"].IsSet
                    ? "a synthetic record, simulated from a given model"
                    : "the pipeline's own table",
                1 => data.Files[0].Name,
                _ => $"{data.Files.Count} files, {data.Files[0].Name} to {data.Files[^1].Name}",
            }
        ) + $"; {data.Describe()}.";

    private static Grid Coverage(SeaRecord record)
    {
        var counts = record
            .Almanac.MonthsOf(record.TimesBeforeSelection ?? record.Times ?? [])
            .CountBy(month => month)
            .ToDictionary();
        object? Share(int year, int month) =>
            Math.Min(
                100,
                Math.Round(
                    100
                        * counts.GetValueOrDefault(12 * year + month - 1)
                        * record.StepHours
                        * 3600
                        / (record.Almanac.Time(year, month + 1, 1) - record.Almanac.Time(year, month, 1))
                )
            );
        int first = counts.Keys.Min() / 12,
            last = counts.Keys.Max() / 12;
        return new(
            new(
                "coverage",
                "Coverage: the share of each month that was observed, in %",
                ["year", .. Almanac.Months],
                [
                    .. Enumerable
                        .Range(first, last - first + 1)
                        .Select(year =>
                            (object?[])[$"{year}", .. Enumerable.Range(1, 12).Select(month => Share(year, month))]
                        ),
                ]
            )
        )
        {
            Path = "tables/coverage.csv",
            Shade = share => 1 - share / 100,
        };
    }

    /// <summary>The range of the values in each column of pixels, which keeps every extreme and every long gap.</summary>
    private static Figure Series(Variable variable, SeaRecord record, long[] times)
    {
        const int Columns = 560;
        var (first, span) = (times[0], Math.Max(1, times[^1] - times[0]));
        var inDays = span < 2 * 366 * Almanac.Day;
        List<(double, double)> points = [];
        for (int start = 0, end; start < times.Length; start = end)
        {
            var column = (times[start] - first) * Columns / span;
            for (end = start; end < times.Length && (times[end] - first) * Columns / span == column; )
                end++;
            var (_, min, _, max) = Kernels.Summarise(variable.Data.AsSpan(start..end));
            var x = inDays ? (double)(times[start] - first) / Almanac.Day : record.Almanac.Year(times[start]);
            if (start > 0 && times[start] - times[start - 1] > Math.Max(span / Columns, 3 * 3600 * record.StepHours))
                points.Add((double.NaN, double.NaN));
            points.AddRange([(x, min), (x, max)]);
        }
        return new(
            $"{variable.Name}-series",
            $"{variable.Name} over time, with every extreme kept. Blanks are gaps.",
            new(inDays ? $"days since {record.Almanac.Format(first)}" : "year"),
            new(variable.Title),
            [Plots.Series(Mark.Line, null, points, 1)]
        );
    }

    private static Grid Monthly(Variable variable, int[] months)
    {
        Sample[] samples =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(month =>
                    Sample.FromValues(
                        Kernels.Pick(
                            variable.Data,
                            Kernels.IndicesWhere(months.Length, row => months[row] % 12 == month)
                        )
                    )
                ),
        ];
        object?[] Row(string name, Func<Sample, double> statistic) =>
            [name, .. samples.Select(sample => sample.Count > 0 ? statistic(sample) : (object?)null)];
        return new(
            new(
                "monthly",
                $"{variable.Label} by month",
                ["statistic", .. Almanac.Months],
                [
                    Row("mean", sample => sample.Mean),
                    Row("median", sample => sample.Quantile(0.5)),
                    Row("90 %", sample => sample.Quantile(0.9)),
                    Row("99 %", sample => sample.Quantile(0.99)),
                    Row("max", sample => sample.Max),
                ]
            )
        )
        {
            Path = $"tables/monthly-{Paths.Slug(variable.Name)}.csv",
        };
    }

    private static Grid Scatter(Variable height, Variable period)
    {
        double[] rows = Plots.Edges(height.Sample.Min, height.Sample.Max, 20),
            columns = Plots.Edges(period.Sample.Min, period.Sample.Max, 11);
        var counts = new int[rows.Length - 1, columns.Length - 1];
        static int Bin(double[] edges, double x) => Math.Clamp(Kernels.CountUpTo(edges, x) - 1, 0, edges.Length - 2);
        for (var row = 0; row < height.Data.Length; row++)
            if (!double.IsNaN(height.Data[row] + period.Data[row]))
                counts[Bin(rows, height.Data[row]), Bin(columns, period.Data[row])]++;
        static string Range(double[] edges, int i) => $"{Show.Number(edges[i])} to {Show.Number(edges[i + 1])}";
        var most = counts.Cast<int>().Max();
        return new(
            new(
                "scatter",
                $"Scatter table: the number of sea states by {height.Label}, down, and {period.Label}, across; each class includes its lower end",
                [
                    $"{height.Name} \\ {period.Name}",
                    .. Enumerable.Range(0, columns.Length - 1).Select(j => Range(columns, j)),
                ],
                [
                    .. Enumerable
                        .Range(0, rows.Length - 1)
                        .Select(i =>
                            (object?[])
                                [
                                    Range(rows, i),
                                    .. Enumerable.Range(0, columns.Length - 1).Select(j => (object?)counts[i, j]),
                                ]
                        ),
                ]
            )
        )
        {
            Path = "tables/scatter.csv",
            Shade = count => Math.Log(1 + count) / Math.Log(2 + most),
        };
    }
}
