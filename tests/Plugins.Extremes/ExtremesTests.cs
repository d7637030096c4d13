namespace Metocean.Tests;

public class ExtremesTests
{
    [DataFact]
    public void Storm_peaks_match_the_reference_and_the_user_is_told_of_the_holdout()
    {
        var study = Run(
            Sites.Buoy("A")
                + "fit: {f: {model: generalized-pareto, variable: hs, sample: {peaks: {threshold: 4, separation: 48h}}}}\nassess: {return-periods: [1, 10, 50]}"
        );
        Assert.Equal(58, study.Fits[0].Fitted.SampleSize);
        Assert.Equal(9.446, study.Record.Years, 0.001);
        Near([4, 1.35685, -0.34148], study.Fits[0].Values());
        Assert.Equal([5.835, 6.999, 7.411], study.Fits[0].ReturnValues.Select(value => value.Value), (a, b) =>
            Math.Abs(a - b) <= 0.001
        );
        Assert.Contains(study.Warnings, warning =>
            warning.Message.Contains(
                "holdout record reaches 11.8 m, beyond this model's upper end of 7.97",
                StringComparison.Ordinal
            )
        );
    }

    [DataFact]
    public void Annual_maxima_match_the_reference()
    {
        var study = Example("annual-maxima");
        Assert.Equal(25, study.Named("gumbel").Fitted.SampleSize);
        Assert.Equal([9.979, 12.327, 14.587], study.Named("gumbel").ReturnValues.Select(value => value.Value), (a, b) =>
            Math.Abs(a - b) <= 0.001
        );
        Near([8.5752, 1.1029, -0.1480], study.Named("gev").Values());
    }

    [Theory]
    [InlineData(-0.4)]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    public void The_derivatives_of_an_excess_agree_with_differences(double shape)
    {
        const double H = 1e-5;
        foreach (var y in new[] { 0.01, 0.5, 3.4 })
        {
            ParetoTerm term = ParetoTail.LikelihoodTerm(y, 2, shape),
                wider = ParetoTail.LikelihoodTerm(y, 2 + H, shape),
                narrower = ParetoTail.LikelihoodTerm(y, 2 - H, shape),
                up = ParetoTail.LikelihoodTerm(y, 2, shape + H),
                down = ParetoTail.LikelihoodTerm(y, 2, shape - H);
            Near(-new ParetoTail(2, shape).LogDensity(y), term.Value + Math.Log(2), 1e-12);
            Near(
                [
                    (wider.Value - narrower.Value) / (2 * H) + 0.5,
                    (up.Value - down.Value) / (2 * H),
                    (wider.ByScale - narrower.ByScale) / (2 * H),
                    (up.ByScale - down.ByScale) / (2 * H),
                    (up.ByShape - down.ByShape) / (2 * H),
                ],
                [term.ByScale, term.ByShape, term.ByScaleTwice, term.ByScaleAndShape, term.ByShapeTwice],
                1e-4
            );
        }
    }
}
