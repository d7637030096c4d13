namespace Metocean.Formats;

/// <summary>A kind of file.</summary>
/// <param name="Name">Its name after <c>format:</c>.</param>
/// <param name="Matches">Whether a file's first bytes belong to it.</param>
/// <param name="Open">Opens such a file.</param>
internal sealed record FileFormat(string Name, Func<Input, bool> Matches, Func<Input, ReadingOptions, Sheet> Open)
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<FileFormat> Known { get; } =
    [
        new("netcdf", Signatures.IsNetCdf, (input, options) => new NetCdfSheet(input, options)),
        new("parquet", Signatures.IsParquet, ParquetRows.OpenSheet),
        new("excel", Signatures.IsExcel, Workbook.OpenSheet),
        new("ndbc", NdbcSheet.Matches, (input, options) => new NdbcSheet(input, options)),
        new("ndbc-spectra", SpectrumSheet.Matches, (input, options) => new SpectrumSheet(input, options)),
        new("nora10", Nora10.Matches, Nora10.OpenSheet),
        new("delimited", _ => true, DelimitedRows.OpenSheet),
    ];

    /// <summary>The first format that a file's content matches.</summary>
    public static FileFormat Detect(Input input) => Known.First(format => format.Matches(input));

    /// <summary>
    /// Runs a reader. The libraries behind the binary formats throw all kinds of exceptions at a damaged file, which
    /// go on as one kind.
    /// </summary>
    public static T CatchDamage<T>(Input input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (MayMeanDamage(failure) && IsBinary(input))
        {
            throw new InvalidDataException(failure.Message, failure);
        }
    }

    private static bool MayMeanDamage(Exception failure) =>
        failure is not (RefusalException or OperationCanceledException or UnauthorizedAccessException);

    private static bool IsBinary(Input input) =>
        Signatures.IsNetCdf(input) || Signatures.IsParquet(input) || Signatures.IsExcel(input);
}
