using System.Text;

namespace Metocean.Workflows;

/// <summary>The section <c>design:</c> of a first pipeline.</summary>
internal static class StarterDesign
{
    /// <summary>A shorter record leaves nearly every month and sector with too few storms of its own.</summary>
    private const double FewestYearsToSplit = 7.5;

    /// <summary>
    /// The section that adopts the recommended ones among the analyses that ran, or why there is none.
    /// </summary>
    public static string WriteSection(SeaRecord record, StarterVariables variables, IReadOnlyList<Proposal> kept)
    {
        Proposal? FindAdopted(OptionKey key) => kept.FirstOrDefault(proposal => proposal.AdoptedAs == key);
        var waves = FindAdopted(DesignOptions.FitKey);
        var wind = FindAdopted(DesignOptions.WindKey);
        if (waves is null && wind is null)
            return "\n# Nothing is adopted under design:, which needs a fit to the storms of a year or more.\n";

        var text = new StringBuilder("\n# The adopted values.\ndesign:\n");
        Proposal?[] adopted = [waves, FindAdopted(DesignOptions.ContourKey), wind];
        foreach (var proposal in adopted.OfType<Proposal>())
            text.Append("  ").Append(proposal.AdoptedAs).Append(": ").Append(proposal.Name).Append('\n');
        if (waves is not null && record.Variables.Any(variable => variable.Quantity.IsPeriod()))
            text.Append("  # depth: 30 # the site's, in m. Without it the water is deep, and crests are lower\n");
        if (wind is not null)
        {
            text.Append(WriteWindHeight(record, variables));
            text.Append("  # record-wind-averaging: 1h # without it, hourly means are assumed\n");
        }
        if (record is { HasTimes: true, HasGivenLength: false, Years: >= FewestYearsToSplit })
            text.Append(WriteSplits(record, hasWaves: waves is not null, hasWind: wind is not null));
        return text.ToString();
    }

    /// <summary>The key under which a recommended fit of a variable is adopted; null if it has none.</summary>
    public static OptionKey? KeyForFitOf(Variable variable) =>
        variable.Quantity switch
        {
            Quantity.WaveHeight => DesignOptions.FitKey,
            Quantity.WindSpeed => DesignOptions.WindKey,
            _ => null,
        };

    /// <summary>The height that the wind's heading gives, or else a comment that asks for it.</summary>
    private static string WriteWindHeight(SeaRecord record, StarterVariables variables)
    {
        var windName = record.FindVariable(Quantity.WindSpeed)?.Name;
        var heading = variables.Loaded.FirstOrDefault(loaded => loaded.Name == windName)?.Column.Heading;
        if (StatedHeight.FindInHeading(heading ?? "") is not { } height)
            return "  # record-wind-height: 10 # in m above the sea. Without it, 10 m is assumed\n";
        return $"  record-wind-height: {Show.Exact(height)} # in m above the sea, from the heading: check it\n";
    }

    /// <summary>The key <c>by:</c>, with the months and the sectors of each adopted variable's direction.</summary>
    private static string WriteSplits(SeaRecord record, bool hasWaves, bool hasWind)
    {
        Variable?[] directions =
        [
            hasWaves ? record.FindVariable(Quantity.WaveDirection) : null,
            hasWind ? record.FindVariable(Quantity.WindDirection) : null,
        ];
        var sectors = directions
            .OfType<Variable>()
            .Select(direction => $"{{ variable: {direction.Name}, sectors: 8 }}");
        return $"  by: [{Show.List(sectors.Prepend("month"))}]\n";
    }
}
