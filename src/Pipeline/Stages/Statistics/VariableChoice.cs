namespace Metocean.Pipeline;

/// <summary>Finds the variable for a role that a statistic may name, or leave to the record.</summary>
internal static class VariableChoice
{
    /// <summary>The variable under a key, or else the record's first of the usual quantity.</summary>
    /// <param name="options">The map in which the key may stand.</param>
    /// <param name="key">The key that names the variable.</param>
    /// <param name="record">The record.</param>
    /// <param name="usual">The quantity of the role. Another will do, if both or neither are directions.</param>
    public static Fin<Variable> Find(Setting options, OptionKey<string?> key, SeaRecord record, Quantity usual)
    {
        var role = Quantities.Known.First(known => known.Quantity == usual).Key.Replace('-', ' ');
        var variable = options.Get(key) is { } name ? record[name] : FindUsual(record, usual);
        if (variable is null)
        {
            var remedy = $"Load one, or name it with {key}: under {options.Name}.";
            return options.Mistake("missing-variable", $"the record has no {role}.", remedy);
        }
        if (variable.Quantity.IsDirection() == usual.IsDirection())
            return variable;
        var cause = $"{variable.Name} is no {role}.";
        return options[key].Mistake("wrong-variable", cause, "Name another, or give it its quantity under load.");
    }

    private static Variable? FindUsual(SeaRecord record, Quantity usual) =>
        record.FindVariable(usual)
        ?? (usual == Quantity.WindSpeed ? record.Variables.FirstOrDefault(WindSpeeds.IsLikelyWind) : null);
}
