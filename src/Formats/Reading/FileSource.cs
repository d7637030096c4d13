using System.Composition;
using System.Security.Cryptography;

namespace Metocean.Formats;

/// <summary>Reads a record from files of any known format.</summary>
[Export(typeof(RecordSource))]
internal sealed class FileSource : RecordSource
{
    public override IReadOnlyList<OptionInfo> Options =>
    [
        new("format", OptionType.Choice([.. FileFormat.All.Select(format => format.Name)]), "The kind of file. Detected from its content by default."),
        new("separator", OptionType.Choice([.. Dialect.Separators.Select(separator => separator.Name)]), "What stands between the cells of a text file."),
        new("decimal", OptionType.Choice("point", "comma"), "The decimal mark. The other mark may then group thousands."),
        new("header", OptionType.OneOf(OptionType.Whole(1, 100_000), OptionType.Choice("none")), "The line of the headings, or none."),
        new("time", OptionType.ListOf(OptionType.OneOf(OptionType.Whole(1, 1_000_000), OptionType.Text)),
            "The column of the times, or those of date and time, or of year, month, day, hour and minute; none to ignore the times."),
        new("time-format", OptionType.Choice([.. SerialTime.All.Select(format => format.Name)]), "What a time that is a plain number counts."),
        new("date-order", OptionType.Choice([.. Timeline.Orders]), "How to read a date such as 01/02/2003, if the column does not settle it."),
        new("calendar", OptionType.Choice([.. Almanac.All.Select(almanac => almanac.Name)]), "The calendar. Detected from the dates by default."),
    ];

    public override Fin<RawRecord> Read(Setting paths, Setting load, Work work) => Globs.Expand(paths.Children).Bind(files =>
    {
        var builder = new RecordBuilder(load);
        List<SourceFile> sources = [];
        foreach (var file in work.Through($"Reading {paths.Name}", files))
        {
            if (RefusalException.Catch(file, () => Add(builder, file, load)).Failed(out var source, out var error)) return error;
            sources.Add(source);
        }
        return RefusalException.Catch(files[0], () => builder.Build() with { Files = sources });
    });

    /// <summary>The columns of a file, or of the first that a glob matches.</summary>
    public static Fin<IReadOnlyList<Column>> Survey(string path, Setting load) => Globs.Expand(path, null).Bind(files => RefusalException.Catch(files[0], () =>
    {
        var input = new Input(files[0], () => File.OpenRead(files[0]));
        using var sheet = FileFormat.Of(input, load).Open(input, load);
        return sheet.Columns;
    }));

    private static SourceFile Add(RecordBuilder builder, string file, Setting load)
    {
        var hash = Task.Run(() => Hash(file));
        var input = new Input(file, () => File.OpenRead(file));
        var format = FileFormat.Of(input, load);
        using var sheet = format.Open(input, load);
        builder.Add(sheet);
        return new(Path.GetFileName(file), format.Name, hash.GetAwaiter().GetResult());
    }

    public static string Hash(string file)
    {
        using var stream = File.OpenRead(file);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
