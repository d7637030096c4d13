using System.Text;

namespace Metocean.Workflows;

/// <summary>Writes a first pipeline for a data file. Each analysis is tried on the record, so that what is written runs as it is.</summary>
internal static class StarterPipeline
{
    /// <summary>A shorter record has too few storms to fit their tail.</summary>
    private const double StormYears = 2.5;

    /// <summary>One entry under fit or contour, with its comment and the fit that it needs.</summary>
    private sealed record Entry(string Section, string Name, string Comment, string Yaml, string? Fit = null);

    /// <summary>The text of a pipeline to be stored at <paramref name="target"/>, with the warnings about its record.</summary>
    public static Fin<(string Text, IReadOnlyList<Notice> Warnings)> For(
        string data,
        string target,
        IReadOnlyList<string> set,
        Catalog catalog,
        Work work
    )
    {
        var relative = Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(target)) ?? ".", data)
            .Replace(Path.DirectorySeparatorChar, '/');
        var head =
            $"# Run it with: metocean run {Show.Plain(Path.GetFileName(target))}\nversion: 1\nname: {Quoted(Stem(data))}\n\n"
            + $"load:\n  path: {Quoted(relative.StartsWith("../../../", StringComparison.Ordinal) ? Path.GetFullPath(data) : relative)}\n";
        foreach (var assignment in set)
        {
            if (
                assignment.Split('=', 2) is not [['l', 'o', 'a', 'd', '.', .. var key], var value]
                || key.Contains('.')
                || key is "path" or "variables"
            )
                return Problem.Input(
                    "bad-usage",
                    $"init cannot set {Show.Quote(assignment)}.",
                    "It takes keys that help to read the file, as in --set load.years=54."
                );
            head += $"  {key}: {value}\n";
        }
        Fin<Plan> Bind(string text) => Yaml.Parse(text, target).Bind(settings => PipelineFile.Bind(settings, catalog));
        Fin<Study> Read(string text) => Bind(text).Bind(plan => LoadStage.Run(plan, work)).Bind(PreprocessStage.Run);

        if (
            Bind(head + "  variables: {hs: 1}")
                .Bind(plan => FileSource.Survey(data, plan["load"]))
                .Failed(out var columns, out var error)
        )
            return error;
        var found = Recognised(columns);
        if (!found.Any(each => each.Usual.Quantity is Quantity.WaveHeight or Quantity.WindSpeed))
        {
            return Problem.Input(
                "no-variables",
                $"no wave height or wind speed was recognised among the columns ({Show.List(columns.Select(column => Show.Quote(column.Heading)).Take(30))}).",
                "Head the column Hs or wind speed, or write the pipeline by hand, naming the column by its position.",
                new(data)
            );
        }
        string Loading() =>
            head
            + "  variables:\n"
            + string.Concat(
                found.Select(each =>
                    $"    {each.Usual.Name}: {{ column: {each.Column}, unit: {each.Usual.Unit} }}{each.Remark}\n"
                )
            );
        if (
            Bind(Loading())
                .Bind(plan => new FileSource().Read(plan["load"]["path"], plan["load"], work))
                .Failed(out var raw, out error)
        )
            return error;
        found.RemoveAll(each =>
            found.Count > 1
            && Kernels.CountValid(raw.Variables.First(variable => variable.Name == each.Usual.Name).Data) == 0
        );
        var start = Loading();
        if (
            Bind(start)
                .Bind(plan => LoadStage.Run(plan, work))
                .Map(loaded => start += Cleaning(loaded))
                .Bind(Read)
                .Failed(out var study, out error)
        )
            return Problem.In(error)[0].Key == "no-times"
                ? Problem.Input(
                    "no-times",
                    "no times were found in the record.",
                    "Add --set load.years=N or --set load.state-duration=1h.",
                    new(data)
                )
                : error;

        List<Entry> entries = [];
        List<Notice> warnings = [.. study.Warnings];
        foreach (
            var entry in Entries(study.Record)
                .Where(entry => entry.Fit is null || entries.Any(kept => kept.Name == entry.Fit))
        )
        {
            var trial = Bind(
                start + Sections([.. entries.Where(kept => kept.Section == "fit" && kept.Name == entry.Fit), entry])
            );
            var tried = Runner.Analyse(
                trial.Map(plan =>
                    study with
                    {
                        Plan = plan with { Settings = plan.Settings.Without("preprocess") },
                        Warnings = [],
                    }
                )
            );
            if (!tried.Bind(Usable).Failed(out _, out error))
                entries.Add(entry);
            else
                warnings.Add(new("left-out", $"the pipeline leaves out {Problem.In(error)[0].Message}"));
        }
        return entries.Count == 0 && error is not null
            ? error
            : (
                start
                    + Sections(entries)
                    + "\nassess:\n  return-periods: [1, 10, 50] # years\n  bootstrap: { samples: 200 } # 95 % intervals\n",
                warnings
            );
    }

    /// <summary>A file's name without its endings, such as .txt.gz.</summary>
    public static string Stem(string path) =>
        Path.GetFileNameWithoutExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .Replace("*", "", StringComparison.Ordinal)
            is { Length: > 0 } stem
            ? stem
            : "site";

    /// <summary>An analysis that runs, but to values that nobody should design to, is no start for a design basis.</summary>
    private static Fin<Study> Usable(Study study) =>
        study.Warnings.FirstOrDefault(warning => warning.Code is "not-converged" or "implausible-extrapolation")
            is { } doubt
            ? Problem.Analysis(doubt.Code, doubt.Message, "")
            : study;

    private static List<(KnownQuantity Usual, string Column, string Remark)> Recognised(
        IReadOnlyList<Column> columns
    ) =>
        [
            .. from usual in Quantities.Known
            let index = columns.ToList().FindIndex(column => column.HasNumbers && column.Quantity == usual.Quantity)
            where index >= 0 && usual.Quantity != Quantity.WindDirection
            let name = Headings.Name(columns[index].Heading)
            let isUnique = columns.Count(column =>
                column.Names.Any(each => Quantities.Letters(each) == Quantities.Letters(name))
            ) == 1
            let stated = Units.StandardName(columns[index].Unit)
            select (
                usual,
                isUnique ? Quoted(name) : $"{index + 1}",
                stated is null ? " # the file states no unit: check it"
                : stated == usual.Unit ? ""
                : $" # converted from {stated}"
            ),
        ];

    private static string Cleaning(Study loaded)
    {
        string[] steps =
        [
            .. from variable in loaded.Record.Variables
            let codes = ValueScreening.LeftoverCodes(variable)
            where codes.Length > 0
            select $"missing: {{ {variable.Name}: [{Show.List(codes.Select(Show.Exact))}] }} # codes that stand far from the other values",
            .. loaded.Record is { Times: not null, HasGivenLength: false }
            && TimeScreening.ChangingStep(TimeScreening.Aligned(loaded.Data).Record) is { Longest: var step }
                ? [$"resample: {step / 60}min # the step changes within the record"]
                : Array.Empty<string>(),
        ];
        return steps.Length == 0 ? "" : "\npreprocess:\n" + string.Concat(steps.Select(step => $"  - {step}\n"));
    }

    private static IEnumerable<Entry> Entries(SeaRecord record)
    {
        var (hs, wind) = (record.FindVariable(Quantity.WaveHeight), record.FindVariable(Quantity.WindSpeed));
        var period = record.Variables.FirstOrDefault(variable => variable.Quantity.IsPeriod());
        var main = (hs ?? wind ?? record.Variables[0]).Name;
        yield return new(
            "fit",
            "tail",
            "All sea states, weighted towards the highest.",
            $"{{ model: exponentiated-weibull, variable: {main} }}"
        );
        if (record.Years >= StormYears)
            yield return new(
                "fit",
                "storms",
                "The peaks of separate storms, as a second opinion.",
                $"{{ model: generalized-pareto, variable: {main}, sample: {{ peaks: {{ threshold: auto }} }} }}"
            );
        if (hs is not null && period is not null)
        {
            // The preset's half-metre intervals are too few where the sea is always low.
            var intervals = hs.Sample.Quantile(0.99) is < 2 and var high
                ? $", intervals: {{ width: {Show.Number(high / 8, 1)} }}"
                : "";
            yield return new(
                "fit",
                "sea-state",
                "Wave height and period together.",
                $"{{ model: hierarchical, variables: [hs, {period.Name}], preset: omae2020-hs-tz{intervals} }}"
            );
            yield return new(
                "contour",
                "storms",
                "The recommended contour: it counts storms, and needs no joint model.",
                $"{{ variables: [hs, {period.Name}], method: direct-iform, return-periods: [1, 50] }}"
            );
            yield return new(
                "contour",
                "sea-state",
                "Counts sea states, and is conservative by design.",
                "{ fit: sea-state, method: highest-density, return-periods: [1, 50] }",
                "sea-state"
            );
        }
        if (hs is not null && wind is not null)
        {
            yield return new(
                "fit",
                "wind-wave",
                "Wind speed and wave height together.",
                "{ model: hierarchical, variables: [v, hs], preset: omae2020-v-hs }"
            );
            yield return new(
                "contour",
                "wind-wave",
                "The contour that IEC 61400-3-1 uses.",
                "{ fit: wind-wave, method: iform, return-periods: [1, 50] }",
                "wind-wave"
            );
        }
    }

    private static string Sections(IEnumerable<Entry> entries) =>
        entries
            .GroupBy(entry => entry.Section)
            .Aggregate(new StringBuilder(), (text, section) =>
                text.Append('\n')
                    .Append(section.Key)
                    .Append(":\n")
                    .AppendJoin("", section.Select(entry => $"  # {entry.Comment}\n  {entry.Name}: {entry.Yaml}\n"))
            )
            .ToString();

    private static string Quoted(string text) =>
        text is [var first, .., not ' ']
        && char.IsAsciiLetter(first)
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is ' ' or '-' or '_' or '.' or '/')
        && text.ToLowerInvariant() is not "null"
            ? text
            : $"'{Show.Plain(text).Replace("'", "''", StringComparison.Ordinal)}'";
}
