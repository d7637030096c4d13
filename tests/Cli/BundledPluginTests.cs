namespace Metocean.Tests;

/// <summary>Our own plugins skip the container and its checks at start-up, so these tests make them.</summary>
public class BundledPluginTests : InFolder
{
    private const string Load = "load: {path: site.csv, variables: {hs: {}}}\n";

    [Fact]
    public void Each_has_the_sound_parts_that_the_container_would_give_it()
    {
        var plugins = Catalog.Load().Value().Plugins;
        static IEnumerable<string> TypesOf(Plugin plugin) =>
            plugin.Parts.Select(part => part.GetType().FullName).Order();
        Assert.All(plugins, plugin =>
            Assert.Equal(TypesOf(PluginComposer.Compose(plugin.Assembly, null).Value()), TypesOf(plugin))
        );
        Assert.Empty(NameClashes.FindAmong(plugins));
    }

    [Fact]
    public void One_that_may_be_skipped_lists_all_that_it_offers_and_serves_no_other()
    {
        var skippable = PluginLoader.FindBundled().Where(plugin => plugin.NamedBy.Length > 0).ToArray();
        Assert.Equal(4, skippable.Length);
        foreach (var plugin in skippable)
        {
            var names = plugin.Compose().Value().Parts.SelectMany(NamesThatNeed);
            Assert.Equal(plugin.NamedBy.Order(), names.Distinct().Order());
        }
    }

    [Fact]
    public void A_pipeline_composes_only_those_that_it_names_but_records_all()
    {
        var plan = PipelineFile.Read(Write("a.yaml", Load + "fit: {f: {model: ochi, variable: hs}}"), [], []).Value();
        var models = plan.Catalog.Models.Select(model => model.Name).ToArray();
        Assert.Contains("ochi", models);
        Assert.DoesNotContain("spar", models);
        Assert.Equal(
            Catalog.Load().Value().Plugins.Select(plugin => plugin.Name),
            plan.Catalog.Plugins.Select(plugin => plugin.Name)
        );
    }

    [Fact]
    public void A_misspelt_name_is_compared_with_those_of_all()
    {
        var problems = PipelineFile
            .Read(Write("a.yaml", Load + "fit: {f: {model: gumbl, variable: hs}}"), [], [])
            .Problems();
        Assert.Contains("gumbel", Assert.Single(problems).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Beside_another_authors_plugin_all_are_composed_and_checked()
    {
        var own = PluginLoader.FindBundled();
        Assert.All(own, plugin => Assert.True(plugin.IsOwn));
        var foreign = new BundledPlugin(typeof(Assert).Assembly);
        var pipeline = Yaml.Parse(Load, "a.yaml").Value();

        var catalog = CatalogLoader.FromBundled([.. own, foreign], pipeline).Value();
        Assert.Contains(catalog.Models, model => model.Name == "spar");
        var twice = CatalogLoader.FromBundled([.. own, own[^1], foreign], pipeline);
        Assert.Equal("name-in-use", twice.Problems()[0].Key);
    }

    private static IEnumerable<string> NamesThatNeed(object part) =>
        part switch
        {
            Family family => [family.Name],
            Model model => [model.Name],
            ContourMethod method => [method.Name],
            Estimator { IsGeneral: false } estimator => estimator.Families,
            _ => [$"{part}, which any pipeline may need"],
        };
}
