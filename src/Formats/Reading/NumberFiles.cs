namespace Metocean.Formats;

/// <summary>Reads a small grid of numbers, such as an RAO or a response table.</summary>
internal static class NumberFiles
{
    private const int MostRows = 100_000;

    /// <summary>Reads the file at the path that a setting gives.</summary>
    public static Fin<NumberFile> Read(Setting setting) =>
        from path in Paths.Resolve(setting)
        from file in ReadIfPresent(path, setting.Place)
        select file;

    private static Fin<NumberFile> ReadIfPresent(string path, Place place)
    {
        if (!File.Exists(path))
            return TextFiles.Unreadable(path, new FileNotFoundException(), place);
        return RefusalException.Catch(path, () => ReadRows(path));
    }

    private static NumberFile ReadRows(string path)
    {
        var input = Archives.Unzipped(Input.FromFile(path));
        using var rows = DelimitedRows.Open(input, ReadingOptions.DetectAll);
        List<(int Line, double[] Values)> numbers = [];
        List<string> comments = [];
        List<string[]> preamble = [];
        while (rows.MoveNext())
        {
            if (numbers.Count + Math.Max(comments.Count, preamble.Count) > MostRows)
                throw TooManyRows(input);
            var cells = rows.Cells();
            if (rows.IsComment)
            {
                comments.Add(string.Join(' ', cells));
                if (numbers.Count == 0)
                    preamble.Add(cells);
                continue;
            }

            // Headings above the numbers are skipped; a word among them stays, as NaN, for the reader to refuse.
            var values = Array.ConvertAll(cells, cell => Numbers.ParseOrNaN(cell));
            if (numbers.Count > 0 || values.Any(double.IsFinite))
                numbers.Add((rows.Line, values));
            else
                preamble.Add(cells);
        }
        var source = new SourceFile(Path.GetFileName(path), "numbers", FileSource.HashFile(path));
        return new(numbers, comments, input.PlaceAt(), source) { Preamble = preamble };
    }

    private static RefusalException TooManyRows(Input input) =>
        new(
            "too-large",
            $"it has more than {Show.Count(MostRows)} rows.",
            "Check that it is the right file.",
            input.PlaceAt()
        );
}
