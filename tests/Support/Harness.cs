using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using LanguageExt;
using Metocean.Cli;

namespace Metocean.Tests;

/// <summary>What the tests share: running the tool, finding files and comparing numbers.</summary>
internal static class Harness
{
    private static readonly ConcurrentDictionary<string, Lazy<Study>> Examples = new();

    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string DataFolder { get; } =
        Path.GetFullPath(
            Environment.GetEnvironmentVariable("METOCEAN_DATA") is { Length: > 0 } set ? set : "../shared/data",
            Root
        );

    /// <summary>Why tests on real records are skipped; null if they run. In CI they run, and fail, without the data.</summary>
    public static string NoData =>
        Directory.Exists(DataFolder) || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : "The real records are absent. Set METOCEAN_DATA to their folder; docs/development.md lists them.";

    public static Catalog Bundled => Catalog.Load().Value();

    [ModuleInitializer]
    internal static void Start()
    {
        Environment.SetEnvironmentVariable("METOCEAN_DATA", DataFolder);
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
    }

    public static T Value<T>(this Fin<T> result) =>
        result.Failed(out var value, out var error)
            ? throw new InvalidOperationException(string.Join('\n', Problem.In(error).Select(p => $"{p}\n{p.Trace}")))
            : value;

    public static IReadOnlyList<Problem> Problems<T>(this Fin<T> result) =>
        result.Failed(out _, out var error) ? Problem.In(error) : [];

    public static Fin<Plan> Bind(string yaml) =>
        Yaml.Parse(yaml, "site.yaml").Bind(settings => PipelineFile.Bind(settings, Bundled));

    public static Fin<Study> Try(string yaml, int threads = 2) =>
        Bind(yaml).Bind(plan => Runner.Run(plan, new Work(0, threads)));

    public static Study Run(string yaml) => Try(yaml).Value();

    /// <summary>A pipeline in pipelines/, run once for all tests.</summary>
    public static Study Example(string name) =>
        Examples
            .GetOrAdd(name, _ =>
                new(() =>
                    PipelineFile
                        .Read(Path.Combine(Root, "pipelines", name + ".yaml"), [], [])
                        .Bind(plan => Runner.Run(plan, new Work(0, 2)))
                        .Value()
                )
            )
            .Value;

    /// <summary>Runs the stages after load on hourly values in memory. <paramref name="rest"/> is the pipeline below its load section.</summary>
    public static Fin<Study> TryOn(string rest, params (string Name, double[] Values)[] columns) =>
        Bind(
                $"load: {{path: memory, variables: {{{string.Join(", ", columns.Select(column => column.Name + ": {}"))}}}}}\n{rest}"
            )
            .Bind(plan =>
                Runner.Analyse(
                    LoadStage
                        .ShapeRecord(
                            new(
                                [
                                    .. columns.Select(column => new Variable(
                                        column.Name,
                                        "",
                                        Quantities.Recognise(column.Name),
                                        column.Values
                                    )),
                                ],
                                [
                                    .. Enumerable
                                        .Range(0, columns[0].Values.Length)
                                        .Select(hour => Almanac.Gregorian.StartOfDay(2000, 1, 1) + 3600L * hour),
                                ],
                                Almanac.Gregorian
                            ),
                            plan.Load,
                            plan.Load["path"],
                            null
                        )
                        .Map(data => new Study(plan, new Work(1, 2), data, null))
                )
            );

    public static Study RunOn(string rest, params (string Name, double[] Values)[] columns) =>
        TryOn(rest, columns).Value();

    /// <summary>Fits the variable x. <paramref name="fit"/> is the inside of the fit's braces.</summary>
    public static FitOutcome FitTo(double[] values, string fit) =>
        RunOn($"fit: {{f: {{variable: x, {fit}}}}}", ("x", values)).Fits[0];

    public static double[] Draw(string family, double[] parameters, int count, int seed)
    {
        var (distribution, draws) = (Bundled.FamilyNamed(family).Create(parameters), new RandomDraws(seed));
        return Kernels.Generate(count, _ => distribution.UpperQuantile(draws.Uniform()));
    }

    public static FitOutcome Named(this Study study, string fit) => study.Fits.Single(each => each.Name == fit);

    public static double Parameter(this FitOutcome fit, string name) =>
        fit.Fitted.Parameters.Single(parameter => parameter.Key == name).Value;

    public static double[] Values(this FitOutcome fit) =>
        [.. fit.Fitted.Parameters.Select(parameter => parameter.Value)];

    public static double At(this FitOutcome fit, double years) =>
        fit.ReturnValues.Single(value => value.Years == years).Value;

    public static ContourOutcome Curve(this Study study, string contour, double years) =>
        study.Contours.Single(set => set.Name == contour).Curves.Single(curve => curve.Years == years);

    public static double Max(this ContourOutcome curve, int variable) =>
        curve.Contour.Points.Max(point => point[variable]);

    public static string[] Codes(this Study study) => [.. study.Warnings.Select(warning => warning.Code)];

    public static JsonNode ReadJson(string path) => JsonNode.Parse(File.ReadAllText(path));

    public static (int Status, string Out, string Error) Tool(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        return (CommandLine.Run(arguments, new Terminal(output, error)), output.ToString(), error.ToString());
    }

    public static void Near(double expected, double actual, double relative = 1e-3) =>
        Assert.True(
            Math.Abs(actual - expected) <= relative * Math.Abs(expected),
            $"Expected {expected} within {relative:P4}, but got {actual}."
        );

    public static void Near(double[] expected, double[] actual, double relative = 1e-3)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (var i = 0; i < expected.Length; i++)
            Near(expected[i], actual[i], relative);
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Metocean.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

/// <summary>A test that needs the real records.</summary>
public sealed class DataFactAttribute : FactAttribute
{
    public DataFactAttribute() => Skip = NoData;
}

public sealed class DataTheoryAttribute : TheoryAttribute
{
    public DataTheoryAttribute() => Skip = NoData;
}
