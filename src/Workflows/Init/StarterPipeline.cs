using System.Text;
using LanguageExt.Common;

namespace Metocean.Workflows;

/// <summary>What <c>init</c> is asked for.</summary>
/// <param name="DataFile">The record, or a glob of files.</param>
/// <param name="Target">The pipeline to write.</param>
/// <param name="Assignments">Keys that help to read the record, in the form of <c>--set</c>.</param>
internal sealed record StarterRequest(string DataFile, string Target, IReadOnlyList<string> Assignments);

/// <summary>What <c>init</c> has to tell.</summary>
/// <param name="Choices">A line for each variable, which says where it comes from and why.</param>
/// <param name="Warnings">Those about the record and about what the pipeline leaves out.</param>
internal sealed record StarterOutcome(IReadOnlyList<string> Choices, IReadOnlyList<Notice> Warnings);

/// <summary>
/// Writes a first pipeline for a data file. Each analysis is tried on the record, so that what is written runs as it
/// is.
/// </summary>
internal sealed class StarterPipeline
{
    /// <summary>Lets the keys of <c>load:</c> be checked before the real variables are known.</summary>
    private const string PlaceholderVariables = "  variables: {hs: 1}";

    private const string NoAnalysisRuns = "none of the usual analyses gives credible values on it";

    private const string NoMainVariable =
        "no wave height or wind speed was found; --set load.variables.hs=COLUMN names one";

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
    private sealed record Opening(string Text, Study Cleaned, StarterVariables Variables);

    /// <summary>A whole pipeline, with what the user is told about it.</summary>
    private sealed record Draft(string Text, StarterOutcome Outcome);

    /// <summary>The file to write if the user names none.</summary>
    public static string DefaultTargetFor(string dataFile) => Paths.Slug(StarterText.NameSite(dataFile)) + ".yaml";

    /// <summary>Writes the pipeline, and gives what the user should be told about it.</summary>
    public static Fin<StarterOutcome> WritePipeline(Runner runner, StarterRequest request)
    {
        var starter = new StarterPipeline(runner, request);
        return from draft in Runner.CatchCrash(runner.Catalog, starter.DraftPipeline)
            from written in ResultsFolder.WriteFile(request.Target, Encoding.UTF8.GetBytes(draft.Text))
            select draft.Outcome;
    }

    private Fin<Draft> DraftPipeline() =>
        from head in StarterText.WriteHead(request)
        from answers in Answers.ReadAnswers(request.Assignments)
        from survey in SurveyColumns(head)
        let filled = MarkEmptyColumns(head, survey, answers)
        from opening in OpenRecord(head, filled, answers)
        select AddAnalysesThatRun(opening);

    /// <summary>No analysis of a first pipeline needs the wind's direction, so a fault in it stops none.</summary>
    private Fin<Opening> OpenRecord(string head, ColumnSurvey survey, List<Answer> answers)
    {
        var opening = ChooseAndLoad(head, survey, answers);
        var direction = Quantities.Known.First(known => known.Quantity == Quantity.WindDirection);
        var isOwnChoice =
            survey.FindLeaders(direction.Key).Length > 0 && !answers.Exists(each => each.Name == direction.Name);
        if (!opening.Failed(out _, out var error) || !isOwnChoice)
            return opening;

        var retried = ChooseAndLoad(head, survey, [.. answers, new(direction.Name, Column: "", OtherKeys: default)]);
        if (retried.Failed(out var without, out _))
            return opening;
        var notice = new Notice(
            "left-out",
            $"the pipeline leaves out {direction.Name}: {Problem.In(error)[0].Message}"
        );
        return without with
        {
            Variables = without.Variables with { Warnings = [.. without.Variables.Warnings, notice] },
        };
    }

    private Fin<Opening> ChooseAndLoad(string head, ColumnSurvey survey, List<Answer> answers) =>
        from variables in VariableChooser.ChooseVariables(survey, answers)
        from opening in LoadAndClean(head + StarterText.WriteVariables(variables.Loaded), variables)
        select opening;

    private Fin<Plan> BindText(string text) =>
        Yaml.Parse(text, request.Target).Bind(settings => PipelineFile.Bind(settings, runner.Catalog));

    private Fin<ColumnSurvey> SurveyColumns(string head) =>
        from plan in BindText(head + PlaceholderVariables)
        from columns in FileSource.SurveyColumns(request.DataFile, plan.Load)
        let survey = new ColumnSurvey(columns, request.DataFile)
        select survey with
        {
            IsAnnualList = IsAnnualList(head, survey),
        };

    private bool IsAnnualList(string head, ColumnSurvey survey) =>
        survey.Usable.ToArray() is [{ Meaning.Measure: null } sole]
        && ReadColumns(head, survey, [sole]).Map(raw => raw.HasOnlyYears).IfFail(false);

    /// <summary>Some columns as they stand in the file.</summary>
    private Fin<RawRecord> ReadColumns(string head, ColumnSurvey survey, Column[] columns)
    {
        LoadedColumn Describe(Column column, int index) =>
            new($"column_{index}", column, survey.ReferTo(column), Unit: "", Reason: "");
        return BindText(head + StarterText.WriteVariables(columns.Select(Describe))).Bind(runner.ReadRawRecord);
    }

    /// <summary>Reads the leading candidates until all hold values, so that an empty one hides no rival.</summary>
    private ColumnSurvey MarkEmptyColumns(string head, ColumnSurvey survey, List<Answer> answers)
    {
        var answered = Quantities.Known.Where(usual =>
            answers.Exists(answer => answer.Name == usual.Name && answer.Column is not null)
        );
        var open = Vocabulary.Measures.Except(answered.Select(usual => usual.Key));
        Column[] leaders = [.. open.SelectMany(survey.FindLeaders)];
        var empty = FindEmpty(head, survey, leaders);
        if (empty.Length == 0)
            return survey;
        return MarkEmptyColumns(head, survey with { Empty = [.. survey.Empty, .. empty] }, answers);
    }

    /// <summary>
    /// Those of the columns that hold no value. If they cannot be read together, each is tried alone. One of numbers
    /// that cannot be read at all is not empty: the loading says why, if it is chosen.
    /// </summary>
    private Column[] FindEmpty(string head, ColumnSurvey survey, Column[] columns)
    {
        if (columns.Length == 0)
            return [];
        if (!ReadColumns(head, survey, columns).Failed(out var raw, out _))
            return [.. columns.Where((_, index) => raw.Variables[index].Summary.Count == 0)];
        if (columns is [var sole])
            return sole.HasNumbers ? [] : [sole];
        return [.. columns.SelectMany(column => FindEmpty(head, survey, [column]))];
    }

    /// <summary>Loads the record, sees what cleaning it needs, and cleans it.</summary>
    private Fin<Opening> LoadAndClean(string loading, StarterVariables variables)
    {
        var opening =
            from uncleaned in BindText(loading).Bind(runner.LoadPlan)
            let text = loading + StarterText.WriteCleaning(uncleaned, variables.Derived)
            from plan in BindText(text)
            from cleaned in PreprocessStage.Run(uncleaned with { Plan = plan })
            select new Opening(text, cleaned, variables);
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

    /// <summary>Keeps the proposals that run. If none does, the pipeline only loads the record.</summary>
    private Draft AddAnalysesThatRun(Opening opening)
    {
        List<Proposal> kept = [];
        List<Notice> warnings = [.. opening.Variables.Warnings, .. opening.Cleaned.Warnings];
        var proposals = ProposedAnalyses.ProposeFor(opening.Cleaned.Record);
        var trials = TryProposals(opening, proposals);
        foreach (var proposal in proposals.Where(trials.ContainsKey))
        {
            if (trials[proposal].Failed(out _, out var error))
                warnings.Add(new Notice("left-out", $"the pipeline leaves out {Problem.In(error)[0].Message}"));
            else
                kept.Add(proposal);
        }

        var choices = opening.Variables.Describe();
        if (kept.Count == 0)
        {
            var why = proposals.Count == 0 ? NoMainVariable : NoAnalysisRuns;
            warnings.Add(new("nothing-to-fit", $"the pipeline only loads the record, since {why}."));
            return new($"{opening.Text}\n# Nothing is fitted, since {why}.\n", new(choices, warnings));
        }
        var assess = ProposedAnalyses.WriteAssessSection(opening.Cleaned.Record);
        var statistics = ProposedStatistics.WriteSection(opening.Cleaned, text => BindText(opening.Text + text));
        var design = StarterDesign.WriteSection(opening.Cleaned.Record, opening.Variables, kept);
        return new(
            opening.Text + StarterText.WriteAnalyses(kept) + assess + statistics + design,
            new(choices, warnings)
        );
    }

    /// <summary>How each proposal fares. One whose fit has failed is not tried.</summary>
    private Dictionary<Proposal, Fin<Unit>> TryProposals(Opening opening, List<Proposal> proposals)
    {
        Dictionary<Proposal, Fin<Unit>> trials = [];
        Fin<Unit> TryOne(Proposal proposal) => TryAnalyses(opening, [.. proposals.Where(proposal.Needs), proposal]);
        void TrySideBySide(List<Proposal> round)
        {
            // A trial keeps all threads, since one of them takes longer than all others together.
            var outcomes = runner.Work.MapInParallel(null, round.Count, (index, _) => TryOne(round[index]));
            foreach (var (index, proposal) in round.Index())
                trials[proposal] = outcomes[index];
        }

        TrySideBySide(proposals.FindAll(proposal => proposal.NeededFit is null));
        var sound = proposals.FindAll(proposal => trials.TryGetValue(proposal, out var trial) && trial.IsSucc);
        TrySideBySide(proposals.FindAll(proposal => sound.Exists(proposal.Needs)));
        return trials;
    }

    private Fin<Unit> TryAnalyses(Opening opening, Proposal[] proposals) =>
        from plan in BindText(opening.Text + StarterText.WriteAnalyses(proposals))
        from analysed in Runner.Analyse(ReuseCleanedRecord(opening.Cleaned, plan))
        from sound in RequireCredibleValues(analysed)
        select Unit.Default;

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
