namespace Metocean.Benchmarks;

/// <summary>A measured cost with the limit that the project aims at.</summary>
internal sealed record Target(string Work, double Measured, double Limit)
{
    /// <summary>True if more is better.</summary>
    public bool IsLowerLimit { get; init; }

    private bool IsMet => IsLowerLimit ? Measured >= Limit : Measured <= Limit;

    /// <summary>Prints some targets, and whether each is met.</summary>
    public static void PrintTable(IEnumerable<Target> targets)
    {
        Console.WriteLine();
        PrintRow("work", "measured", "target", "");
        foreach (var target in targets)
        {
            var limit = $"{(target.IsLowerLimit ? "at least" : "at most")} {Show.Number(target.Limit)}";
            PrintRow(target.Work, Show.Number(target.Measured, 3), limit, target.IsMet ? "met" : "missed");
        }
    }
}

/// <summary>Every target of speed and memory, from one run.</summary>
internal static class Targets
{
    /// <summary>The arguments are an installed current tool, and one of release 0.1.0. Both are optional.</summary>
    public static void Run(string[] arguments)
    {
        using var tool = new Installed([.. arguments.Take(1)]);
        Target[] targets =
        [
            .. FirstRun.Measure(tool, [.. arguments.Skip(1)]),
            .. Speed.Measure(tool),
            .. GridTimes.Measure(tool, GridTimes.UsualPoints),
            .. Scaling.Measure(tool),
        ];
        Target.PrintTable(targets);
    }
}
