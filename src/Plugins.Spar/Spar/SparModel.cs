using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>
/// The semi-parametric angular-radial model (Mackay 2022): a kernel density of the angle, and a PPL tail of the radius.
/// </summary>
[Export(typeof(Model))]
internal sealed class SparModel()
    : Model(
        "spar",
        "Semi-parametric angular-radial (SPAR): the joint tail in polar coordinates, "
            + "with no assumption about the form of the dependence."
    )
{
    public const string Paper =
        "Mackay (2022), Improved models for multivariate metocean extremes (IMEX), project summary, "
        + "University of Exeter.";

    public override string Citation => Paper;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => SparOptions.Keys;

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        [.. PolarOptions.FindMistakes(settings), .. MarginEstimator.FindMistakes(settings)];

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var options = SparOptions.Read(request.Settings);
        return MarginEstimator
            .FindStorms(request, options.Variables)
            .Bind(storms => new SparFitter(options, request.Record, storms, request.Work, earlier: null).Fit());
    }
}
