using System.Text;
using LanguageExt.Common;

namespace Metocean.Workflows;

/// <summary>What <c>init</c> is asked for.</summary>
/// <param name="DataFile">The record, or a glob of files.</param>
/// <param name="Target">The pipeline to write.</param>
/// <param name="Assignments">Keys that help to read the record, in the form of <c>--set</c>.</param>
internal sealed record StarterRequest(string DataFile, string Target, IReadOnlyList<string> Assignments);

/// <summary>
/// Writes a first pipeline for a data file. Each analysis is tried on the record, so that what is written runs as it
/// is.
/// </summary>
internal sealed class StarterPipeline
{
    private const int MostColumnsShown = 30;

    /// <summary>Lets the keys of <c>load:</c> be checked before the real variables are known.</summary>
    private const string PlaceholderVariables = "  variables: {hs: 1}";

    /// <summary>
    /// An analysis that runs, but with one of these warnings, gives values that nobody should design to. It is no
    /// start for a design basis.
    /// </summary>
    private static readonly string[] DisqualifyingWarnings = ["not-converged", "implausible-extrapolation"];

    private readonly Runner runner;
    private readonly StarterRequest request;

    private StarterPipeline(Runner runner, StarterRequest request)
    {
        this.runner = runner;
        this.request = request;
    }

    /// <summary>The pipeline down to its <c>preprocess:</c> section, and the record that this gives.</summary>
    private sealed record Opening(string Text, Study Cleaned);

    /// <summary>A whole pipeline, with the warnings about its record and about what it leaves out.</summary>
    private sealed record Draft(string Text, IReadOnlyList<Notice> Warnings);

    /// <summary>The file to write if the user names none.</summary>
    public static string DefaultTargetFor(string dataFile) => Paths.Slug(StarterText.NameSite(dataFile)) + ".yaml";

    /// <summary>Writes the pipeline, and gives the warnings about its record and about what it leaves out.</summary>
    public static Fin<IReadOnlyList<Notice>> WritePipeline(Runner runner, StarterRequest request)
    {
        var starter = new StarterPipeline(runner, request);
        return from draft in Runner.CatchCrash(runner.Catalog, starter.DraftPipeline)
            from written in ResultsFolder.WriteFile(request.Target, Encoding.UTF8.GetBytes(draft.Text))
            select draft.Warnings;
    }

    private Fin<Draft> DraftPipeline() =>
        from head in StarterText.WriteHead(request)
        from recognised in FindVariables(head)
        from filled in DropEmptyVariables(head, recognised)
        from opening in LoadAndClean(head + StarterText.WriteVariables(filled))
        from draft in AddAnalysesThatRun(opening)
        select draft;

    private Fin<Plan> BindText(string text) =>
        Yaml.Parse(text, request.Target).Bind(settings => PipelineFile.Bind(settings, runner.Catalog));

    private Fin<List<RecognisedColumn>> FindVariables(string head) =>
        from plan in BindText(head + PlaceholderVariables)
        from columns in FileSource.SurveyColumns(request.DataFile, plan.Load)
        from recognised in RequireWavesOrWind(columns)
        select recognised;

    private Fin<List<RecognisedColumn>> RequireWavesOrWind(IReadOnlyList<Column> columns)
    {
        var recognised = RecognisedColumn.RecogniseColumns(columns);
        if (recognised.Exists(column => column.Usual.Quantity is Quantity.WaveHeight or Quantity.WindSpeed))
            return recognised;
        var headings = columns.Select(column => Show.Quote(column.Heading)).Take(MostColumnsShown);
        return Problem.Input(
            "no-variables",
            $"no wave height or wind speed was recognised among the columns ({Show.List(headings)}).",
            "Head the column Hs or wind speed, or write the pipeline by hand, naming the column by its position.",
            new Place(request.DataFile)
        );
    }

    /// <summary>Leaves out the columns without a value. A sole one stays, for the loading to refuse.</summary>
    private Fin<List<RecognisedColumn>> DropEmptyVariables(string head, List<RecognisedColumn> columns) =>
        from plan in BindText(head + StarterText.WriteVariables(columns))
        from raw in runner.ReadRawRecord(plan)
        select columns.Count == 1 ? columns : columns.FindAll(column => HasValues(raw, column));

    private static bool HasValues(RawRecord raw, RecognisedColumn column)
    {
        var variable = raw.Variables.First(each => each.Name == column.Usual.Name);
        return Kernels.CountValid(variable.Data) > 0;
    }

    /// <summary>Loads the record to see what cleaning it needs, and then again with that cleaning.</summary>
    private Fin<Opening> LoadAndClean(string loading)
    {
        var opening =
            from uncleaned in BindText(loading).Bind(runner.LoadPlan)
            let text = loading + StarterText.WriteCleaning(uncleaned)
            from loaded in BindText(text).Bind(runner.LoadPlan)
            from cleaned in PreprocessStage.Run(loaded)
            select new Opening(text, cleaned);
        return opening.Failed(out _, out var error) ? AdviseOnMissingTimes(error) : opening;
    }

    /// <summary>The usual remedy for a record without times speaks of a pipeline, and there is none yet.</summary>
    private Error AdviseOnMissingTimes(Error error)
    {
        if (Problem.In(error)[0].Key != "no-times")
            return error;
        return Problem.Input(
            "no-times",
            "no times were found in the record.",
            "Add --set load.years=N or --set load.state-duration=1h.",
            new Place(request.DataFile)
        );
    }

    /// <summary>Tries each proposal in turn. If none runs, the last failure is the outcome.</summary>
    private Fin<Draft> AddAnalysesThatRun(Opening opening)
    {
        List<Proposal> kept = [];
        List<Notice> warnings = [.. opening.Cleaned.Warnings];
        Error? lastFailure = null;
        foreach (var proposal in ProposedAnalyses.ProposeFor(opening.Cleaned.Record))
        {
            var neededFit = kept.Find(each => each.Section == PipelineKeys.Fit && each.Name == proposal.NeededFit);
            if (proposal.NeededFit is not null && neededFit is null)
                continue;

            Proposal[] trial = neededFit is null ? [proposal] : [neededFit, proposal];
            if (TryAnalyses(opening, trial).Failed(out _, out var error))
            {
                warnings.Add(new Notice("left-out", $"the pipeline leaves out {Problem.In(error)[0].Message}"));
                lastFailure = error;
            }
            else
                kept.Add(proposal);
        }

        if (kept.Count == 0 && lastFailure is not null)
            return lastFailure;
        var assess = ProposedAnalyses.WriteAssessSection(opening.Cleaned.Record);
        return new Draft(opening.Text + StarterText.WriteAnalyses(kept) + assess, warnings);
    }

    private Fin<Study> TryAnalyses(Opening opening, Proposal[] proposals) =>
        from plan in BindText(opening.Text + StarterText.WriteAnalyses(proposals))
        from analysed in Runner.Analyse(ReuseCleanedRecord(opening.Cleaned, plan))
        from sound in RequireCredibleValues(analysed)
        select sound;

    /// <summary>A study of another plan on a record that is not to be read or cleaned again.</summary>
    private static Study ReuseCleanedRecord(Study cleaned, Plan plan)
    {
        var withoutCleaning = plan with { Settings = plan.Settings.WithoutOptions(PipelineKeys.Preprocess) };
        return cleaned with { Plan = withoutCleaning, Warnings = [] };
    }

    private static Fin<Study> RequireCredibleValues(Study study)
    {
        var doubt = study.Warnings.FirstOrDefault(warning => DisqualifyingWarnings.Contains(warning.Code));
        return doubt is null ? study : Problem.Analysis(doubt.Code, doubt.Message, "");
    }
}
