using System.Collections.Concurrent;
using System.Composition;
using System.Security.Cryptography;

namespace Metocean.Formats;

/// <summary>Reads a record from files of any known format.</summary>
[Export(typeof(RecordSource))]
internal sealed class FileSource : RecordSource
{
    private const long LargeFileBytes = 64 << 20;
    private const int HashBufferBytes = 1 << 16;

    /// <summary>The hashes of large files, since every site of a table may name the same large grid.</summary>
    private static readonly ConcurrentDictionary<FileVersion, string> LargeHashes = new();

    /// <summary>Takes an open sheet, and whether it is one of an archive's several members.</summary>
    private delegate void SheetVisitor(Sheet sheet, bool isMember);

    public override IReadOnlyList<OptionInfo> Options => ReadingKeys.Options;

    public override Fin<RawRecord> Read(Setting paths, Setting load, Work work) =>
        from files in Globs.Expand(paths.Children)
        from record in ReadFiles(files, $"Reading {paths.Name}", ReadingOptions.Read(load), work)
        select record;

    public override Fin<NumberFile> ReadNumbers(Setting path) => NumberFiles.Read(path);

    /// <summary>The columns of a file, or of the first that a glob matches.</summary>
    public static Fin<IReadOnlyList<Column>> SurveyColumns(string path, Setting load) =>
        from files in Globs.Expand(path, null)
        from columns in RefusalException.Catch(files[0], () => ListColumns(files[0], ReadingOptions.Read(load)))
        select (IReadOnlyList<Column>)columns;

    /// <summary>The tables that a file holds.</summary>
    public static Input[] ListMembers(string file)
    {
        var members = Archives.ListContents(file);
        if (members.Length > 1)
            members = Array.FindAll(members, member => !Companions.IsCompanion(member));
        if (members.Length == 0)
            throw new RefusalException(
                "no-data",
                "this archive holds no record.",
                "Check that it is the right file.",
                new(file)
            );
        return members;
    }

    /// <summary>The SHA-256 of a file, in hexadecimal.</summary>
    public static string HashFile(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.Read, HashBufferBytes);
        if (stream.Length < LargeFileBytes)
            return HashStream(stream);
        var written = File.GetLastWriteTimeUtc(stream.SafeFileHandle);
        var version = new FileVersion(stream.Name, stream.Length, written);
        return LargeHashes.GetOrAdd(version, _ => HashStream(stream));
    }

    /// <summary>The SHA-256 of the rest of a stream, in hexadecimal.</summary>
    public static string HashStream(Stream stream) => Convert.ToHexStringLower(SHA256.HashData(stream));

    private static Fin<RawRecord> ReadFiles(string[] files, string activity, ReadingOptions options, Work work)
    {
        var builder = new RecordBuilder(options);
        List<SourceFile> sources = [];
        foreach (var file in work.TrackProgress(activity, files))
        {
            var added = RefusalException.Catch(file, () => AddFile(builder, file, options));
            if (added.Failed(out var source, out var error))
                return error;
            sources.Add(source);
        }
        return RefusalException.Catch(files[0], () => builder.Build() with { Files = sources });
    }

    /// <summary>Adds a file's rows to the record, while another thread hashes it.</summary>
    private static SourceFile AddFile(RecordBuilder builder, string file, ReadingOptions options)
    {
        var hashing = Task.Run(() => HashFile(file));
        var formats = VisitSheets(file, options, builder.AddSheet);
        var hash = hashing.GetAwaiter().GetResult();
        return new(Path.GetFileName(file), formats, hash);
    }

    /// <summary>The columns of all of a file's tables, without those whose heading an earlier table has.</summary>
    private static List<Column> ListColumns(string file, ReadingOptions options)
    {
        List<Column> columns = [];
        bool IsNew(Column column) => columns.All(known => known.Heading != column.Heading);
        VisitSheets(file, options, (sheet, _) => columns.AddRange(sheet.Columns.Where(IsNew).ToArray()));
        return columns;
    }

    /// <summary>Opens each table that a file holds, and returns the names of their formats.</summary>
    private static string VisitSheets(string file, ReadingOptions options, SheetVisitor visit)
    {
        var members = ListMembers(file);
        var hasSeveral = members.Length > 1;
        List<string> formats = [];
        foreach (var member in members)
            formats.Add(FileFormat.CatchDamage(member, () => VisitSheet(member, hasSeveral, options, visit)));
        return Show.List(formats.Distinct());
    }

    private static string VisitSheet(Input input, bool isMember, ReadingOptions options, SheetVisitor visit)
    {
        var format = options.Format ?? FileFormat.Detect(input);
        using var sheet = format.Open(input, options);
        visit(sheet, isMember);
        return format.Name;
    }

    /// <summary>What tells that a file is the one that was hashed before.</summary>
    private sealed record FileVersion(string Path, long Length, DateTime Written);
}
