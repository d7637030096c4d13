using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean fetch</c>: downloads a buoy's record.</summary>
internal sealed class FetchVerb : Verb
{
    private const int ShortestStation = 3;
    private const int LongestStation = 10;
    private const int EarliestYear = 1970;
    private const int LatestYear = 2200;
    private const int MostSeconds = 3600;
    private const int MostRetries = 8;

    private readonly Argument<string> source = new Argument<string>("SOURCE")
    {
        Description = "Where to fetch from.",
    }.AcceptOnlyFromAmong("ndbc");

    private readonly Argument<string> station = new("STATION") { Description = "The station, such as 44007." };

    private readonly System.CommandLine.Option<string> years = new("--years")
    {
        Description = "A year, or the first and last.",
        HelpName = "A-B",
        Required = true,
    };

    private readonly System.CommandLine.Option<string> output = new("--out")
    {
        Description = "The folder for the files; the station's name by default.",
        HelpName = "DIR",
    };

    private readonly System.CommandLine.Option<string> url = new("--url")
    {
        Description = "The folder of yearly files, for a mirror.",
        DefaultValueFactory = _ => NdbcDownload.Archive,
    };

    private readonly System.CommandLine.Option<double> timeout = new("--timeout")
    {
        Description = "The seconds that one attempt may take.",
        DefaultValueFactory = _ => 60,
    };

    private readonly System.CommandLine.Option<int> retries = new("--retries")
    {
        Description = $"How often to try a file again, at most {MostRetries}.",
        DefaultValueFactory = _ => 3,
    };

    public override Command Define() =>
        new("fetch", "Download a buoy's yearly files.") { source, station, years, output, url, timeout, retries };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        from wanted in ReadStationYears(parsed)
        from address in ReadAddress(parsed)
        from fetched in Download(wanted, address, parsed, terminal)
        select SuggestInit(wanted.Folder, terminal);

    private Fin<StationYears> ReadStationYears(ParseResult parsed)
    {
        var name = parsed.GetRequiredValue(station);
        if (name.Length is < ShortestStation or > LongestStation || !name.All(char.IsAsciiLetterOrDigit))
            return BadUsage($"{Show.Quote(name)} is no station.", "Give its letters and digits, such as 44007.");

        var ends = parsed.GetRequiredValue(years).Split('-');
        var first = ParseYearOrZero(ends[0]);
        var last = ParseYearOrZero(ends[^1]);
        if (ends.Length > 2 || first < EarliestYear || last < first || last > LatestYear)
            return BadUsage($"--years takes years from {EarliestYear} on.", "Write it as in --years 1996-2005.");

        return new StationYears(name, first, last, Folder: parsed.GetValue(output) ?? name);
    }

    private static int ParseYearOrZero(string text) => int.TryParse(text, out var year) ? year : 0;

    private Fin<Uri> ReadAddress(ParseResult parsed)
    {
        var folder = parsed.GetValue(url)?.TrimEnd('/') + "/";
        if (Uri.TryCreate(folder, UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
            return address;
        return BadUsage("--url must start with https:// or http://.");
    }

    private Fin<Unit> Download(StationYears wanted, Uri address, ParseResult parsed, Terminal terminal)
    {
        var seconds = parsed.GetValue(timeout);
        var retryCount = parsed.GetValue(retries);
        if (seconds is not (> 0 and <= MostSeconds) || retryCount is < 0 or > MostRetries)
            return BadUsage($"--timeout runs up to {MostSeconds} seconds, and --retries from 0 to {MostRetries}.");

        using var download = new NdbcDownload(address, TimeSpan.FromSeconds(seconds), retryCount);
        return download.FetchYears(wanted, terminal.PrintLine, terminal.PrintWarning, terminal.Cancellation);
    }

    private static int SuggestInit(string folder, Terminal terminal)
    {
        terminal.PrintLine($"Next: metocean init '{Path.Combine(folder, "*.txt.gz")}'");
        return Terminal.Done;
    }
}
