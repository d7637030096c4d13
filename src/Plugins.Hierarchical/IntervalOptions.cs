namespace Metocean.Plugins.Hierarchical;

/// <summary>How the given variables of a level are cut into intervals.</summary>
/// <param name="Rules">The rules as written, in the order of the given variables.</param>
/// <param name="Setting">Where they stand, for mistakes.</param>
internal sealed record IntervalOptions(IntervalRule[] Rules, Setting Setting)
{
    /// <summary>
    /// The observations that an interval needs to be used. By default it is no more than a rule's <c>count</c>.
    /// </summary>
    public int MinCount
    {
        get
        {
            if (Rules.Max(rule => rule.MinCount) is { } written)
                return written;
            var smallestCount = Rules.Min(rule => rule.Count) ?? IntervalRule.UsualMinCount;
            return Math.Min(IntervalRule.UsualMinCount, smallestCount);
        }
    }

    /// <summary>The rule for the given variable at this position. The last rule serves any further variables.</summary>
    public IntervalRule RuleFor(int given) =>
        Rules.Length == 0 ? IntervalRule.Usual : Rules[Math.Min(given, Rules.Length - 1)];

    /// <summary>The mistake of having more rules than given variables.</summary>
    public Problem? FindSurplusRules(int givenCount)
    {
        if (Rules.Length <= Math.Max(1, givenCount))
            return null;
        const string Cause = "there are more kinds of intervals than given variables.";
        return Setting.Mistake("bad-length", Cause, "Give one for each, or one for all.");
    }
}
