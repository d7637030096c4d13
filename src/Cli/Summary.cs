namespace Metocean.Cli;

/// <summary>What a run prints.</summary>
internal static class Summary
{
    public static int Print(Study study, string folder, Terminal terminal)
    {
        terminal.Out.WriteLine(Show.Plain(study.Plan.Name));
        terminal.Out.WriteLine($"  record:  {study.Data.Describe()}");
        if (study.Holdout is not null) terminal.Out.WriteLine($"  holdout: {study.Holdout.Describe()}");
        terminal.Print(ResultTables.Steps(study));
        terminal.Print(new("", "Fits", ["fit", "model", "estimator", "parameters"], [.. study.Fits.Select(fit => new object?[] { fit.Name, fit.Model.Name, fit.Fitted.Estimator, Parameters(fit) })]));
        terminal.Print(ResultTables.Assessments(study));
        terminal.Print(ResultTables.ReturnValues(study));
        terminal.Print(ResultTables.ReturnPeriods(study));
        terminal.Print(ResultTables.Exceedances(study));
        terminal.Print(ResultTables.Subsets(study));
        if (study.Ranking.Any(each => each.TailRank > 1)) terminal.Print(ResultTables.Ranking(study));
        terminal.Print(ContourTables.Summary(study));
        terminal.Print(ContourTables.Responses(study));
        terminal.Out.WriteLine();
        terminal.Warn(study.Warnings);
        terminal.Out.WriteLine(Show.Plain($"Results are in {folder}"));
        return Terminal.Done;
    }

    private static string Parameters(FitOutcome fit) => fit.Fitted.Parameters.Count > 12 ? $"{fit.Fitted.Parameters.Count}, in tables/parameters.csv"
        : Show.List(fit.Fitted.Parameters.Select(parameter => $"{parameter.Key} {Show.Number(parameter.Value)}"));
}
