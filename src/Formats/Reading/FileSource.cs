using System.Collections.Concurrent;
using System.Composition;
using System.Security.Cryptography;

namespace Metocean.Formats;

/// <summary>Reads a record from files of any known format.</summary>
[Export(typeof(RecordSource))]
internal sealed class FileSource : RecordSource
{
    /// <summary>Members of an archive that go with a record but are none.</summary>
    private static readonly string[] Documents =
    [
        "readme",
        "licen",
        "provenance",
        ".pdf",
        ".md",
        ".json",
        ".xml",
        ".png",
        ".html",
    ];

    /// <summary>Every site of a table may name the same large grid.</summary>
    private static readonly ConcurrentDictionary<(string, long, DateTime), string> LargeHashes = new();

    public override IReadOnlyList<OptionInfo> Options =>
        [
            new(
                "format",
                OptionType.Choice([.. FileFormat.All.Select(format => format.Name)]),
                "The kind of file. Detected from its content by default."
            ),
            new(
                "separator",
                OptionType.Choice([.. Dialect.Separators.Select(separator => separator.Name)]),
                "What stands between the cells of a text file."
            ),
            new(
                "decimal",
                OptionType.Choice("point", "comma"),
                "The decimal mark. The other mark may then group thousands."
            ),
            new(
                "header",
                OptionType.OneOf(OptionType.Whole(1, 100_000), OptionType.Choice("none")),
                "The line of the headings, or none."
            ),
            new(
                "time",
                OptionType.ListOf(OptionType.OneOf(OptionType.Whole(1, 1_000_000), OptionType.Text)),
                "The column of the times, or those of date and time, or of year, month, day, hour and minute; none to ignore the times."
            ),
            new(
                "time-format",
                OptionType.Choice([.. SerialTime.All.Select(format => format.Name)]),
                "What a time that is a plain number counts."
            ),
            new(
                "date-order",
                OptionType.Choice([.. Timeline.Orders]),
                "How to read a date such as 01/02/2003, if the column does not settle it."
            ),
            new("sheet", OptionType.Text, "The sheet of a workbook, if several hold numbers."),
            NetCdfSheet.Option,
            new(
                "calendar",
                OptionType.Choice([.. Almanac.All.Select(almanac => almanac.Name)]),
                "The calendar. Detected from the dates by default."
            ),
        ];

    public override Fin<RawRecord> Read(Setting paths, Setting load, Work work) =>
        Globs
            .Expand(paths.Children)
            .Bind(files =>
            {
                var builder = new RecordBuilder(load);
                List<SourceFile> sources = [];
                foreach (var file in work.TrackProgress($"Reading {paths.Name}", files))
                {
                    if (
                        RefusalException
                            .Catch(file, () => Add(builder, file, load))
                            .Failed(out var source, out var error)
                    )
                        return error;
                    sources.Add(source);
                }
                return RefusalException.Catch(files[0], () => builder.Build() with { Files = sources });
            });

    public override Fin<NumberFile> ReadNumbers(Setting path) => NumberFiles.Read(path);

    /// <summary>The columns of a file, or of the first that a glob matches.</summary>
    public static Fin<IReadOnlyList<Column>> Survey(string path, Setting load) =>
        Globs
            .Expand(path, null)
            .Bind(files => RefusalException.Catch<IReadOnlyList<Column>>(files[0], () =>
                {
                    List<Column> columns = [];
                    Visit(files[0], load, (sheet, _) =>
                        columns.AddRange([
                            .. sheet.Columns.Where(column => columns.All(known => known.Heading != column.Heading)),
                        ])
                    );
                    return columns;
                }));

    private static SourceFile Add(RecordBuilder builder, string file, Setting load)
    {
        var hash = Task.Run(() => Hash(file));
        return new(Path.GetFileName(file), Visit(file, load, builder.Add), hash.GetAwaiter().GetResult());
    }

    /// <summary>Opens each table that a file holds, says whether it is one of several, and returns the format.</summary>
    private static string Visit(string file, Setting load, Action<Sheet, bool> use)
    {
        var inputs = Members(file);
        return Show.List(
            inputs
                .Select(input => FileFormat.Guarded(input, () =>
                    {
                        var format = FileFormat.Of(input, load);
                        using var sheet = format.Open(input, load);
                        use(sheet, inputs.Length > 1);
                        return format.Name;
                    }))
                .Distinct()
        );
    }

    /// <summary>The tables that a file holds.</summary>
    public static Input[] Members(string file)
    {
        var inputs = Archives.Contents(file);
        if (inputs.Length > 1)
            inputs = Array.FindAll(inputs, input =>
                !Documents.Any(word => input.Name.Contains(word, StringComparison.OrdinalIgnoreCase))
            );
        return inputs.Length > 0
            ? inputs
            : throw new RefusalException(
                "no-data",
                "this archive holds no record.",
                "Check that it is the right file.",
                new(file)
            );
    }

    public static string Hash(string file)
    {
        using var stream = File.OpenRead(file);
        string Compute() => Convert.ToHexStringLower(SHA256.HashData(stream));
        return stream.Length < 64 << 20
            ? Compute()
            : LargeHashes.GetOrAdd((stream.Name, stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle)), _ =>
                Compute()
            );
    }
}
