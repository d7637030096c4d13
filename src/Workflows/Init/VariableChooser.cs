namespace Metocean.Workflows;

/// <summary>
/// Chooses the variables of a first pipeline: what the user answered, else the column with the best evidence, else a
/// formula. Where columns cannot be told apart, it asks.
/// </summary>
internal sealed class VariableChooser
{
    /// <summary>The name of a file's only column, if nothing tells what it holds.</summary>
    private const string SoleName = "value";

    private readonly ColumnSurvey survey;
    private readonly IReadOnlyList<Answer> answers;
    private readonly List<LoadedColumn> loaded = [];
    private readonly List<DerivedVariable> derived = [];

    /// <summary>The quantities that several columns hold by equal evidence.</summary>
    private readonly List<Tie> ties = [];

    private VariableChooser(ColumnSurvey survey, IReadOnlyList<Answer> answers)
    {
        this.survey = survey;
        this.answers = answers;
    }

    private static IEnumerable<KnownQuantity> UsualQuantities =>
        Quantities.Known.Where(known => known.Quantity != Quantity.Direction);

    /// <summary>The variables, or the question that the user must answer first.</summary>
    public static Fin<StarterVariables> ChooseVariables(ColumnSurvey survey, IReadOnlyList<Answer> answers) =>
        new VariableChooser(survey, answers).Choose();

    private static KnownQuantity UsualFor(Quantity quantity) =>
        Quantities.Known.First(known => known.Quantity == quantity);

    private static string GiveReason(Column column) =>
        column.Meaning.Evidence switch
        {
            Evidence.Provider => $"by the layout of {column.Provider?.Provider}",
            Evidence.StandardName => "by its CF standard name",
            Evidence.Name => "by its name",
            _ => "by words in its name",
        };

    private Fin<StarterVariables> Choose()
    {
        foreach (var answer in answers.Where(answer => answer.Column is not (null or "")))
        {
            if (survey.FindColumn(answer.Column!).Failed(out var column, out var error))
                return error;
            var unit = UsualQuantities.FirstOrDefault(usual => usual.Name == answer.Name)?.Unit ?? "";
            loaded.Add(new(answer.Name, column, survey.ReferTo(column), unit, "as you asked"));
        }
        foreach (var usual in UsualQuantities.Where(IsOpen))
            TakeBestColumn(usual);
        DeriveWhatIsMissing();

        var main = ties.Find(tie => IsMain(tie.Usual.Quantity));
        if (main is not null)
            return Problem.Input("ambiguous-column", DescribeTie(main), AskAbout(main), new Place(survey.DataFile));
        List<Notice> warnings = [.. ties.Select(WarnOfTie)];
        if (loaded.Count == 0)
            return TakeSoleColumn();
        return Finish(warnings);
    }

    /// <summary>The wave height, or the wind speed of a record without waves.</summary>
    private bool IsMain(Quantity quantity) =>
        quantity == Quantity.WaveHeight || (quantity == Quantity.WindSpeed && !Has(Quantity.WaveHeight));

    private bool Has(Quantity quantity) => loaded.Exists(each => each.Name == UsualFor(quantity).Name);

    /// <summary>True if a quantity has no column yet, and the user has not left it out.</summary>
    private bool IsOpen(KnownQuantity usual) =>
        !Has(usual.Quantity) && !answers.Any(answer => answer.Name == usual.Name && answer.LeavesOut);

    private bool IsFree(Column column) => !loaded.Exists(each => ReferenceEquals(each.Column, column));

    private void TakeBestColumn(KnownQuantity usual)
    {
        var candidates = Array.FindAll(ListCandidates(usual), IsFree);
        if (candidates.Length == 0)
            return;
        var leaders = Array.FindAll(candidates, column => column.Meaning.Rank == candidates[0].Meaning.Rank);
        if (usual.Quantity == Quantity.WindDirection)
            leaders = PreferHeightOfWindSpeed(candidates) ?? leaders;
        if (leaders is not [var best])
        {
            ties.Add(new(usual, leaders));
            return;
        }
        var chosen = new LoadedColumn(usual.Name, best, survey.ReferTo(best), usual.Unit, GiveReason(best));
        loaded.Add(chosen with { Rivals = Array.FindAll(candidates, column => !ReferenceEquals(column, best)) });
    }

    /// <summary>In a record of wind alone, a bare "direction" is that of the wind.</summary>
    private Column[] ListCandidates(KnownQuantity usual)
    {
        var candidates = survey.RankCandidates(usual.Key);
        var isWindAlone = Has(Quantity.WindSpeed) && !Has(Quantity.WaveHeight);
        if (!isWindAlone || !usual.Quantity.IsDirection())
            return candidates;
        var ofWaves = survey.RankCandidates(UsualFor(Quantity.WaveDirection).Key);
        if (usual.Quantity == Quantity.WaveDirection)
            return Array.FindAll(ofWaves, column => !column.Meaning.IsBroad);
        return [.. candidates, .. ofWaves.Where(column => column.Meaning.IsBroad)];
    }

    /// <summary>The directions whose heading has the same number as the wind speed's; null if there are none.</summary>
    private Column[]? PreferHeightOfWindSpeed(Column[] directions)
    {
        var speed = loaded.Find(each => each.Name == UsualFor(Quantity.WindSpeed).Name);
        var height = speed is null ? "" : StarterFormulas.DigitsOf(speed.Column);
        var alike = Array.FindAll(directions, column => StarterFormulas.DigitsOf(column) == height);
        return height != "" && alike.Length > 0 ? alike : null;
    }

    private void DeriveWhatIsMissing()
    {
        foreach (var usual in UsualQuantities.Where(usual => IsOpen(usual) && !ties.Exists(tie => tie.Usual == usual)))
        {
            if (StarterFormulas.FindFormula(usual.Quantity, survey) is not { } found)
                continue;
            derived.Add(new(usual, found.Formula));
            foreach (var input in found.Inputs.Where(input => !loaded.Exists(each => each.Name == input.Name)))
            {
                var reference = survey.ReferTo(input.Column);
                var column = new LoadedColumn(
                    input.Name,
                    input.Column,
                    reference,
                    input.Unit,
                    GiveReason(input.Column)
                );
                loaded.Add(column with { OtherKeys = column.OtherKeys.Add(VariableKeys.Quantity.Name, "other") });
            }
        }
    }

    /// <summary>One column of numbers leaves no doubt which is meant, though its name says nothing.</summary>
    private Fin<StarterVariables> TakeSoleColumn()
    {
        if (survey.Empty.Count > 0)
            return Problem.Input(
                "no-data",
                $"no value was found under {ColumnSurvey.ListHeadings(survey.Empty)}.",
                $"Check that it is the right file, or name another column with {Answers.WriteOption("hs", "COLUMN")}.",
                new Place(survey.DataFile)
            );
        if (survey.Usable.ToArray() is not [{ Meaning.Measure: null } sole])
            return AskForMainVariable();
        var isAnnualMaximum = survey.IsAnnualList && sole.Meaning.IsMaximum;
        if (sole.Meaning.Objection is not null && !isAnnualMaximum)
            return AskForMainVariable();

        loaded.Add(new(SoleName, sole, survey.ReferTo(sole), "", "the only one with numbers"));
        var message =
            $"the column {Show.Quote(sole.Heading)} was not recognised, so it is fitted as {SoleName}, "
            + "without the checks of a wave height or wind speed. "
            + $"If it is a wave height, add {survey.WriteOption("hs", sole)}.";
        return Finish([new("unrecognised-column", message)]);
    }

    /// <summary>Puts the usual variables first, and adds the keys that the user gave.</summary>
    private Fin<StarterVariables> Finish(List<Notice> warnings)
    {
        var unplaced = answers.FirstOrDefault(answer =>
            answer.Column is null && !loaded.Exists(each => each.Name == answer.Name)
        );
        if (unplaced is not null)
            return Problem.Input(
                "bad-usage",
                $"no column was found for {Show.Quote(unplaced.Name)}.",
                $"Name it with {Answers.WriteOption(Show.Plain(unplaced.Name), "COLUMN")}."
            );

        var ordered = loaded.OrderBy(each => UsualQuantities.TakeWhile(usual => usual.Name != each.Name).Count());
        var parts = survey.Usable.Where(column =>
            IsFree(column) && column.Meaning is { Objection: not null, IsFlag: false }
        );
        return new StarterVariables([.. ordered.Select(AddAnsweredKeys)], derived, warnings)
        {
            PassedOver = survey.ListWithPositions(parts),
        };
    }

    private LoadedColumn AddAnsweredKeys(LoadedColumn column)
    {
        var answer = answers.FirstOrDefault(each => each.Name == column.Name);
        return answer is null
            ? column
            : column with
            {
                OtherKeys = column.OtherKeys.AddOrUpdateRange(answer.OtherKeys),
            };
    }

    private Problem AskForMainVariable()
    {
        var columns = survey.ListWithPositions(survey.Usable.Any() ? survey.Usable : survey.All);
        return Problem.Input(
            "no-variables",
            $"no wave height or wind speed was recognised among the columns {columns}.",
            $"Name one by its heading or position, with {Answers.WriteOption("hs", "COLUMN")} or "
                + $"{Answers.WriteOption("v", "COLUMN")}.",
            new Place(survey.DataFile)
        );
    }

    private string DescribeTie(Tie tie) =>
        $"{tie.Usual.Name} could be any of the columns {survey.ListWithPositions(tie.Columns)}.";

    private string AskAbout(Tie tie) => $"Choose one, as in {survey.WriteOption(tie.Usual.Name, tie.Columns[0])}.";

    private Notice WarnOfTie(Tie tie) => new("ambiguous-column", $"{DescribeTie(tie)} It is left out. {AskAbout(tie)}");

    private sealed record Tie(KnownQuantity Usual, Column[] Columns);
}
