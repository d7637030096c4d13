namespace Metocean.Pipeline;

/// <summary>A plugin may add names but never take one over, or a pipeline would silently mean something else.</summary>
internal static class NameClashes
{
    /// <summary>The names that two plugins offer, and the default estimators that none does.</summary>
    public static IEnumerable<Problem> FindAmong(IReadOnlyList<Plugin> plugins)
    {
        Estimator[] estimators = [.. plugins.SelectMany(plugin => plugin.Parts.OfType<Estimator>())];
        Dictionary<string, Plugin> owners = [];
        foreach (var plugin in plugins)
        {
            foreach (var claim in plugin.Parts.SelectMany(part => ClaimsOf(part, plugins)))
            {
                if (!owners.TryAdd(claim, plugin))
                    yield return NameInUse(plugin, claim, owners[claim]);
            }
            foreach (var family in plugin.Parts.OfType<Family>())
            {
                if (!estimators.Any(each => each.Name == family.DefaultEstimator && each.Serves(family)))
                    yield return NoDefaultEstimator(plugin, family);
            }
        }
    }

    /// <summary>The names that an exported part takes, in the words of a message.</summary>
    private static IEnumerable<string> ClaimsOf(object part, IReadOnlyList<Plugin> plugins) =>
        part switch
        {
            Family family => [$"the model '{family.Name}'"],
            Model model => [$"the model '{model.Name}'"],
            ContourMethod method => [$"the contour method '{method.Name}'"],
            ShortTermDistribution { Measure: WaveMeasure.Height } heights => [$"the wave heights '{heights.Name}'"],
            ShortTermDistribution crests => [$"the crests '{crests.Name}'"],
            Estimator estimator => ClaimsOfEstimator(estimator, plugins).Distinct(),
            _ => [],
        };

    private static IEnumerable<string> ClaimsOfEstimator(Estimator estimator, IReadOnlyList<Plugin> plugins) =>
        from home in plugins
        from family in home.Parts.OfType<Family>()
        where estimator.Serves(family) && !HasOwnForm(home, family, estimator)
        select $"the estimator '{estimator.Name}' for {family.Name}";

    /// <summary>A family's own plugin may offer a faster form of a general estimator.</summary>
    private static bool HasOwnForm(Plugin home, Family family, Estimator estimator)
    {
        var ownEstimators = home.Parts.OfType<Estimator>().Where(own => own.Families.Contains(family.Name));
        return estimator.IsGeneral && ownEstimators.Any(own => own.Name == estimator.Name);
    }

    private static Problem NameInUse(Plugin plugin, string claim, Plugin owner) =>
        Problem.Input(
            "name-in-use",
            $"the plugin {plugin.Name} offers {claim}, but {owner.Name} already does.",
            "Rename it, or load only one of them.",
            plugin.Place
        );

    private static Problem NoDefaultEstimator(Plugin plugin, Family family) =>
        Problem.Input(
            "broken-plugin",
            $"{family.Name} in the plugin {plugin.Name} has the default estimator '{family.DefaultEstimator}', "
                + "which no plugin offers.",
            "Export that estimator too.",
            plugin.Place
        );
}
