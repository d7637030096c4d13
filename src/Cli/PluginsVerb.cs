using System.CommandLine;

namespace Metocean.Cli;

internal sealed class PluginsVerb : Verb
{
    private readonly PipelineArguments shared = new();
    private readonly Argument<string> name = new("NAME")
    {
        Description = "A model or contour method to describe, or a preset to print.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly System.CommandLine.Option<bool> test = new("--test")
    {
        Description = "Run the law suite on the family NAME, or on all families.",
    };

    public override Command Define() =>
        new("plugins", "List the models, estimators, presets and contour methods, with their options.")
        {
            name,
            test,
            shared.Plugins,
        };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        shared
            .Catalog(parsed)
            .Bind(catalog =>
            {
                var wanted = parsed.GetValue(name);
                Preset[] presets = [.. catalog.Models.SelectMany(model => model.Presets)];
                string[] names = parsed.GetValue(test)
                    ? [.. catalog.Families.Select(family => family.Name)]
                    :
                    [
                        .. catalog.Models.Select(model => model.Name),
                        .. catalog.ContourMethods.Select(method => method.Name),
                        .. presets.Select(preset => preset.Name),
                    ];
                if (wanted is not null && !names.Contains(wanted))
                    return Problem.Input(
                        "unknown-name",
                        $"unknown name {Show.Quote(wanted)}.",
                        Show.Nearest(wanted, names)
                    );
                if (parsed.GetValue(test))
                    return Runner.Guarded<int>(catalog, () => Test(catalog, wanted, terminal.Out));
                if (Array.Find(presets, preset => preset.Name == wanted) is { } chosen)
                    terminal.Out.Write(chosen.Yaml);
                else
                    List(catalog, presets, wanted, terminal.Out);
                return Terminal.Done;
            });

    private static int Test(Catalog catalog, string? wanted, TextWriter output)
    {
        var status = Terminal.Done;
        foreach (var family in catalog.Families.Where(family => wanted is null || family.Name == wanted))
        {
            var broken = Laws.Check(family, catalog);
            foreach (var line in broken.DefaultIfEmpty($"{family.Name} obeys the laws."))
                output.WriteLine(line);
            if (broken.Count > 0)
                status = Terminal.Failed;
        }
        return status;
    }

    private static void List(Catalog catalog, Preset[] presets, string? wanted, TextWriter output)
    {
        void Section<T>(
            string title,
            IEnumerable<T> items,
            Func<T, (string Name, string Summary, IEnumerable<string> Lines)> describe
        )
        {
            if (wanted is null)
                output.WriteLine($"{title}:");
            foreach (
                var (name, summary, lines) in items
                    .Select(describe)
                    .Where(each => wanted is null || each.Name == wanted)
            )
            {
                output.WriteLine($"  {name}: {summary}");
                foreach (var line in lines)
                    output.WriteLine($"      {line}");
            }
            if (wanted is null)
                output.WriteLine();
        }
        IEnumerable<string> Options(IEnumerable<OptionInfo> options) =>
            options.SelectMany(option =>
                (IEnumerable<string>)
                    [
                        $"{option.Name} ({option.Type.Description}{(option.IsRequired ? "; required" : option.Default is null ? "" : $"; default {option.Default}")}): {option.Summary}",
                        .. wanted is null ? [] : Options(option.Type.Inner).Select(line => "    " + line),
                    ]
            );

        Section("Models", catalog.Models, model =>
            (
                model.Name,
                model.Summary,
                model is FamilyModel { Family: var family }
                    ?
                    [
                        $"parameters: {Show.List(family.Parameters.Select(parameter => parameter.Name))}",
                        $"estimators: {Show.List(catalog.EstimatorsFor(family).Select(estimator => estimator.Name))}",
                        .. wanted is null
                            ? []
                            : Options(model.CreateType(catalog, new("model", OptionType.Text, "")).Inner.Skip(1)),
                    ]
                    : Options(model.Options(catalog))
            )
        );
        Section(
            "Estimators",
            catalog
                .Families.SelectMany(catalog.EstimatorsFor)
                .DistinctBy(estimator => (estimator.Name, estimator.Summary)),
            estimator => (estimator.Name, estimator.Summary, Options(estimator.Options))
        );
        Section("Presets", presets, preset => (preset.Name, preset.Summary, []));
        Section("Contour methods", catalog.ContourMethods, method =>
            (
                method.Name,
                method.Summary,
                Options(
                    wanted is null
                        ? method.Options
                        : ContourStage.Type(method, new("method", OptionType.Text, "")).Inner.Skip(1)
                )
            )
        );
        Section("Loaded", catalog.Plugins, plugin => (plugin.Name, plugin.Version, []));
    }
}
