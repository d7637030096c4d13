namespace Metocean.Pipeline;

/// <summary>What results and messages call the two records of a study.</summary>
internal static class RecordRoles
{
    public const string Fitted = "fitted";
    public const string Holdout = "holdout";
}
