namespace Metocean.Pipeline;

/// <summary>What a row of the table of design values is the value of.</summary>
/// <param name="Source">The kind of result, such as fit or contour.</param>
/// <param name="Name">The name of that result in the pipeline.</param>
/// <param name="Variable">The variable.</param>
/// <param name="Unit">Its unit; empty if it has none.</param>
/// <param name="Counts">What the return period counts, in the words of results.json.</param>
/// <param name="Years">The return period; null for a statistic of the normal conditions.</param>
internal sealed record DesignQuantity(
    string Source,
    string Name,
    string Variable,
    string Unit,
    string Counts,
    double? Years
)
{
    /// <summary>The source of a value that <c>design:</c> adopts.</summary>
    public const string AdoptedSource = "design";

    public bool IsAdopted => Source == AdoptedSource;

    /// <summary>A heading such as "50-year highest hs (m)".</summary>
    public string Title
    {
        get
        {
            var highest = Source == "contour" ? "highest " : "";
            var unit = Unit == "" ? "" : $" ({Unit})";
            var period = Years is { } years ? $"{Show.Number(years)}-year " : "";
            return $"{period}{highest}{Variable}{unit}";
        }
    }

    /// <summary>The title, with where the value comes from and what it counts.</summary>
    public override string ToString()
    {
        var counting = Counts == "" ? "" : $", counting {Counts.Replace('-', ' ')}";
        if (IsAdopted)
            return $"adopted {Title}";
        return $"{Title} from {Source} {Show.Quote(Name)}{counting}";
    }
}
