namespace Metocean.Pipeline;

/// <summary>A fit that <c>design:</c> names, with the margin that gives its return values.</summary>
internal sealed record AdoptedFit(FitOutcome Fit, Margin Margin)
{
    public Variable Variable => Margin.Variable;

    /// <summary>The kind of its intervals, in the words of results.json; null if it has none.</summary>
    public string? IntervalKind
    {
        get
        {
            if (Fit.Fitted.Predictive is not null)
                return "posterior";
            if (Fit.ProfileLevel is not null)
                return "profile-likelihood";
            return Fit.Uncertainty is { Run.IsUsable: true } ? "bootstrap" : null;
        }
    }

    /// <summary>The probability of its intervals.</summary>
    public double? IntervalLevel => Fit.Fitted.Predictive?.Level ?? Fit.ProfileLevel ?? Fit.Uncertainty?.Run.Level;

    /// <summary>The fit that a key names, which must give return values of the right quantity.</summary>
    public static Fin<AdoptedFit> Find(Study study, Setting name, Quantity quantity)
    {
        var fit = study.Fits.First(each => each.Name == name.Text);
        if (fit.Fitted.Margin is not { } margin)
            return name.Mistake("no-margin", $"{fit.Subject} gives no return values.", "Adopt another fit.");
        var isLikelyWind = quantity == Quantity.WindSpeed && WindSpeeds.IsLikelyWind(margin.Variable);
        if (margin.Variable.Quantity == quantity || isLikelyWind)
            return new AdoptedFit(fit, margin);

        var wanted = Quantities.Known.First(known => known.Quantity == quantity).Key;
        return name.Mistake(
            "wrong-variable",
            $"{fit.Subject} gives return values of {margin.Variable.Name}, which is no {wanted.Replace('-', ' ')}.",
            "Name a fit of Hs under fit, and one of the wind under wind. "
                + $"If the variable is right, give it quantity: {wanted}."
        );
    }

    /// <summary>
    /// The value of a return period, if it has one. A profile-likelihood interval goes before a bootstrap's.
    /// </summary>
    public AdoptedValue? ValueOf(double years)
    {
        if (Fit.ReturnValues.FirstOrDefault(each => each.Years == years) is not { } value)
            return null;
        return Fit.ProfileLevel is null
            ? new(value.Value, value.Lower, value.Upper)
            : new(value.Value, value.ProfileLower, value.ProfileUpper);
    }
}
