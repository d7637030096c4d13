using System.Text;

namespace Metocean.Formats;

/// <summary>A file to write, by its path within the results folder.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write)
{
    /// <summary>A text file in UTF-8.</summary>
    public static OutputFile Of(string path, string text) =>
        new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>The CSV tables and results.json.</summary>
    public static IEnumerable<OutputFile> Of(Study study)
    {
        List<OutputFile> files = [];
        foreach (var file in ResultTables.Files(study))
            files.Add(Of(file.Path, Csv.Text(file.Table)));
        var json = Json.Text(ResultsJson.FromStudy(study));
        files.Add(Of(ResultsFolder.Results, json));
        return files;
    }
}
