namespace Metocean.Formats;

/// <summary>Reads a small grid of numbers, such as an RAO or a response table.</summary>
internal static class NumberFiles
{
    private const int MostRows = 100_000;

    public static Fin<NumberFile> Read(Setting setting) =>
        Paths
            .Resolve(setting)
            .Bind(path =>
                !File.Exists(path)
                    ? TextFiles.Unreadable(path, new FileNotFoundException(), setting.Place)
                    : RefusalException.Catch(path, () =>
                    {
                        var (input, none) = (
                            Archives.Unzipped(new(path, () => File.OpenRead(path))),
                            Setting.Unset(setting.Place)
                        );
                        using var rows = DelimitedRows.Open(input, none);
                        List<(int, double[])> numbers = [];
                        List<string> comments = [];
                        while (rows.MoveNext())
                        {
                            if (numbers.Count + comments.Count > MostRows)
                                throw new RefusalException(
                                    "too-large",
                                    $"it has more than {Show.Count(MostRows)} rows.",
                                    "Check that it is the right file.",
                                    input.At()
                                );
                            double[] values = [.. rows.Cells().Select(cell => Numbers.Lenient(cell))];
                            // Headings above the numbers are skipped; a word among them stays, as NaN, for the reader to refuse.
                            if (rows.IsComment)
                                comments.Add(string.Join(' ', rows.Cells()));
                            else if (numbers.Count > 0 || values.Any(double.IsFinite))
                                numbers.Add((rows.Line, values));
                        }
                        return new NumberFile(
                            numbers,
                            comments,
                            input.At(),
                            new(Path.GetFileName(path), "numbers", FileSource.Hash(path))
                        );
                    })
            );
}
