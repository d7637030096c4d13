namespace Metocean.Pipeline;

/// <summary>Tells what the rows of a record are: sea states, or a list of storm peaks or of annual maxima.</summary>
internal static class RowCounting
{
    /// <summary>A list with more rows than this in a year holds sea states, since storms last for days.</summary>
    private const double MostStormsPerYear = 100;

    private const double Rounding = 1e-6;

    /// <summary>What a return period counts if a model describes every row of this record.</summary>
    public static Counting ForRecord(SeaRecord record)
    {
        var isHistogram = record.Variables.Any(variable => variable.BinEdges is not null);
        var rowsPerYear = Physics.HoursPerYear / record.StateHours;
        if (!record.HasGivenLength || isHistogram || rowsPerYear > MostStormsPerYear)
            return Counting.States;
        return Math.Abs(record.StatesPerYear - 1) < Rounding ? Counting.Years : Counting.Storms;
    }
}
