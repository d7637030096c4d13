namespace Metocean.Plugins.Spar;

/// <summary>The tables of a PPL fit.</summary>
internal static class PplTables
{
    private static readonly double[] NodeQuantiles = [0.9, 0.99, 0.999];

    /// <summary>
    /// The return values by sector. With a bootstrap, the tracked spreads begin with one for each row's value, and then
    /// one for each row's passage value.
    /// </summary>
    public static Table TabulateSectors(FittedPpl fit, Spread[] tracked)
    {
        var rowCount = fit.Sectors.Length * fit.Setup.ReturnPeriods.Count;
        Spread? SpreadAt(int index) => tracked.Length > 0 ? tracked[index] : null;

        List<object?[]> rows = [];
        foreach (var sector in fit.Sectors)
        {
            foreach (var years in fit.Setup.ReturnPeriods)
            {
                var passage = fit.HasPassages ? PassageCells(fit, sector, years, SpreadAt(rowCount + rows.Count)) : [];
                rows.Add([.. SectorRow(fit, sector, years, SpreadAt(rows.Count)), .. passage]);
            }
        }
        string[] passageColumns = fit.HasPassages ? ["passage value", "passage lower", "passage upper"] : [];
        return new(
            "sectors",
            DescribeSectors(fit),
            ["covariate", "sector", "excesses", "years", "value", "lower", "upper", "note", .. passageColumns],
            [.. rows]
        );
    }

    /// <summary>The threshold, the tail and some quantiles at each node.</summary>
    public static Table TabulateNodes(FittedPpl fit)
    {
        var which = fit.HasConstantThreshold ? " above the threshold" : "";
        var covariates = fit.Setup.Covariates.Select(covariate => covariate.Variable.Label);
        var quantiles = NodeQuantiles.Select(probability => $"quantile {Show.Number(probability)}");
        var rows = fit.Tail.Surface.Mesh.Nodes.Select((node, i) => NodeRow(fit, node, i + 1));
        return new(
            "nodes",
            $"The nodes, with quantiles of the peaks{which} there, in {fit.Peaks.Variable.Label}",
            ["node", .. covariates, "threshold", "scale", "shape", .. quantiles],
            [.. rows]
        );
    }

    private static string DescribeSectors(FittedPpl fit)
    {
        var passages = fit.HasPassages
            ? "The passage value counts every storm that passes it while in the sector, wherever it peaks: "
                + "use that for a load from one sector"
            : "Storms that peak elsewhere also pass through a sector, which a list of peaks does not show, "
                + "so these values are passed more often than they say";
        return $"Return values of {fit.Peaks.Variable.Label} by sector. The value counts only the storms that peak in "
            + $"the sector, so the rates of a covariate's sectors add up to the overall one. {passages}";
    }

    private static object?[] PassageCells(FittedPpl fit, Sector sector, double years, Spread? spread)
    {
        var value = fit.PassageValue(sector, years);
        return double.IsFinite(value) ? [value, spread?.Lower, spread?.Upper] : [null, null, null];
    }

    private static object?[] SectorRow(FittedPpl fit, Sector sector, double years, Spread? spread)
    {
        var covariate = fit.Setup.Covariates[sector.Covariate].Name;
        var value = sector.ReturnValue(years, fit.Peaks.Years);
        if (double.IsFinite(value))
            return [covariate, sector.Name, sector.ExcessCount, years, value, spread?.Lower, spread?.Upper, null];
        var note = sector.HasTooFewExcesses ? "too few excesses" : "below the threshold";
        return [covariate, sector.Name, sector.ExcessCount, years, null, null, null, note];
    }

    private static object?[] NodeRow(FittedPpl fit, double[] node, int number)
    {
        var tail = fit.Tail.Surface.TailAt(node);
        var quantiles = Kernels.Map(NodeQuantiles, probability => fit.QuantileAt(node, probability));
        return [number, .. node, fit.ThresholdAt(node), tail.Scale, tail.Shape, .. quantiles];
    }
}
