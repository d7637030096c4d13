namespace Metocean.Pipeline;

/// <summary>A month or a sector of a fit, fitted by itself.</summary>
/// <param name="Name">Its name, such as Jan or 315 to 45.</param>
/// <param name="By">"month", or the direction's name.</param>
/// <param name="States">The sea states in it.</param>
/// <param name="Fit">Its fit; null if it has too little data.</param>
/// <param name="Note">Why it has no fit.</param>
internal sealed record Subset(string Name, string By, int States, FitOutcome? Fit, string? Note)
{
    /// <summary>The word for it in the results: fitted, empty or thin.</summary>
    public string Status
    {
        get
        {
            if (Fit is not null)
                return "fitted";
            return States == 0 ? "empty" : "thin";
        }
    }
}
