namespace Metocean.Pipeline;

/// <summary>The states of one month, sector or bin, or of the whole record.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Rows">Its rows in the record.</param>
internal sealed record StatesPart(string Name, int[] Rows);

/// <summary>The states that a statistic counts: those with a value of every variable that it uses.</summary>
/// <param name="Rows">Their rows in the record.</param>
/// <param name="LeftOut">The number of states that have some of the variables, but not all.</param>
/// <param name="By">The parts that <c>by:</c> asks for.</param>
internal sealed record CountedStates(int[] Rows, int LeftOut, Classes By)
{
    /// <summary>If more than this share is left out, the rest may well not stand for the record.</summary>
    public const double MostLeftOut = 0.25;

    /// <summary>True if the entry has <c>by:</c>.</summary>
    public bool IsSplit => By.Heading != "";

    /// <summary>All of them, as one part.</summary>
    public StatesPart Whole => new("all", Rows);

    /// <summary>Finds the states for an entry that uses these values, of which NaN marks a missing one.</summary>
    public static Fin<CountedStates> Find(Setting entry, SeaRecord record, params double[][] columns)
    {
        if (Breakdown.Classify(entry, record).Failed(out var by, out var error))
            return error;

        var rows = GC.AllocateUninitializedArray<int>(record.Rows);
        var counted = 0;
        var leftOut = 0;
        for (var row = 0; row < record.Rows; row++)
        {
            var known = 0;
            foreach (var column in columns)
                known += double.IsNaN(column[row]) ? 0 : 1;
            if (known == columns.Length && by.OfRow[row] != Classes.Unknown)
            {
                rows[counted] = row;
                counted++;
            }
            else if (known > 0)
            {
                leftOut++;
            }
        }
        if (counted > 0)
            return new CountedStates(counted == rows.Length ? rows : rows[..counted], leftOut, by);
        return entry.Mistake(
            "no-states",
            "no state has a value of each of its variables.",
            "Choose variables that were observed together, or bring them to one time step with resample."
        );
    }

    /// <summary>A count in per cent of a total; null where there is nothing to take a share of.</summary>
    public static double? Percent(int count, int total) => total == 0 ? null : 100.0 * count / total;

    /// <summary>
    /// Says which classes hold no state: as a warning if the pipeline asked for them, else as a note.
    /// </summary>
    public static Statistic MentionEmptyClasses(Statistic statistic, Classes classes, int[] rows)
    {
        const int MostNamed = 12;
        var counts = classes.CountRows(rows);
        string[] empty = [.. classes.Names.Where((_, index) => counts[index] == 0)];
        if (empty.Length == 0)
            return statistic;
        var more = empty.Length > MostNamed ? $" and {empty.Length - MostNamed} more" : "";
        var message = $"{classes.Heading} {Show.List(empty.Take(MostNamed))}{more}, so the table has no values there.";
        if (classes.SpansValues)
            return statistic with { Notes = [.. statistic.Notes, $"No state falls in {message}"] };
        return statistic with { Warnings = [.. statistic.Warnings, new("empty-bins", $"no state falls in {message}")] };
    }

    /// <summary>The whole, and then each part that <c>by:</c> asks for.</summary>
    public StatesPart[] ListParts() =>
        IsSplit ? [Whole, .. By.Names.Zip(By.Split(Rows), (name, rows) => new StatesPart(name, rows))] : [Whole];

    /// <summary>One table of all parts, whose first column names the part if there are several.</summary>
    public Table StackParts(Func<StatesPart, Table> tabulate)
    {
        var parts = ListParts().Select(part => (part.Name, Table: tabulate(part))).ToArray();
        var whole = parts[0].Table;
        if (!IsSplit)
            return whole;
        var rows = from part in parts from row in part.Table.Rows select (object?[])[part.Name, .. row];
        return whole with { Columns = [By.Heading, .. whole.Columns], Rows = [.. rows] };
    }

    /// <summary>The same statistic, which also tells what was counted, what was left out and what is empty.</summary>
    public Statistic Account(Statistic statistic)
    {
        var shareLeftOut = (double)LeftOut / (LeftOut + Rows.Length);
        var lacking = $"{Show.Count(LeftOut, "state")} ({Show.Percent(shareLeftOut)})";
        var note = $"From {Show.Count(Rows.Length, "state")}";
        note += LeftOut == 0 ? "." : $", without {lacking} in which a variable is missing.";
        if (IsSplit && statistic.ShownTables is not null)
            note += $" The CSV file also has the table for each {By.Heading}.";
        var doubt = new Notice(
            "states-left-out",
            $"a variable is missing in {lacking}, which the table leaves out. Check that the rest covers all seasons."
        );
        var accounted = statistic with
        {
            Numbers = [new("states", Rows.Length), new("statesLeftOut", LeftOut), .. statistic.Numbers],
            Notes = [note, .. statistic.Notes],
            Warnings = shareLeftOut > MostLeftOut ? [doubt, .. statistic.Warnings] : statistic.Warnings,
        };
        return MentionEmptyClasses(accounted, By, Rows);
    }
}
