using System.Text;

namespace Metocean.Workflows;

/// <summary>The pieces of YAML of a first pipeline, in the order in which they stand.</summary>
internal static class StarterText
{
    private const string GzipExtension = ".gz";

    /// <summary>A relative path that starts so is written as an absolute one.</summary>
    private const string FarAway = "../../../";

    private const int SecondsPerMinute = 60;

    /// <summary>A data file's name without its endings, such as .txt.gz, and without wildcards.</summary>
    public static string NameSite(string dataFile)
    {
        var isZipped = dataFile.EndsWith(GzipExtension, StringComparison.OrdinalIgnoreCase);
        var unzipped = isZipped ? dataFile[..^GzipExtension.Length] : dataFile;
        var name = Path.GetFileNameWithoutExtension(unzipped).Replace("*", "", StringComparison.Ordinal);
        return name == "" ? "site" : name;
    }

    /// <summary>Everything down to the variables under <c>load:</c>.</summary>
    public static Fin<string> WriteHead(StarterRequest request)
    {
        var head = new StringBuilder();
        head.Append("# Run it with: metocean run ").Append(Show.Plain(Path.GetFileName(request.Target))).Append('\n');
        head.Append("version: 1\n");
        head.Append("name: ").Append(QuoteIfNeeded(NameSite(request.DataFile))).Append("\n\n");
        head.Append("load:\n");
        head.Append("  path: ").Append(QuoteIfNeeded(FindPathFromTarget(request))).Append('\n');
        foreach (var assignment in request.Assignments.Where(each => !Answers.IsAnswer(each)))
        {
            if (WriteLoadKey(assignment).Failed(out var line, out var error))
                return error;
            head.Append(line);
        }
        return head.ToString();
    }

    /// <summary>The key <c>variables:</c> under <c>load:</c>.</summary>
    public static string WriteVariables(IEnumerable<LoadedColumn> columns) =>
        "  variables:\n" + string.Concat(columns.Select(WriteVariable));

    /// <summary>The section <c>preprocess:</c> with the steps that the record needs; empty if it needs none.</summary>
    public static string WriteCleaning(Study loaded, IReadOnlyList<DerivedVariable> derived)
    {
        List<string> steps = [];
        foreach (var variable in loaded.Record.Variables)
        {
            var codes = ValueScreening.FindLeftoverCodes(variable);
            if (codes.Length == 0)
                continue;
            var list = Show.List(codes.Select(Show.Exact));
            steps.Add($"missing: {{ {variable.Name}: [{list}] }} # codes that stand far from the other values");
        }
        if (derived.Count > 0)
            steps.Add("derive:" + string.Concat(derived.Select(WriteDerived)));
        if (WriteResampling(loaded) is { } resampling)
            steps.Add(resampling);

        if (steps.Count == 0)
            return "";
        return "\npreprocess:\n" + string.Concat(steps.Select(step => $"  - {step}\n"));
    }

    /// <summary>The sections that hold these analyses, each with its comment.</summary>
    public static string WriteAnalyses(IEnumerable<Proposal> proposals)
    {
        var text = new StringBuilder();
        foreach (var section in proposals.GroupBy(proposal => proposal.Section.Name))
        {
            text.Append('\n').Append(section.Key).Append(":\n");
            text.AppendJoin("", section.Select(each => $"  # {each.Comment}\n  {each.Name}: {each.Yaml}\n"));
        }
        return text.ToString();
    }

    /// <summary>A text as YAML, in single quotes unless it is sure to be read as it stands.</summary>
    public static string QuoteIfNeeded(string text)
    {
        if (IsSafeWithoutQuotes(text))
            return text;
        var escaped = Show.Plain(text).Replace("'", "''", StringComparison.Ordinal);
        return $"'{escaped}'";
    }

    private static bool IsSafeWithoutQuotes(string text)
    {
        if (text.Length < 2 || !char.IsAsciiLetter(text[0]) || text.EndsWith(' '))
            return false;
        var isPlain = text.All(c => char.IsAsciiLetterOrDigit(c) || c is ' ' or '-' or '_' or '.' or '/');
        return isPlain && !text.Equals("null", StringComparison.OrdinalIgnoreCase);
    }

    private static string FindPathFromTarget(StarterRequest request)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(request.Target)) ?? ".";
        var relative = Path.GetRelativePath(folder, request.DataFile).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith(FarAway, StringComparison.Ordinal) ? Path.GetFullPath(request.DataFile) : relative;
    }

    /// <summary>The line for a <c>--set load.KEY=VALUE</c>, whose key must be one that init leaves open.</summary>
    private static Fin<string> WriteLoadKey(string assignment)
    {
        if (assignment.Split('=', 2) is [var path, var value] && path.Split('.') is [var section, var key])
        {
            var isWrittenByInit = key == LoadKeys.Path.Name || key == LoadKeys.Variables.Name;
            if (section == PipelineKeys.Load.Name && !isWrittenByInit)
                return $"  {key}: {value}\n";
        }
        return Problem.Input(
            "bad-usage",
            $"init cannot set {Show.Quote(assignment)}.",
            "It takes keys that help to read the file, as in --set load.years=54 or --set load.variables.hs=COLUMN."
        );
    }

    private static string WriteVariable(LoadedColumn variable)
    {
        List<string> keys = [$"{VariableKeys.Column.Name}: {variable.Reference}"];
        var given = variable.OtherKeys;
        var hasUsualUnit = variable.Unit != "" && !given.ContainsKey(VariableKeys.Unit.Name);
        if (hasUsualUnit)
            keys.Add($"{VariableKeys.Unit.Name}: {variable.Unit}");
        if (variable.Column.Convention == DirectionConvention.To && !given.ContainsKey(VariableKeys.Convention.Name))
            keys.Add($"{VariableKeys.Convention.Name}: to");
        keys.AddRange(given.Keys.Select(key => $"{QuoteIfNeeded(key)}: {given[key]}"));

        var isUnitOpen = hasUsualUnit && !given.ContainsKey(VariableKeys.FileUnit.Name);
        var remark = isUnitOpen ? RemarkOnUnit(variable) : "";
        var name =
            variable.Name is [var letter] && char.IsAsciiLetter(letter) ? variable.Name : QuoteIfNeeded(variable.Name);
        return $"    {name}: {{ {Show.List(keys)} }}{remark}\n";
    }

    private static string RemarkOnUnit(LoadedColumn variable)
    {
        var stated = Units.StandardName(variable.Column.Unit);
        if (stated is null)
            return variable.Column.Unit == "" ? " # the file states no unit: check it" : "";
        return stated == variable.Unit ? "" : $" # converted from {stated}";
    }

    private static string WriteDerived(DerivedVariable variable) =>
        $"\n      {variable.Usual.Name}: {{ formula: '{variable.Formula}', unit: {variable.Usual.Unit} }}";

    /// <summary>The step that brings a time series to its longest time step; null if it has only one.</summary>
    private static string? WriteResampling(Study loaded)
    {
        if (loaded.Record.Times is null || loaded.Record.HasGivenLength)
            return null;
        var aligned = TimeScreening.AlignToCommonStep(loaded.Data).Record;
        if (TimeScreening.FindStepChange(aligned) is not { } steps)
            return null;
        return $"resample: {steps.Longest / SecondsPerMinute}min # the step changes within the record";
    }
}
