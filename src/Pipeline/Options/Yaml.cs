using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Metocean.Pipeline;

/// <summary>Reads YAML into settings from the parser's events, which lets it stop at the limits before building a tree.</summary>
internal sealed class Yaml
{
    private readonly Parser parser;
    private readonly string file;
    private readonly Dictionary<string, (Setting Value, int Size)> anchors = [];
    private int size;

    private Yaml(string text, string file)
    {
        parser = new Parser(new StringReader(text));
        this.file = file;
    }

    /// <summary>The settings in a text. A key given twice is kept twice, for the check to report with all other mistakes.</summary>
    public static Fin<Setting> Parse(string text, string file)
    {
        // YAML copied from a web page or a document has no-break spaces where it needs plain ones.
        var reader = new Yaml(text.Replace('\u00A0', ' '), file);
        try
        {
            return reader.Document();
        }
        catch (YamlException failure)
        {
            var tab = Array.FindIndex(text.Split('\n'), each =>
                each.TrimStart(' ').StartsWith('\t') && each.Trim() != ""
            );
            return Problem.Input(
                "bad-yaml",
                $"this is not valid YAML: {Show.Plain(failure.Message).TrimEnd('.')}.",
                tab >= 0
                    ? $"Indent with spaces, not tabs (line {tab + 1})."
                    : "Check the indentation and brackets, and put text that holds : # { } [ ] or \\ in single quotes.",
                reader.At(failure.Start)
            );
        }
        catch (Exception failure)
            when (failure is InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // YamlDotNet's scanner throws these on some unclosed brackets and bad escapes.
            return Problem.Input(
                "bad-yaml",
                "this is not valid YAML.",
                "Check that every bracket and quote from here on is closed.",
                reader.At(reader.parser.Current?.Start ?? YamlDotNet.Core.Mark.Empty)
            );
        }
    }

    /// <summary>The settings in a text that is in no file. They, and any mistake, stand at the given place.</summary>
    public static Fin<Setting> ParseAt(string text, Place place)
    {
        if (Parse(text, place.File).Failed(out var settings, out var error))
            return Problem.All(
                Problem.In(error).Select(problem => Problem.Input(problem.Key, problem.Message, "", place))
            );
        return settings.MovedTo(place);
    }

    private Setting Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return Setting.Unset(new Place(file, 1, 1));
        var root = Node(0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (Node(0).IsSet)
                throw new YamlException(next.Start, next.End, "the file holds a second document");
            parser.Consume<DocumentEnd>();
        }
        return root;
    }

    private Place At(YamlDotNet.Core.Mark mark) => new(file, (int)mark.Line, (int)mark.Column);

    private Setting Node(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var before = size++;
        if (depth > Limits.YamlDepth)
            throw new YamlException(start.Start, start.End, $"it is nested more than {Limits.YamlDepth} deep");
        var node = start switch
        {
            AnchorAlias alias => Recall(alias),
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => Setting.Unset(
                At(start.Start)
            ),
            Scalar scalar => Setting.Scalar(At(start.Start), scalar.Value),
            SequenceStart => Setting.List(At(start.Start), Items(depth)),
            MappingStart => Setting.Map(At(start.Start), Entries(depth)),
            _ => throw new YamlException(start.Start, start.End, "a value is missing"),
        };
        if (size > Limits.YamlValues)
            throw new YamlException(
                start.Start,
                start.End,
                $"with its aliases expanded it holds more than {Show.Count(Limits.YamlValues)} values"
            );
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor.Value] = (node, size - before);
        return node;
    }

    private Setting Recall(AnchorAlias alias)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
            throw new YamlException(alias.Start, alias.End, $"no anchor &{alias.Value.Value} stands before this alias");
        size += anchor.Size;
        return anchor.Value;
    }

    private List<Setting> Items(int depth)
    {
        List<Setting> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Node(depth + 1));
        return items;
    }

    private List<Setting> Entries(int depth)
    {
        List<Setting> entries = [],
            merged = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = parser.Consume<ParsingEvent>();
            if (key is not Scalar name)
                throw new YamlException(key.Start, key.End, "a key must be a plain name");
            var entry = Node(depth + 1);
            if (name.Value != "<<")
                entries.Add(entry.Named(name.Value, At(key.Start)));
            else
                merged.AddRange(
                    entry.Kind == SettingKind.List ? entry.Children.SelectMany(map => map.Children) : entry.Children
                );
        }
        return merged.Count == 0
            ? entries
            : [.. merged.ExceptBy(entries.Select(entry => entry.Name), entry => entry.Name), .. entries];
    }
}
