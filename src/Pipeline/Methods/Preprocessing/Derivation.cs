namespace Metocean.Pipeline;

/// <summary>The step that adds or replaces variables by formulas.</summary>
internal static class Derivation
{
    private static readonly OptionKey<Setting> FormulaKey = OptionKey.Required(
        "formula",
        OptionTypes.Unread(Formula.Type),
        "The formula."
    );

    private static readonly OptionKey<string?> UnitKey = OptionKey.Optional(
        VariableKeys.Unit.Name,
        OptionTypes.Text,
        "Its unit."
    );

    private static readonly OptionType<Definition> DefinitionType = OptionType
        .OneOf(Formula.Type, OptionType.Group(FormulaKey, UnitKey, VariableKeys.Quantity))
        .ReadAs(ReadDefinition);

    private static readonly OptionKey<MapEntry<Definition>[]> DeriveKey = OptionKey.Required(
        "derive",
        OptionTypes.MapOf(OptionType.Text, DefinitionType),
        "Adds or replaces variables, each by a formula of those that exist before this step."
    );

    public static Step Derive { get; } = Step.ForKey(DeriveKey, DeriveVariables);

    /// <summary>The variables that an item of <c>preprocess:</c> derives, read before it is checked.</summary>
    public static IEnumerable<string> NamesDerivedBy(Setting item) =>
        item[DeriveKey].Children.Select(entry => entry.Name);

    private static Definition ReadDefinition(Setting entry) =>
        entry.Kind == SettingKind.Scalar
            ? new(entry, Unit: null, Quantity: null)
            : new(entry.Get(FormulaKey), entry.Get(UnitKey), entry.Get(VariableKeys.Quantity));

    /// <summary>Every formula sees the record as it was before the step.</summary>
    private static Fin<StepResult> DeriveVariables(StepRequest request, MapEntry<Definition>[] definitions)
    {
        var record = request.Record;
        List<Notice> warnings = [];
        foreach (var (name, definition, _) in definitions)
        {
            if (EvaluateFormula(definition.Formula, request.Record).Failed(out var column, out var error))
                return error;
            if (column.UndefinedRows > 0)
                warnings.Add(WarnOfUndefined(name, column.UndefinedRows));
            var replaced = column.Used.Where(used => used.Name == name);
            warnings.AddRange(replaced.SelectMany(used => UnitScreening.FindHiddenCodes(used, column.Values)));
            record = record.WithVariable(CreateVariable(name, definition, column, request.Record));
        }
        return new StepResult(record) { Warnings = warnings };
    }

    /// <summary>A variable that replaces another keeps its unit and quantity, unless others are given.</summary>
    private static Variable CreateVariable(string name, Definition definition, DerivedColumn column, SeaRecord record)
    {
        var replaced = record.Variables.FirstOrDefault(variable => variable.Name == name);
        var unit = definition.Unit ?? replaced?.Unit ?? "";
        var quantity = definition.Quantity ?? replaced?.Quantity ?? Quantities.Recognise(name);
        if (quantity == Quantity.Other && definition.Quantity is null && replaced is null)
            quantity = Bearings.RecogniseDerived(name, unit, definition.Formula.Text, column.Values);
        var derived = new Variable(name, unit, quantity, column.Values);
        if (replaced is not null)
            return derived;
        return DerivedKinds.Inherit(derived, column.Used, hasStatedQuantity: definition.Quantity is not null);
    }

    private static Fin<DerivedColumn> EvaluateFormula(Setting formula, SeaRecord record)
    {
        string[] names = [.. record.Variables.Select(variable => variable.Name)];
        return from compiled in Formula.Compile(formula, names)
            let used = Formula.NamesIn(formula, names).IfFail([])
            select EvaluateRows(compiled, record, used);
    }

    /// <summary>The formula in each row; missing where a variable that it uses is, or where it is not finite.</summary>
    private static DerivedColumn EvaluateRows(Formula.Compiled formula, SeaRecord record, string[] used)
    {
        var columns = record.Columns;
        var usedColumns = Array.ConvertAll(used, name => record[name].Data);
        var state = new double[columns.Length];
        var values = new double[record.Rows];
        var undefined = 0;
        for (var row = 0; row < values.Length; row++)
        {
            values[row] = double.NaN;
            if (IsAnyMissing(usedColumns, row))
                continue;

            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            var value = formula(state);
            if (double.IsFinite(value))
                values[row] = value;
            else
                undefined++;
        }
        return new(values, undefined, Array.ConvertAll(used, name => record[name]));
    }

    private static bool IsAnyMissing(double[][] columns, int row)
    {
        foreach (var column in columns)
        {
            if (double.IsNaN(column[row]))
                return true;
        }
        return false;
    }

    private static Notice WarnOfUndefined(string name, int rows) =>
        new(
            "undefined-values",
            $"the formula of {name} has no finite value in {Show.Count(rows, "row")}, where it now counts as missing."
        );

    /// <summary>One entry under <c>derive:</c>. Its unit and quantity are null where they are not given.</summary>
    private sealed record Definition(Setting Formula, string? Unit, Quantity? Quantity);

    /// <summary>What a formula gives.</summary>
    /// <param name="Values">Its value in each row.</param>
    /// <param name="UndefinedRows">The number of rows that had all it needs and yet no finite value.</param>
    /// <param name="Used">The variables that it reads.</param>
    private sealed record DerivedColumn(double[] Values, int UndefinedRows, Variable[] Used);
}
