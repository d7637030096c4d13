namespace Metocean.Cli;

/// <summary>Prints what the plugins offer: all of it in brief, or one thing with all its options.</summary>
/// <param name="catalog">The plugins.</param>
/// <param name="wanted">The name of the one thing; null for all.</param>
/// <param name="output">Takes the lines.</param>
internal sealed class CatalogListing(Catalog catalog, string? wanted, TextWriter output)
{
    private readonly Preset[] presets = [.. catalog.Models.SelectMany(model => model.Presets)];

    /// <summary>One thing in the listing, with the lines that stand below its name.</summary>
    private sealed record Entry(string Name, string Summary, IEnumerable<string> Details);

    private bool IsBrief => wanted is null;

    /// <summary>The names that can be asked for.</summary>
    public string[] ListNames() =>
        [
            .. catalog.Models.Select(model => model.Name),
            .. catalog.ContourMethods.Select(method => method.Name),
            .. catalog.ShortTermDistributions.Select(each => each.Name).Distinct(),
            .. presets.Select(preset => preset.Name),
        ];

    /// <summary>Prints the listing or, if a preset is wanted, its YAML.</summary>
    public void Print()
    {
        if (Array.Find(presets, preset => preset.Name == wanted) is { } chosen)
        {
            output.Write(chosen.Yaml);
            return;
        }

        var estimators = catalog.Families.SelectMany(catalog.EstimatorsFor);
        var distinctEstimators = estimators.DistinctBy(estimator => (estimator.Name, estimator.Summary));
        PrintSection("Models", catalog.Models.Select(DescribeModel));
        PrintSection("Estimators", distinctEstimators.Select(DescribeEstimator));
        PrintSection("Presets", presets.Select(preset => new Entry(preset.Name, preset.Summary, [])));
        PrintSection("Contour methods", catalog.ContourMethods.Select(DescribeContourMethod));
        PrintSection("Single waves", catalog.ShortTermDistributions.Select(DescribeShortTerm));
        PrintSection("Loaded", catalog.Plugins.Select(plugin => new Entry(plugin.Name, plugin.Version, [])));
    }

    private void PrintSection(string title, IEnumerable<Entry> entries)
    {
        if (IsBrief)
            output.WriteLine($"{title}:");
        foreach (var entry in entries.Where(entry => IsBrief || entry.Name == wanted))
        {
            output.WriteLine($"  {entry.Name}: {entry.Summary}");
            foreach (var line in entry.Details)
                output.WriteLine($"      {line}");
        }
        if (IsBrief)
            output.WriteLine();
    }

    private static Entry DescribeShortTerm(ShortTermDistribution distribution)
    {
        var key = distribution.Measure == WaveMeasure.Height ? "heights" : "crests";
        return new(distribution.Name, distribution.Summary, [$"for design.{key}"]);
    }

    private Entry DescribeModel(Model model)
    {
        var details = model is FamilyModel family ? DescribeFamily(family) : DescribeOptions(model.Options(catalog));
        return new(model.Name, model.Summary, details);
    }

    private List<string> DescribeFamily(FamilyModel model)
    {
        var parameters = model.Family.Parameters.Select(parameter => parameter.Name);
        var estimators = catalog.EstimatorsFor(model.Family).Select(estimator => estimator.Name);
        List<string> lines = [$"parameters: {Show.List(parameters)}", $"estimators: {Show.List(estimators)}"];
        if (!IsBrief)
        {
            if (model.Family.Formula is { } formula)
                lines.Insert(0, $"formula: {formula}");
            var type = model.CreateType(catalog, FitKeys.Model.Describe(OptionType.Text, ""));
            lines.AddRange(DescribeOptions(OptionsAfterSelector(type)));
        }
        return lines;
    }

    private Entry DescribeEstimator(Estimator estimator) =>
        new(estimator.Name, estimator.Summary, DescribeOptions(estimator.Options));

    private Entry DescribeContourMethod(ContourMethod method)
    {
        if (IsBrief)
            return new(method.Name, method.Summary, DescribeOptions(method.Options));
        var type = ContourStage.CreateType(method, ContourKeys.Method.Describe(OptionType.Text, ""));
        return new(method.Name, method.Summary, DescribeOptions(OptionsAfterSelector(type)));
    }

    /// <summary>The keys of a fit or contour without the first, which only selects its model or method.</summary>
    private static IEnumerable<OptionInfo> OptionsAfterSelector(OptionType type) => type.InnerOptions.Skip(1);

    /// <summary>A line for each option and, unless the listing is brief, indented ones for those within it.</summary>
    private IEnumerable<string> DescribeOptions(IEnumerable<OptionInfo> options)
    {
        foreach (var option in options)
        {
            yield return $"{option.Name} ({option.Type.Description}{DescribeDefault(option)}): {option.Summary}";
            if (IsBrief)
                continue;
            foreach (var line in DescribeOptions(option.Type.InnerOptions))
                yield return "    " + line;
        }
    }

    private static string DescribeDefault(OptionInfo option)
    {
        if (option.IsRequired)
            return "; required";
        return option.Default is null ? "" : $"; default {option.Default}";
    }
}
