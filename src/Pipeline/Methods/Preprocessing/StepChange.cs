namespace Metocean.Pipeline;

/// <summary>A change in the time step of a record.</summary>
/// <param name="Shortest">The shortest step that a twentieth of the record or more has, in seconds.</param>
/// <param name="Longest">The longest such step.</param>
/// <param name="ChangeAt">About the time at which the step first changes.</param>
internal sealed record StepChange(long Shortest, long Longest, long ChangeAt)
{
    // The times are cut into stretches, each with its own usual step: this many, within limits on their rows.
    private const int WantedStretches = 20;
    private const int FewestRows = 12;
    private const int MostRows = 200;

    /// <summary>The share of the record's time that a step must have to count.</summary>
    private const double LeastShare = 0.05;

    /// <summary>Steps count as different from this ratio on.</summary>
    private const double LeastRatio = 1.4;

    /// <summary>The change among these times; null if they keep to one step.</summary>
    public static StepChange? FindIn(long[] times)
    {
        var stretches = CutIntoStretches(times);
        var common = FindCommonSteps(stretches);
        if (common.Length < 2 || common.Max() < LeastRatio * common.Min())
            return null;

        var counted = Array.FindAll(stretches, stretch => common.Contains(stretch.Step));
        var firstChanged = counted.First(stretch => stretch.Step != counted[0].Step);
        return new(common.Min(), common.Max(), firstChanged.Start);
    }

    private static Stretch[] CutIntoStretches(long[] times)
    {
        var rows = Math.Clamp(times.Length / WantedStretches, FewestRows, MostRows);
        var stretches = new Stretch[times.Length / rows];
        for (var i = 0; i < stretches.Length; i++)
        {
            var own = times.AsSpan(i * rows, rows);
            stretches[i] = new(own[0], Cadence.UsualStep(own));
        }
        return stretches;
    }

    /// <summary>All stretches have as many rows, so each lasts in proportion to its step.</summary>
    private static long[] FindCommonSteps(Stretch[] stretches)
    {
        var total = stretches.Sum(stretch => stretch.Step);
        var byStep = stretches.GroupBy(stretch => stretch.Step);
        var common = byStep.Where(same => same.Sum(stretch => stretch.Step) >= LeastShare * total);
        return [.. common.Select(same => same.Key)];
    }

    /// <summary>A run of rows, by its first time and its usual step.</summary>
    private sealed record Stretch(long Start, long Step);
}
