using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Metocean.Pipeline;

/// <summary>
/// Reads YAML into settings from the parser's events, which lets it stop at the limits before building a tree.
/// </summary>
internal sealed class Yaml
{
    /// <summary>The key that brings the entries of other maps into a map.</summary>
    private const string MergeKey = "<<";

    private const char NoBreakSpace = '\u00A0';

    private readonly Parser parser;
    private readonly string file;
    private readonly Dictionary<string, AnchoredValue> anchors = [];

    /// <summary>The values read so far, with each alias counted as all that it stands for.</summary>
    private int valueCount;

    private Yaml(string text, string file)
    {
        parser = new Parser(new StringReader(text));
        this.file = file;
    }

    /// <summary>
    /// The settings in a text. A key given twice is kept twice, for the check to report with all other mistakes.
    /// </summary>
    public static Fin<Setting> Parse(string text, string file)
    {
        // YAML copied from a web page or a document has no-break spaces where it needs plain ones.
        var reader = new Yaml(text.Replace(NoBreakSpace, ' '), file);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException failure)
        {
            var cause = $"this is not valid YAML: {Show.Plain(failure.Message).TrimEnd('.')}.";
            return Problem.Input("bad-yaml", cause, SuggestRemedy(text), reader.PlaceOf(failure.Start));
        }
        catch (Exception failure) when (IsScannerFailure(failure))
        {
            var lastRead = reader.parser.Current?.Start ?? YamlDotNet.Core.Mark.Empty;
            var remedy = "Check that every bracket and quote from here on is closed.";
            return Problem.Input("bad-yaml", "this is not valid YAML.", remedy, reader.PlaceOf(lastRead));
        }
    }

    /// <summary>The settings in a text that is in no file. They, and any mistake, stand at the given place.</summary>
    public static Fin<Setting> ParseAt(string text, Place place)
    {
        Problem Relocate(Problem problem) => Problem.Input(problem.Key, problem.Message, "", place);

        if (Parse(text, place.File).Failed(out var settings, out var error))
            return Problem.Combine(Problem.In(error).Select(Relocate));
        return settings.MovedTo(place);
    }

    /// <summary>YamlDotNet's scanner throws these on some unclosed brackets and bad escapes.</summary>
    private static bool IsScannerFailure(Exception failure) =>
        failure is InvalidOperationException or ArgumentException or IndexOutOfRangeException;

    private static string SuggestRemedy(string text)
    {
        var lineWithTab = Array.FindIndex(text.Split('\n'), IsIndentedWithTab);
        if (lineWithTab >= 0)
            return $"Indent with spaces, not tabs (line {lineWithTab + 1}).";
        return "Check the indentation and brackets, and put text that holds : # { } [ ] or \\ in single quotes.";
    }

    private static bool IsIndentedWithTab(string line) => line.TrimStart(' ').StartsWith('\t') && line.Trim() != "";

    /// <summary>True for the ways in which YAML writes "no value".</summary>
    private static bool IsNull(Scalar scalar) =>
        scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL";

    private static YamlException FailureAt(ParsingEvent culprit, string cause) =>
        new(culprit.Start, culprit.End, cause);

    private Place PlaceOf(YamlDotNet.Core.Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    /// <summary>The first document. Any further ones must be empty.</summary>
    private Setting ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return Setting.Unset(new Place(file, 1, 1));

        var root = ReadValue(depth: 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (ReadValue(depth: 0).IsSet)
                throw FailureAt(next, "the file holds a second document");
            parser.Consume<DocumentEnd>();
        }
        return root;
    }

    /// <summary>The next value, within the limits on depth and size. It is remembered if it has an anchor.</summary>
    private Setting ReadValue(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        if (depth > Limits.YamlDepth)
            throw FailureAt(start, $"it is nested more than {Limits.YamlDepth} deep");

        var countBefore = valueCount;
        valueCount++;
        var value = ReadContent(start, depth);
        if (valueCount > Limits.YamlValues)
        {
            var limit = Show.Count(Limits.YamlValues);
            throw FailureAt(start, $"with its aliases expanded it holds more than {limit} values");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = new AnchoredValue(value, valueCount - countBefore);
        return value;
    }

    private Setting ReadContent(ParsingEvent start, int depth)
    {
        var place = PlaceOf(start.Start);
        return start switch
        {
            AnchorAlias alias => ExpandAlias(alias),
            Scalar scalar when IsNull(scalar) => Setting.Unset(place),
            Scalar scalar => Setting.Scalar(place, scalar.Value),
            SequenceStart => Setting.List(place, ReadItems(depth)),
            MappingStart => Setting.Map(place, ReadEntries(depth)),
            _ => throw FailureAt(start, "a value is missing"),
        };
    }

    private Setting ExpandAlias(AnchorAlias alias)
    {
        var name = alias.Value.Value;
        if (!anchors.TryGetValue(name, out var anchored))
            throw FailureAt(alias, $"no anchor &{name} stands before this alias");
        valueCount += anchored.ValueCount;
        return anchored.Value;
    }

    private List<Setting> ReadItems(int depth)
    {
        List<Setting> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadValue(depth + 1));
        return items;
    }

    /// <summary>The entries of a map: first those that it merges in and does not give itself, then its own.</summary>
    private List<Setting> ReadEntries(int depth)
    {
        List<Setting> own = [];
        List<Setting> merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = parser.Consume<ParsingEvent>();
            if (key is not Scalar name)
                throw FailureAt(key, "a key must be a plain name");

            var value = ReadValue(depth + 1);
            if (name.Value == MergeKey)
                merged.AddRange(EntriesToMerge(value));
            else
                own.Add(value.WithName(name.Value, PlaceOf(key.Start)));
        }
        if (merged.Count == 0)
            return own;

        var ownNames = own.Select(entry => entry.Name);
        var inherited = merged.ExceptBy(ownNames, entry => entry.Name);
        return [.. inherited, .. own];
    }

    /// <summary>The merge key takes a map, or a list of maps.</summary>
    private static IEnumerable<Setting> EntriesToMerge(Setting source) =>
        source.Kind == SettingKind.List ? source.Children.SelectMany(map => map.Children) : source.Children;

    /// <summary>A value that aliases may repeat, and how many values each repetition adds.</summary>
    private sealed record AnchoredValue(Setting Value, int ValueCount);
}
