namespace Metocean.Pipeline;

/// <summary>The names that a pipeline defines, and the mistakes found so far.</summary>
/// <param name="Root">The whole pipeline as written, for rules that look beyond their own setting.</param>
/// <param name="Variables">The names of the variables that a setting may use.</param>
internal sealed record CheckScope(Setting Root, IReadOnlyList<string> Variables)
{
    /// <summary>A check adds each mistake here and carries on, so that the user sees all of them at once.</summary>
    public List<Problem> Problems { get; init; } = [];

    /// <summary>The same names with no mistakes yet, for a check whose mistakes are judged on their own.</summary>
    public CheckScope WithoutProblems() => this with { Problems = [] };

    /// <summary>The checked setting, or every mistake in it, in the order of the file.</summary>
    public Validation<Problem, Setting> Check(OptionType type, Setting setting)
    {
        var scope = WithoutProblems();
        var resolved = type.Check(setting, scope);
        if (scope.Problems.Count == 0)
            return resolved;

        var distinct = scope.Problems.DistinctBy(problem => problem.ToString());
        var inFileOrder = distinct.OrderBy(problem => problem.Place?.Line).ThenBy(problem => problem.Place?.Column);
        return inFileOrder.ToSeq();
    }

    /// <summary>The same as <see cref="Check"/>, with the mistakes gathered into one failure.</summary>
    public Fin<Setting> Resolve(OptionType type, Setting setting) =>
        Check(type, setting).Match<Fin<Setting>>(resolved => resolved, problems => Problem.Combine(problems));
}
