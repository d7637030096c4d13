using System.Net;

namespace Metocean.Workflows;

/// <summary>The files to fetch, and the folder for them.</summary>
internal sealed record StationYears(string Station, int FirstYear, int LastYear, string Folder);

/// <summary>Downloads a station's yearly standard meteorological files.</summary>
/// <param name="source">The folder of yearly files on the server.</param>
/// <param name="timeout">How long one attempt may take.</param>
/// <param name="retries">How often a file is tried again.</param>
internal sealed class NdbcDownload(Uri source, TimeSpan timeout, int retries) : IDisposable
{
    /// <summary>Where the National Data Buoy Center keeps the files.</summary>
    public const string Archive = "https://www.ndbc.noaa.gov/data/historical/stdmet/";

    /// <summary>A year of ten-minute rows is under 2 MB.</summary>
    private const int MostBytes = 64 << 20;

    /// <summary>The pause before the first retry, which doubles with each further one.</summary>
    private const int FirstPauseMilliseconds = 250;

    private const string MissingYear = "missing-year";
    private const string DownloadFailed = "download-failed";

    private readonly HttpClient client = new() { Timeout = timeout, MaxResponseContentBufferSize = MostBytes };

    /// <summary>What one request gave.</summary>
    /// <param name="Content">The body.</param>
    /// <param name="Status">Null if no whole answer came.</param>
    /// <param name="Fault">Why the request failed; null if it did not.</param>
    private sealed record Answer(byte[] Content, HttpStatusCode? Status, string? Fault);

    /// <summary>Stores each year that can be had, and fails in the end if one that may exist could not.</summary>
    /// <param name="wanted">The files to fetch.</param>
    /// <param name="tell">Hears of each file that is in the folder.</param>
    /// <param name="warn">Hears of each year that the station lacks, or that could not be fetched.</param>
    /// <param name="cancellation">Stops the download.</param>
    public Fin<Unit> FetchYears(
        StationYears wanted,
        Action<string> tell,
        Action<Notice> warn,
        CancellationToken cancellation
    )
    {
        var hasAnyYear = false;
        List<int> failedYears = [];
        for (var year = wanted.FirstYear; year <= wanted.LastYear; year++)
        {
            var fetched = FetchYear(wanted.Station, year, wanted.Folder, cancellation);
            if (!fetched.Failed(out var message, out var error))
            {
                tell(message);
                hasAnyYear = true;
            }
            else if (Problem.In(error) is [{ Key: MissingYear } missing])
                warn(new Notice(missing.Key, missing.Message));
            else if (Problem.In(error) is [{ Key: DownloadFailed } failed])
            {
                warn(new Notice(failed.Key, failed.Message));
                failedYears.Add(year);
            }
            else
                return error;
        }

        if (failedYears.Count > 0)
            return DescribeFailedYears(failedYears);
        if (hasAnyYear)
            return Unit.Default;
        return Problem.Analysis(
            MissingYear,
            $"station {wanted.Station} has no file in any of these years.",
            "Check its name and the years."
        );
    }

    public void Dispose() => client.Dispose();

    /// <summary>Stores one year in a folder, unless a whole copy is there, and says what happened.</summary>
    private Fin<string> FetchYear(string station, int year, string folder, CancellationToken cancellation)
    {
        var name = $"{station.ToLowerInvariant()}h{year}.txt.gz";
        var path = Path.Combine(folder, name);
        if (File.Exists(path) && FindFault(() => File.OpenRead(path)) is null)
            return $"{path} is already there.";

        for (var retry = 0; ; retry++)
        {
            var answer = RequestFile(new Uri(source, name), cancellation);
            if (answer.Status == HttpStatusCode.NotFound)
                return DescribeMissingYear(station, year);

            var fault = answer.Fault ?? FindFault(() => new MemoryStream(answer.Content));
            if (fault is null)
                return ResultsFolder.WriteFile(path, answer.Content).Map(_ => $"Stored {path}");
            if (retry == retries || IsLastingRefusal(answer.Status))
                return DescribeFailedDownload(name, attempts: retry + 1, fault);

            Task.Delay(FirstPauseMilliseconds << retry, cancellation).GetAwaiter().GetResult();
        }
    }

    private static Problem DescribeMissingYear(string station, int year) =>
        Problem.Analysis(
            MissingYear,
            $"station {station} has no file for {year}.",
            "It may not have reported then; the current year is not in the archive yet."
        );

    private static Problem DescribeFailedDownload(string name, int attempts, string fault) =>
        Problem.Analysis(
            DownloadFailed,
            $"{name} was not stored after {Show.Count(attempts, "attempt")}: {fault}.",
            ""
        );

    private static Problem DescribeFailedYears(List<int> years) =>
        Problem.Analysis(
            DownloadFailed,
            $"the record is incomplete: {string.Join(", ", years)} could not be fetched.",
            "Run the command again later; whole files are not fetched twice."
        );

    /// <summary>True if the server finds fault with the request itself, so that asking again cannot help.</summary>
    private static bool IsLastingRefusal(HttpStatusCode? status)
    {
        var isClientError = status is >= HttpStatusCode.BadRequest and < HttpStatusCode.InternalServerError;
        var isPassing = status is HttpStatusCode.TooManyRequests or HttpStatusCode.RequestTimeout;
        return isClientError && !isPassing;
    }

    /// <summary>What is wrong with a file; null if it unpacks to its end and has NDBC's headings.</summary>
    private static string? FindFault(Func<Stream> open)
    {
        var unpacked = RefusalException.Catch("", () => UnpacksToNdbcRecord(open));
        if (unpacked.Failed(out var isRecord, out _))
            return "the file is truncated or damaged";
        return isRecord ? null : "the answer is not an NDBC record";
    }

    private static bool UnpacksToNdbcRecord(Func<Stream> open)
    {
        var input = Archives.Unzipped(new Input("", open));
        using var stream = input.Open();
        stream.CopyTo(Stream.Null);
        return NdbcSheet.Matches(input);
    }

    private Answer RequestFile(Uri address, CancellationToken cancellation)
    {
        try
        {
            using var response = client.GetAsync(address, cancellation).GetAwaiter().GetResult();
            var content = response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult();
            var fault = response.IsSuccessStatusCode ? null : $"the server answered {(int)response.StatusCode}";
            return new(content, response.StatusCode, fault);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return new([], Status: null, $"there was no whole answer within {Show.Number(timeout.TotalSeconds)} s");
        }
        catch (HttpRequestException failure) when (failure.InnerException is IOException)
        {
            return new([], Status: null, "the connection broke and the file was truncated");
        }
        catch (HttpRequestException failure)
        {
            return new([], Status: null, Show.Plain(failure.Message).TrimEnd('.'));
        }
    }
}
