namespace Metocean.Pipeline;

/// <summary>A plugin may add names but never take one over, or a pipeline would silently mean something else.</summary>
internal static class NameClashes
{
    public static IEnumerable<Problem> In(IReadOnlyList<Plugin> plugins)
    {
        var families = plugins
            .SelectMany(plugin => plugin.Parts.OfType<Family>().Select(family => (family.Name, Home: plugin)))
            .ToArray();
        var estimators = plugins.SelectMany(plugin => plugin.Parts.OfType<Estimator>()).ToArray();
        Dictionary<string, Plugin> owners = [];
        foreach (var plugin in plugins)
        {
            foreach (var name in plugin.Parts.SelectMany(part => Claims(part, plugin)))
            {
                if (!owners.TryAdd(name, plugin))
                    yield return Problem.Input(
                        "name-in-use",
                        $"the plugin {plugin.Name} offers {name}, but {owners[name].Name} already does.",
                        "Rename it, or load only one of them.",
                        plugin.Place
                    );
            }
            foreach (
                var family in plugin
                    .Parts.OfType<Family>()
                    .Where(family => !estimators.Any(e => e.Name == family.DefaultEstimator && Serves(e, family.Name)))
            )
                yield return Problem.Input(
                    "broken-plugin",
                    $"{family.Name} in the plugin {plugin.Name} has the default estimator '{family.DefaultEstimator}', which no plugin offers.",
                    "Export that estimator too.",
                    plugin.Place
                );
        }

        // A family's own plugin may offer a faster form of a general estimator.
        IEnumerable<string> Claims(object part, Plugin plugin) =>
            part switch
            {
                Family family => [$"the model '{family.Name}'"],
                Model model => [$"the model '{model.Name}'"],
                ContourMethod method => [$"the contour method '{method.Name}'"],
                Estimator estimator => families
                    .Where(family => Serves(estimator, family.Name))
                    .Where(family =>
                        estimator.Families.Count > 0
                        || !family
                            .Home.Parts.OfType<Estimator>()
                            .Any(own => own.Name == estimator.Name && own.Families.Contains(family.Name))
                    )
                    .Select(family => $"the estimator '{estimator.Name}' for {family.Name}")
                    .Distinct(),
                _ => [],
            };
    }

    private static bool Serves(Estimator estimator, string family) =>
        estimator.Families.Count == 0 || estimator.Families.Contains(family);
}
