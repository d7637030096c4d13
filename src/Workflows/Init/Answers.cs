namespace Metocean.Workflows;

/// <summary>What the user tells <c>init</c> of one variable.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Column">Its heading or position; null to let init choose, and empty to leave the variable out.</param>
/// <param name="OtherKeys">Its other keys, each with its value as YAML.</param>
internal sealed record Answer(string Name, string? Column, Map<string, string> OtherKeys)
{
    public bool LeavesOut => Column == "";
}

/// <summary>Reads the assignments <c>load.variables.NAME=COLUMN</c> and <c>load.variables.NAME.KEY=VALUE</c>.</summary>
internal static class Answers
{
    private static readonly string Prefix = $"{PipelineKeys.Load.Name}.{LoadKeys.Variables.Name}.";

    public static bool IsAnswer(string assignment) =>
        assignment.StartsWith(Prefix, StringComparison.Ordinal)
        && assignment.IndexOf('=', StringComparison.Ordinal) > Prefix.Length;

    /// <summary>The option that gives a variable's column, as the user would type it.</summary>
    public static string WriteOption(string name, string column) => $"--set {Prefix}{name}={column}";

    /// <summary>One answer for each variable that the assignments name.</summary>
    public static Fin<List<Answer>> ReadAnswers(IEnumerable<string> assignments)
    {
        List<Answer> answers = [];
        foreach (var assignment in assignments.Where(IsAnswer))
        {
            var sides = assignment[Prefix.Length..].Split('=', 2);
            var path = sides[0].Split('.', 2);
            var earlier = answers.Find(answer => answer.Name == path[0])
                ?? new(path[0], null, Map<string, string>.Empty);
            if (Amend(earlier, path.ElementAtOrDefault(1), sides[1].Trim()).Failed(out var amended, out var error))
                return error;
            answers.Remove(earlier);
            answers.Add(amended);
        }
        return answers;
    }

    private static Fin<Answer> Amend(Answer answer, string? key, string value)
    {
        if (key is not null || !value.StartsWith('{'))
            return WithKey(answer, key ?? VariableKeys.Column.Name, value, value);
        return from map in Yaml.Parse(value, "--set") select map.Children.Aggregate(answer, WithEntry);
    }

    private static Answer WithEntry(Answer answer, Setting entry)
    {
        var isText = entry.Kind == SettingKind.Scalar;
        var yaml = isText ? StarterText.QuoteIfNeeded(entry.Text) : entry.ToJson()?.ToJsonString();
        return WithKey(answer, entry.Name, entry.Text, yaml ?? "");
    }

    private static Answer WithKey(Answer answer, string key, string text, string yaml) =>
        key == VariableKeys.Column.Name
            ? answer with
            {
                Column = text,
            }
            : answer with
            {
                OtherKeys = answer.OtherKeys.AddOrUpdate(key, yaml),
            };
}
