using System.Composition;
using LanguageExt;
using Metocean.Pipeline;

namespace Vendor;

/// <summary>Two variables whose logarithms are jointly normal, fitted by their moments.</summary>
[Export(typeof(Model))]
public sealed class LogBinormal() : Model("vendor-log-binormal", "Two variables with jointly normal logarithms.")
{
    public override string Citation => "A test fixture.";

    public override IReadOnlyList<Preset> Presets =>
        [new("vendor-independent", "No correlation.", "dependence: { correlation: 0 }\n")];

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog)
    {
        var estimatedOrGiven = OptionType.OneOf(OptionType.Choice("auto"), OptionType.Number);
        var correlation = new OptionInfo("correlation", estimatedOrGiven, "Of the logarithms.") { Default = "auto" };
        return
        [
            new("variables", OptionType.ListOf(OptionType.Variable), "The two variables.") { IsRequired = true },
            new("dependence", OptionType.Group(correlation), "How they go together.") { Default = "{}" },
            new("unbiased", OptionType.Flag, "Whether variances are divided by n − 1.") { Default = "false" },
        ];
    }

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog)
    {
        var variables = settings["variables"];
        if (variables.IsSet && variables.Children.Count != 2)
            yield return Problem.Input("vendor-pair", "this model takes a pair.", "Name two.", variables.Place);
    }

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var record = request.Record.Complete(request.Settings["variables"].Children.Select(name => name.Text));
        if (record.Variables.Any(variable => variable.Sample.Min <= 0))
            return Problem.Analysis("vendor-not-positive", "a value has no logarithm.", "Remove it.");

        var first = record.Variables[0].Values.ToArray().Select(x => Math.Log(x)).ToArray();
        var second = record.Variables[1].Values.ToArray().Select(x => Math.Log(x)).ToArray();
        var divisor = request.Settings["unbiased"].IsTrue ? record.Rows - 1 : record.Rows;
        double[] mu = [first.Average(), second.Average()];
        double[] sigma =
        [
            Math.Sqrt(first.Sum(x => Math.Pow(x - mu[0], 2)) / divisor),
            Math.Sqrt(second.Sum(y => Math.Pow(y - mu[1], 2)) / divisor),
        ];
        var covariance = first.Zip(second, (x, y) => (x - mu[0]) * (y - mu[1])).Sum() / divisor;
        var given = request.Settings["dependence"]["correlation"];
        var rho = given.Text == "auto" ? covariance / (sigma[0] * sigma[1]) : given.Number;
        return new Fitted(record, new Law(mu, sigma, rho));
    }

    private sealed class Fitted(SeaRecord record, Law law) : FittedModel
    {
        public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [
            new("mu1", law.Mu[0]),
            new("sigma1", law.Sigma[0]),
            new("mu2", law.Mu[1]),
            new("sigma2", law.Sigma[1]),
            new("rho", law.Rho),
        ];

        public override int SampleSize => record.Rows;

        public override JointDistribution Joint => law;

        public override IReadOnlyList<Notice> Warnings =>
            record.Years < 10 ? [new("vendor-short", "the record is shorter than ten years.")] : [];

        public override double? LogLikelihood() =>
            Enumerable.Range(0, record.Rows).Sum(row => law.LogDensity(State(row)));

        public override IEnumerable<Table> Tables()
        {
            IReadOnlyList<object?> Row(Variable variable, int i) =>
                [variable.Name, variable.Unit, Math.Exp(law.Mu[i]), variable.Sample.Quantile(0.5)];

            string[] columns = ["variable", "unit", "modelled", "observed"];
            yield return new Table("medians", "The medians.", columns, [.. record.Variables.Select(Row)]);
        }

        public override IEnumerable<Figure> Figures()
        {
            var first = record.Variables[0];
            var second = record[record.Variables[1].Name];
            var median = Math.Exp(law.Mu[1]);
            var states = new Layer(Mark.Cloud, "states", first.Values.ToArray(), second.Values.ToArray());
            var guide = new Layer(Mark.Dashed, "median", [first.Sample.Min, first.Sample.Max], [median, median])
            {
                Colour = 1,
                IsGuide = true,
            };
            var across = new Axis(first.Label) { IsLog = true };
            var up = new Axis(second.Label) { Ticks = [(median, "median")] };
            yield return new Figure("vendor-states", "The states and a median.", across, up, [states, guide]);
        }

        private double[] State(int row) => [record.Variables[0].Values[row], record.Variables[1].Values[row]];
    }

    private sealed class Law(double[] mu, double[] sigma, double rho) : JointDistribution
    {
        public double[] Mu => mu;

        public double[] Sigma => sigma;

        public double Rho => rho;

        public override int Dimension => 2;

        public override bool IsRosenblatt => true;

        private double Residual => Math.Sqrt(1 - rho * rho);

        public override double LogDensity(ReadOnlySpan<double> x)
        {
            if (x[0] <= 0 || x[1] <= 0)
                return double.NegativeInfinity;
            Span<double> u = stackalloc double[2];
            ToNormal(x, u);
            var jacobian = x[0] * x[1] * sigma[0] * sigma[1] * Residual;
            return -(u[0] * u[0] + u[1] * u[1]) / 2 - Math.Log(2 * Math.PI * jacobian);
        }

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
        {
            var correlated = rho * u[0] + Residual * u[1];
            x[0] = Math.Exp(mu[0] + sigma[0] * u[0]);
            x[1] = Math.Exp(mu[1] + sigma[1] * correlated);
        }

        public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
        {
            var correlated = (Math.Log(x[1]) - mu[1]) / sigma[1];
            u[0] = (Math.Log(x[0]) - mu[0]) / sigma[0];
            u[1] = (correlated - rho * u[0]) / Residual;
        }

        public override Problem Explain(ReadOnlySpan<double> x) =>
            Problem.Analysis("vendor-invalid", "the correlation is not between −1 and 1.", "Leave it out.");
    }
}
