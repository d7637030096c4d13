using System.Text;

namespace Metocean.Formats;

/// <summary>A file to write, by its path within the results folder.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write)
{
    /// <summary>A text file in UTF-8.</summary>
    public static OutputFile FromText(string path, string text) =>
        new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>The CSV tables and results.json.</summary>
    public static IEnumerable<OutputFile> ListResults(Study study)
    {
        List<OutputFile> files = [];
        foreach (var file in ResultTables.ListFiles(study))
            files.Add(FromText(file.Path, Csv.FormatTable(file.Table)));
        var json = Json.ToText(ResultsJson.FromStudy(study));
        files.Add(FromText(ResultsFolder.Results, json));
        return files;
    }
}
