using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean plugins</c>: describes what the plugins offer, or tests it against the laws.</summary>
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
        Description = "Run the law suite on the family or joint model NAME, or on all families.",
    };

    /// <summary>Something that <c>--test</c> can test.</summary>
    /// <param name="Name">The name by which it is asked for.</param>
    /// <param name="FindBrokenLaws">Runs its suite, and gives a sentence for each law that it breaks.</param>
    private sealed record LawSubject(string Name, Func<IReadOnlyList<string>> FindBrokenLaws);

    public override Command Define() =>
        new("plugins", "List the models, estimators, presets and contour methods, with their options.")
        {
            name,
            test,
            shared.Plugins,
        };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var wanted = parsed.GetValue(name);
        var catalog = shared.LoadCatalog(parsed);
        if (parsed.GetValue(test))
            return catalog.Bind(loaded => TestLaws(loaded, wanted, terminal.Out));
        return catalog.Bind(loaded => DescribeCatalog(loaded, wanted, terminal.Out));
    }

    /// <summary>What has a law suite. A joint model takes seconds to fit, so it is tested only by name.</summary>
    private static List<LawSubject> ListLawSubjects(Catalog catalog, bool withJointModels)
    {
        List<LawSubject> subjects = [];
        foreach (var model in catalog.Models)
        {
            if (model is FamilyModel { Family: var family })
                subjects.Add(new(family.Name, () => Laws.Check(family, catalog)));
            else if (withJointModels)
                subjects.Add(new(model.Name, () => JointLaws.Check(model, catalog)));
        }
        return subjects;
    }

    private static Fin<int> TestLaws(Catalog catalog, string? wanted, TextWriter output)
    {
        var subjects = ListLawSubjects(catalog, withJointModels: wanted is not null);
        if (FindUnknownName(wanted, [.. subjects.Select(subject => subject.Name)]) is { } problem)
            return problem;
        var chosen = subjects.Where(subject => wanted is null || subject.Name == wanted);
        return Runner.CatchCrash<int>(catalog, () => RunLawSuites(chosen, output));
    }

    private static int RunLawSuites(IEnumerable<LawSubject> subjects, TextWriter output)
    {
        var status = Terminal.Done;
        foreach (var subject in subjects)
        {
            var broken = subject.FindBrokenLaws();
            foreach (var sentence in broken)
                output.WriteLine(sentence);
            if (broken.Count == 0)
                output.WriteLine($"{subject.Name} obeys the laws.");
            else
                status = Terminal.Failed;
        }
        return status;
    }

    private static Fin<int> DescribeCatalog(Catalog catalog, string? wanted, TextWriter output)
    {
        var listing = new CatalogListing(catalog, wanted, output);
        if (FindUnknownName(wanted, listing.ListNames()) is { } problem)
            return problem;
        listing.Print();
        return Terminal.Done;
    }

    private static Problem? FindUnknownName(string? wanted, string[] names)
    {
        if (wanted is null || names.Contains(wanted))
            return null;
        return Problem.Input("unknown-name", $"unknown name {Show.Quote(wanted)}.", Show.Nearest(wanted, names));
    }
}
