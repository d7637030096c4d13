using System.Reflection;

namespace Metocean.Tests;

/// <summary>Code that sees only the public API reads the times of a record, and builds requests.</summary>
public class ThirdPartyRequestTests : ThroughTheTool
{
    private const string Source = """
        using System.Composition;
        using LanguageExt;
        using Metocean.Pipeline;

        [Export(typeof(Model))]
        public sealed class Clock() : Model("clock", "Reports the times that it sees.")
        {
            public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => [FitKeys.Variable];

            public override Fin<FittedModel> Fit(FitRequest request) => new Seen(request);

            private sealed class Seen(FitRequest request) : FittedModel
            {
                public override int SampleSize => request.Record.Rows;

                public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
                [
                    new("seconds", request.Record.TimesInSeconds[^1] - request.Record.TimesInSeconds[0]),
                    new("year", request.Record.DateOf(SampleSize - 1).Value.Year),
                    new("month", request.Record.DateOf(SampleSize - 1).Value.Month),
                    new("day", request.Record.DateOf(SampleSize - 1).Value.Day),
                    new("longest", request.ReturnPeriods.Max()),
                ];
            }
        }

        public sealed class ByQuantile() : Estimator("by-quantile", "Takes a quantile for mu.", "normal")
        {
            private static readonly OptionKey<double> At =
                OptionKey.WithDefault("at", OptionTypes.Probability, "0.5", "");

            public override IReadOnlyList<OptionInfo> Options => [At];

            public override Fin<Estimate> Fit(EstimateRequest request) =>
                new Estimate([request.Sample.Quantile(request.Options.Get(At)), request.Fixed[1] ?? 1]);
        }

        public static class UnitTests
        {
            private static readonly Catalog Plugins = Catalog.Load().ThrowIfFail();

            private static readonly SeaRecord Record = SeaRecord.Create(
                [Variable.FromValues("hs", "m", [1, 2, 3, 4, 5]), Variable.FromValues("tz", "s", [5, 7, 6, 9, 8])],
                new DateTime(2024, 2, 27),
                TimeSpan.FromHours(12)
            );

            public static double[] FitClock()
            {
                var request = FitRequest.Create(new Clock(), Record, "{variable: hs}", Plugins, [1, 25]);
                return [.. request.Bind(new Clock().Fit).ThrowIfFail().Parameters.Select(each => each.Value)];
            }

            public static Fin<Estimate> EstimateWith(string settings)
            {
                var normal = Plugins.Families.Single(family => family.Name == "normal");
                var sample = Record["hs"].Sample;
                var request = EstimateRequest.Create(new ByQuantile(), normal, sample, settings, [null, 7]);
                return request.Bind(new ByQuantile().Fit);
            }

            public static Contour[] DrawIform(FittedModel fit)
            {
                var iform = Plugins.ContourMethods.Single(method => method.Name == "iform");
                return ContourRequest.Create(iform, Record, fit, [10]).Bind(iform.Draw).ThrowIfFail();
            }
        }
        """;

    private static readonly byte[] Image = Compiler.Build("ThirdParty", Source);
    private static readonly Type UnitTests = Assembly.Load(Image).GetType("UnitTests");

    [Fact]
    public void A_plugin_sees_the_times_of_a_file()
    {
        Write("plugins/ThirdParty.dll", Image);
        Write("site.csv", "time,hs\n2023-12-31 22:00,1\n2023-12-31 23:00,2\n2024-01-01 00:00,3\n2024-01-01 02:00,2\n");
        var results = ResultsOf(
            "plugins: plugins\nload: {path: site.csv, variables: {hs: {}}}\nfit: {f: {model: clock, variable: hs}}"
        );
        var seen = results["fits"]["f"]["parameters"].AsObject().Select(each => Number(each.Value));
        Assert.Equal([4 * 3600, 2024, 1, 1, 50], seen);
    }

    [Fact]
    public void A_fit_request_brings_its_record_and_return_periods() =>
        Assert.Equal([48 * 3600, 2024, 2, 29, 25], Call<double[]>("FitClock"));

    [Fact]
    public void An_estimate_request_fills_in_defaults_and_checks_settings()
    {
        LanguageExt.Fin<Estimate> EstimateWith(string settings) =>
            Call<LanguageExt.Fin<Estimate>>("EstimateWith", settings);

        Assert.Equal([3, 7], EstimateWith("{}").Value().Parameters);
        Assert.True(EstimateWith("{at: 0.9}").Value().Parameters[0] > 4);
        Assert.True(Assert.Single(EstimateWith("{at: 2}").Problems()).IsBadInput);
    }

    [Fact]
    public void A_contour_request_links_years_to_the_step_of_its_record()
    {
        var joint = new Binormal(0.5);
        var contour = Assert.Single(Call<Contour[]>("DrawIform", new GivenJoint(joint)));
        var radius = -Special.NormalQuantile(1 / (10 * 365.25 * 2));
        Assert.All(contour.Points, point => Near(radius, joint.Radius(point), 1e-9));
    }

    private static T Call<T>(string method, params object[] arguments) =>
        (T)UnitTests.GetMethod(method).Invoke(null, arguments);
}
