using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Metocean.Tests;

/// <summary>Against a server of our own on loopback, on which each year behaves in its own way.</summary>
public class FetchTests : InFolder
{
    private static readonly byte[] Record = TextFileTests.Gzip(
        "#YY MM DD hh mm WVHT\n2001 01 01 00 50 1.5\n2001 01 01 01 50 1.6\n"
    );
    private readonly ConcurrentQueue<int> requests = [];

    [Fact]
    public async Task Years_are_stored_once_a_missing_one_is_named_and_a_hiccup_is_retried()
    {
        var (status, _, error) = await Fetch("2001-2003");
        Assert.Equal(0, status);
        Assert.Contains("station 44007 has no file for 2002", error, StringComparison.Ordinal);
        Assert.Equal([1.5, 1.6], TryLoad(PathOf("44007h2003.txt.gz")).Value().Record["hs"].Data);
        await Fetch("2001");
        Assert.Equal([2001, 2002, 2003, 2003], requests);
    }

    [Theory]
    [InlineData(2004, "truncated")]
    [InlineData(2005, "truncated")]
    [InlineData(2006, "no whole answer within 1 s")]
    [InlineData(2007, "not an NDBC record")]
    public async Task A_bad_answer_is_tried_a_bounded_number_of_times_and_leaves_no_file(int year, string message)
    {
        var (status, _, error) = await Fetch($"{year}");
        Assert.Contains(message, error, StringComparison.Ordinal);
        Assert.Equal((1, 2), (status, requests.Count));
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public async Task The_years_after_a_bad_one_are_fetched_and_the_bad_ones_named()
    {
        var (status, _, error) = await Fetch("2007-2009");
        Assert.Equal(1, status);
        Assert.Contains("incomplete: 2007 could not be fetched", error, StringComparison.Ordinal);
        Assert.Equal(
            ["44007h2008.txt.gz", "44007h2009.txt.gz"],
            Directory.GetFiles(Folder).Select(Path.GetFileName).Order()
        );
    }

    private async Task<(int Status, string Out, string Error)> Fetch(string years)
    {
        HttpClient.DefaultProxy = new WebProxy();
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        _ = Task.Factory.StartNew(() => Serve(listener), TaskCreationOptions.LongRunning);
        return await Task.Factory.StartNew(
            () =>
                Tool(
                    "fetch",
                    "ndbc",
                    "44007",
                    "--years",
                    years,
                    "--out",
                    Folder,
                    "--url",
                    $"http://{listener.LocalEndpoint}",
                    "--timeout",
                    years == "2006" ? "1" : "60",
                    "--retries",
                    "1"
                ),
            TaskCreationOptions.LongRunning
        );
    }

    private void Serve(TcpListener listener)
    {
        List<TcpClient> silent = [];
        for (var served = 0; served < 10; served++)
        {
            var client = listener.AcceptTcpClient();
            var reader = new StreamReader(client.GetStream());
            var year = int.Parse(reader.ReadLine().AsSpan(11, 4), provider: null);
            while (reader.ReadLine() is { Length: > 0 }) { }
            requests.Enqueue(year);
            if (year == 2006)
            {
                silent.Add(client);
                continue;
            }
            var body = year switch
            {
                2004 or 2005 => Record[..^12],
                2007 => "<html>Maintenance</html>"u8.ToArray(),
                _ => Record,
            };
            var status =
                year == 2002 ? 404
                : year == 2003 && requests.Count(each => each == year) == 1 ? 503
                : 200;
            client
                .GetStream()
                .Write([
                    .. Encoding.ASCII.GetBytes(
                        $"HTTP/1.1 {status} -\r\nConnection: close\r\n"
                            + $"Content-Length: {(year == 2005 ? Record : body).Length}\r\n\r\n"
                    ),
                    .. body,
                ]);
            client.Dispose();
        }
    }
}
