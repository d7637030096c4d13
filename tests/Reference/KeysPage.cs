using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Metocean.Tests;

/// <summary>Writes docs/reference.md from the declarations of the keys. What several places share is written once.</summary>
internal sealed partial class KeysPage(Catalog catalog)
{
    private const string Introduction = """
        # Reference of keys

        Every key of a pipeline, with the bundled plugins. This page is [generated](development.md#the-reference) from the
        code; the warning codes have [a page of their own](warnings.md), and [Methods](methods.md) describes the models.

        `NAME` stands for a key of your choice, and `[]` for an item of a list. A list of one needs no brackets. A key that only
        some models or methods take names them under "For". `metocean plugins NAME` prints all keys of one.
        A duration is written like `30min`, `3h`, `2d` or `1y`.

        """;

    private readonly StringBuilder page = new(Introduction);

    /// <summary>Where each set of inner keys was first listed, by its signature.</summary>
    private readonly Dictionary<string, string> firstPaths = [];

    /// <summary>A key, with what stands before its name and the cases of a switch that take it.</summary>
    private sealed record Key(string Prefix, OptionInfo Option, string Cases = "");

    private sealed record Row(string Path, string Cases, string Takes, string Default, string Meaning);

    public string Write()
    {
        var keys = PipelineFile.CreateType(catalog).InnerOptions.ToLookup(option => ListKeys(option.Type, "").Any());
        page.Append("\n## The top level\n");
        WriteTable([.. keys[false].SelectMany(option => ListRows(new Key("", option), section: ""))]);

        // Other sections borrow the keys of a fit, so those are listed first and the others refer to them.
        var tables = keys[true]
            .OrderByDescending(section => section.Name == PipelineKeys.Fit.Name)
            .ToDictionary(section => section.Name, ListSection);
        foreach (var section in keys[true])
        {
            var (path, rows) = tables[section.Name];
            var required = section.IsRequired ? " Required." : "";
            page.Append(
                CultureInfo.InvariantCulture,
                $"\n## {section.Name}\n\n{section.Summary}{required} These keys stand under `{path}`.\n"
            );
            WriteTable(rows);
        }
        WriteFamilies();
        return page.ToString();
    }

    private (string Path, Row[] Rows) ListSection(OptionInfo section)
    {
        var inner = ListKeys(section.Type, "").ToArray();
        var shared = inner.All(key => key.Prefix == inner[0].Prefix) ? inner[0].Prefix : "";
        var path = section.Name + shared;
        firstPaths.TryAdd(SignatureOf(inner), path);
        return (path, [.. inner.SelectMany(key => ListRows(key with { Prefix = key.Prefix[shared.Length..] }, path))]);
    }

    private void WriteFamilies()
    {
        page.Append("\n## Families\n\n| Family | Parameters | Estimators, the default first |\n|---|---|---|\n");
        foreach (var family in catalog.Families)
        {
            var parameters = string.Join(", ", family.Parameters.Select(parameter => $"`{parameter.Name}`"));
            var estimators = string.Join(", ", catalog.EstimatorsFor(family).Select(estimator => estimator.Name));
            page.Append(CultureInfo.InvariantCulture, $"| `{family.Name}` | {parameters} | {estimators} |\n");
        }
    }

    /// <summary>Keys that differ only by a family's parameters or estimators share a row, which points to a table.</summary>
    private OptionInfo Generalise(OptionInfo option, string model)
    {
        if (catalog.Families.All(family => family.Name != model))
            return option;
        var parameter = OptionType.Choice("a [parameter](#families)");
        var estimator = OptionType.Choice("one of its [estimators](#families)");
        return option.Name switch
        {
            "estimator" => option with { Type = estimator, Default = null },
            "fixed" => option with { Type = OptionType.MapOf(parameter, OptionType.Number) },
            "parameters" => option with { Type = OptionType.MapOf(parameter, option.Type.InnerOptions.First().Type) },
            _ => option,
        };
    }

    /// <summary>The keys next below a type, through any lists, maps and alternatives.</summary>
    private IEnumerable<Key> ListKeys(OptionType type, string prefix) =>
        type switch
        {
            GroupType => type.InnerOptions.Select(option => new Key(prefix, option)),
            SwitchType choice => MergeCases(choice, prefix),
            MapType => type.InnerTypes.SelectMany(value => ListKeys(value, prefix + ".NAME")),
            ListType => type.InnerTypes.SelectMany(item => ListKeys(item, prefix + "[]")),
            _ => type.InnerTypes.SelectMany(inner => ListKeys(inner, prefix)),
        };

    /// <summary>The keys of all cases, each once with the cases that take it. The most widely shared come first.</summary>
    private IEnumerable<Key> MergeCases(SwitchType choice, string prefix)
    {
        var alike =
            from each in choice.Cases.Zip(choice.InnerTypes, (name, type) => (Name: name, Type: type))
            from own in ListKeys(each.Type, prefix)
            let key = own with
            {
                Option = Generalise(own.Option, each.Name),
            }
            where key.Option.Name != choice.DecidingKey.Name
            group (each.Name, Key: key) by SignatureOf(key);
        var merged =
            from takers in alike
            orderby takers.Count() > 1 descending
            let cases = NameCases([.. takers.Select(taker => taker.Name)], choice.Cases)
            select takers.First().Key with
            {
                Cases = cases,
            };
        return [new Key(prefix, choice.DecidingKey, "all"), .. merged];
    }

    private string NameCases(string[] takers, IReadOnlyList<string> all)
    {
        string[] families = [.. catalog.Families.Select(family => family.Name)];
        string[] others = [.. all.Except(takers)];
        if (others.Length == 0)
            return "all";
        if (families.All(takers.Contains))
            return string.Join(", ", takers.Except(families).Prepend("every family"));
        return others.Length < takers.Length ? $"all but {string.Join(", ", others)}" : string.Join(", ", takers);
    }

    /// <summary>Equal for the same keys, whether they stand in a list, under a name or by themselves.</summary>
    private string SignatureOf(Key[] keys) => string.Concat(keys.Select(key => SignatureOf(key with { Prefix = "" })));

    /// <summary>Equal for keys whose rows would be equal, with those of the keys within them.</summary>
    private string SignatureOf(Key key)
    {
        var option = key.Option;
        var inner = string.Concat(ListKeys(option.Type, "").Select(SignatureOf));
        return $"({key.Prefix} {option.Name} {key.Cases} {option.Type.Description} {DefaultOf(option)} {option.Summary}{inner})";
    }

    private List<Row> ListRows(Key key, string section)
    {
        var option = key.Option;
        var path = $"{key.Prefix}.{option.Name}".TrimStart('.');
        var row = new Row(path, key.Cases, DescribeType(option.Type), DefaultOf(option), option.Summary);
        var inner = ListKeys(option.Type, "").ToArray();
        if (inner.Length == 0)
            return [row];

        var signature = SignatureOf(inner);
        if (!firstPaths.TryAdd(signature, $"{section}.{path}{inner[0].Prefix}"))
            return [row with { Meaning = $"{row.Meaning} Its keys are those under `{firstPaths[signature]}`." }];

        var placed = inner.Select(each =>
            each with
            {
                Prefix = path + each.Prefix,
                Cases = each.Cases is "" or "all" ? key.Cases : $"{key.Cases}: {each.Cases}".TrimStart(':', ' '),
            }
        );
        return [row, .. placed.SelectMany(each => ListRows(each, section))];
    }

    private static string DescribeType(OptionType type) =>
        ListOfKeys()
            .Replace(type.Description, "a map")
            .Replace($" from {int.MinValue} to {int.MaxValue}", "", StringComparison.Ordinal)
            .Replace($" to {int.MaxValue}", " on", StringComparison.Ordinal)
            .Replace(", such as 30min, 3h or 2d", "", StringComparison.Ordinal);

    private static string DefaultOf(OptionInfo option)
    {
        if (option.IsRequired)
            return "required";
        return option.Default is null ? "" : $"`{option.Default}`";
    }

    private void WriteTable(Row[] rows)
    {
        var hasCases = rows.Any(row => row.Cases != "");
        page.Append(hasCases ? "\n| Key | For |" : "\n| Key |").Append(" Takes | Default | Meaning |\n");
        page.Append(hasCases ? "|---" : "").Append("|---|---|---|---|\n");
        foreach (var row in rows)
        {
            string[] cases = hasCases ? [row.Cases] : [];
            string[] cells = [$"`{row.Path}`", .. cases, row.Takes, row.Default, row.Meaning];
            page.Append(CultureInfo.InvariantCulture, $"| {string.Join(" | ", cells.Select(Escape))} |\n");
        }
    }

    private static string Escape(string cell) =>
        cell.Replace("|", @"\|", StringComparison.Ordinal).Replace("*", @"\*", StringComparison.Ordinal);

    [GeneratedRegex(@"\{[^}]*\}")]
    private static partial Regex ListOfKeys();
}
