using System.Collections;

namespace Metocean.Tests;

public class ResultsTests : InFolder
{
    private const string WithoutMargin = """
        using System.Composition;
        using LanguageExt;
        using Metocean.Pipeline;

        [Export(typeof(Model))]
        public class Bare() : Model("bare", "A model without a margin.")
        {
            public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => [FitKeys.Variable];

            public override Fin<FittedModel> Fit(FitRequest request) => new FittedBare();
        }

        public class FittedBare : FittedModel
        {
            public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [new("one", 1)];

            public override int SampleSize => 1;
        }
        """;

    [Theory]
    [InlineData("iform")]
    [InlineData("direct-sampling")]
    [InlineData("highest-density")]
    public void Writing_into_the_points_of_a_contour_changes_nothing(string method)
    {
        var results = ResultsWithContour(method);
        var contour = results.Contours["c"][50];
        var json = results.ToJson();
        var points = CopyPoints(contour);
        var depth = contour.Depth([2, 6]);

        contour.Parts[0][0][0] = 99;
        foreach (var point in contour.Parts.SelectMany(part => part))
            Array.Fill(point, -1);

        Assert.Equal(json, results.ToJson());
        Assert.Equal(depth, contour.Depth([2, 6]));
        Assert.Equal(points, CopyPoints(contour));
        Assert.Equal(points, CopyPoints(results.Contours["c"][50]));
    }

    [Fact]
    public void No_collection_of_the_results_can_be_cast_to_a_writable_one()
    {
        var results = ResultsWithContour("iform");
        var fit = results.Fits["f"];
        var contour = results.Contours["c"][50];

        AssertReadOnly(results.Fits);
        AssertReadOnly(results.Warnings);
        AssertReadOnly(results.Contours);
        AssertReadOnly(results.Contours["c"]);
        AssertReadOnly(fit.Parameters);
        AssertReadOnly(fit.ReturnValues);
        AssertReadOnly(fit.Warnings);
        AssertReadOnly(contour.Parts);
        AssertReadOnly(contour.Parts[0]);
        AssertReadOnly(contour.Warnings);
        AssertReadOnly(contour.Details);
    }

    [Fact]
    public void A_fit_without_a_margin_gets_a_warning_that_says_what_it_lacks()
    {
        Write("plugin/Bare.dll", Compiler.Build("Bare", WithoutMargin));
        const string Fits = "fit: {bare: {model: bare, variable: hs}, usual: {model: weibull, variable: hs}}";
        var pipeline = Write("site.yaml", "plugins: plugin\n" + Sites.Simulated(1) + Fits);

        var results = Analysis.Run(pipeline).Value();

        var warning = Assert.Single(results.Warnings, warning => warning.Code == "no-margin");
        Assert.StartsWith("fit 'bare': ", warning.Message, StringComparison.Ordinal);
        Assert.Contains("no return values, assessment or rank", warning.Message, StringComparison.Ordinal);
        Assert.Contains("FittedModel.Margin", warning.Message, StringComparison.Ordinal);
        Assert.Empty(results.Fits["bare"].ReturnValues);
    }

    [Fact]
    public void A_model_that_lacks_a_margin_by_design_gets_no_warning()
    {
        var study = Run(Sites.Simulated(1) + "fit: {f: {model: weibull, variable: hs}}");
        var fit = study.Fits[0];
        var bare = new FitOutcome(fit.Model, fit.Request, new MarginlessByDesign());

        var assessed = AssessStage.Run(study with { Fits = [bare] }).Value();

        Assert.DoesNotContain("no-margin", assessed.Codes());
    }

    private static Results ResultsWithContour(string method) =>
        new(Run(Sites.Simulated(2) + $"fit: {{f: {Sites.SeaState}}}\ncontour: {{c: {{fit: f, method: {method}}}}}"));

    private static double[] CopyPoints(Contour contour) =>
        [.. contour.Parts.SelectMany(part => part).SelectMany(point => point)];

    private static void AssertReadOnly<T>(IEnumerable<T> collection)
    {
        Assert.False(collection is Array);
        Assert.False(collection is ICollection<T> { IsReadOnly: false });
        Assert.False(collection is IList { IsReadOnly: false });
    }

    private sealed class MarginlessByDesign : FittedModel
    {
        public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [];

        public override int SampleSize => 0;

        internal override bool LacksMarginByDesign => true;
    }
}
