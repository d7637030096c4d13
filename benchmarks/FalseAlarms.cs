using Metocean.Tests;

namespace Metocean.Benchmarks;

/// <summary>
/// How often the comparison with counting warns of a right model, on synthetic hourly records. The first argument is the
/// number of records, and any others choose cases by a part of their name.
/// </summary>
internal static class FalseAlarms
{
    private const int UsualRecords = 200;

    /// <summary>Whole fits take longer, so they get fewer records.</summary>
    private const int RecordsPerRefit = 10;

    private const string Truth =
        "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, "
        + "fixed: {hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.2, tz.c2: 6.2, tz.c3: 0.04, tz.c4: 0.2, tz.c5: 0.5}}";

    private static readonly Dictionary<string, string> Models = new()
    {
        ["hierarchical"] = "model: hierarchical, preset: omae2020-hs-tz",
        ["SPAR"] = "model: spar",
        ["conditional extremes"] = "model: conditional-extremes",
        ["composite"] = "model: composite",
    };

    private static readonly Case[] Cases =
    [
        new("2 variables, 1 year, 24 h", Variables: 2, Years: 1, MemoryHours: 24),
        new("2 variables, 1 year, 72 h", Variables: 2, Years: 1, MemoryHours: 72),
        new("2 variables, 10 years, 24 h", Variables: 2, Years: 10, MemoryHours: 24),
        new("3 variables, 1 year, 24 h", Variables: 3, Years: 1, MemoryHours: 24),
        new("5 variables, 1 year, 24 h", Variables: 5, Years: 1, MemoryHours: 24),
    ];

    /// <summary>Prints a row for each case.</summary>
    public static void Run(string[] arguments)
    {
        var records = arguments.Length > 0 ? int.Parse(arguments[0], provider: null) : UsualRecords;
        bool IsChosen(string name) =>
            arguments.Length < 2 || arguments[1..].Any(part => name.Contains(part, StringComparison.Ordinal));

        PrintRow($"share of {records} records with a warning", "true parameters", "fitted parameters");
        foreach (var each in Cases.Where(each => IsChosen(each.Name)))
        {
            var ofTrue = GaussianCounts.ShareWarned(each.Variables, each.Years, each.MemoryHours, records, false);
            var ofFitted = GaussianCounts.ShareWarned(each.Variables, each.Years, each.MemoryHours, records, true);
            PrintRow(each.Name, Show.Percent(ofTrue), Show.Percent(ofFitted));
        }

        var refits = records / RecordsPerRefit;
        PrintRow($"share of {refits} records of a hierarchical model", "1 year", "10 years");
        foreach (var (name, keys) in Models.Where(model => IsChosen(model.Key)))
            PrintRow(name, ShareWarned(keys, years: 1, refits), ShareWarned(keys, years: 10, refits));
    }

    /// <summary>Among the records that can be fitted, with their number.</summary>
    private static string ShareWarned(string keys, int years, int records)
    {
        string Pipeline(int seed) =>
            $"seed: {seed}\nload: {{simulate: {{from: {Truth}, years: {years}}}}}\n"
            + $"fit: {{f: {{variables: [hs, tz], {keys}}}}}";

        Study[] studies = [.. Enumerable.Range(1, records).SelectMany(seed => Analyse(Pipeline(seed)).ToSeq())];
        var warned = studies.Count(study => study.Fits[0].JointCounting.Counts.Any(count => count.Differs));
        return $"{warned} of {studies.Length}";
    }

    private sealed record Case(string Name, int Variables, int Years, double MemoryHours);
}
