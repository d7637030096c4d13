using System.Net;

namespace Metocean.Workflows;

/// <summary>Downloads a station's yearly standard meteorological files.</summary>
internal sealed class NdbcDownload(Uri source, TimeSpan timeout, int retries) : IDisposable
{
    public const string Archive = "https://www.ndbc.noaa.gov/data/historical/stdmet/";

    /// <summary>A year of ten-minute rows is under 2 MB.</summary>
    private const int MostBytes = 64 << 20;

    private readonly HttpClient client = new() { Timeout = timeout, MaxResponseContentBufferSize = MostBytes };

    /// <summary>Stores one year in a folder, unless a whole copy is there, and says what happened.</summary>
    public Fin<string> Fetch(string station, int year, string folder, CancellationToken cancellation)
    {
        var name = $"{station.ToLowerInvariant()}h{year}.txt.gz";
        var path = Path.Combine(folder, name);
        if (File.Exists(path) && Fault(() => File.OpenRead(path)) is null)
            return $"{path} is already there.";
        for (var attempt = 0; ; attempt++)
        {
            var (content, status, fault) = Request(new Uri(source, name), cancellation);
            if (status == HttpStatusCode.NotFound)
                return Problem.Analysis(
                    "missing-year",
                    $"station {station} has no file for {year}.",
                    "It may not have reported then; the current year is not in the archive yet."
                );
            if ((fault ??= Fault(() => new MemoryStream(content))) is null)
                return ResultsFolder.WriteFile(path, content).Map(_ => $"Stored {path}");
            if (
                attempt == retries
                || (
                    status
                    is >= HttpStatusCode.BadRequest
                        and < HttpStatusCode.InternalServerError
                        and not (HttpStatusCode.TooManyRequests or HttpStatusCode.RequestTimeout)
                )
            )
                return Problem.Analysis(
                    "download-failed",
                    $"{name} was not stored after {Show.Count(attempt + 1, "attempt")}: {fault}.",
                    "Run the command again later; whole files are not fetched twice."
                );
            Task.Delay(250 << attempt, cancellation).GetAwaiter().GetResult();
        }
    }

    public void Dispose() => client.Dispose();

    /// <summary>What is wrong with a file; null if it unpacks to its end and has NDBC's headings.</summary>
    private static string? Fault(Func<Stream> open) =>
        RefusalException
            .Catch("", () =>
            {
                var input = Archives.Unzipped(new("", open));
                using var stream = input.Open();
                stream.CopyTo(Stream.Null);
                return NdbcSheet.Matches(input);
            })
            .Failed(out var isRecord, out _)
            ? "the file is truncated or damaged"
        : isRecord ? null
        : "the answer is not an NDBC record";

    private (byte[] Content, HttpStatusCode Status, string? Fault) Request(Uri address, CancellationToken cancellation)
    {
        try
        {
            using var response = client.GetAsync(address, cancellation).GetAwaiter().GetResult();
            return (
                response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult(),
                response.StatusCode,
                response.IsSuccessStatusCode ? null : $"the server answered {(int)response.StatusCode}"
            );
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return ([], 0, $"there was no whole answer within {Show.Number(timeout.TotalSeconds)} s");
        }
        catch (HttpRequestException failure)
        {
            return (
                [],
                0,
                failure.InnerException is IOException
                    ? "the connection broke and the file was truncated"
                    : Show.Plain(failure.Message).TrimEnd('.')
            );
        }
    }
}
