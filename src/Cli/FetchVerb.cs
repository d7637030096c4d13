using System.CommandLine;
using Metocean.Formats;

namespace Metocean.Cli;

internal sealed class FetchVerb : Verb
{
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
        Description = "How often to try a file again, at most 8.",
        DefaultValueFactory = _ => 3,
    };

    public override Command Define() =>
        new("fetch", "Download a buoy's yearly files.") { source, station, years, output, url, timeout, retries };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var name = parsed.GetRequiredValue(station);
        int[] span =
        [
            .. parsed.GetRequiredValue(years).Split('-').Select(part => int.TryParse(part, out var year) ? year : 0),
        ];
        if (name.Length is < 3 or > 10 || !name.All(char.IsAsciiLetterOrDigit))
            return Problem.Input(
                "bad-usage",
                $"{Show.Quote(name)} is no station.",
                "Give its letters and digits, such as 44007."
            );
        if (span.Length > 2 || span[0] < 1970 || span[^1] < span[0] || span[^1] > 2200)
            return Problem.Input("bad-usage", "--years takes years from 1970 on.", "Write it as in --years 1996-2005.");
        if (
            !Uri.TryCreate(parsed.GetValue(url)?.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https")
        )
            return Problem.Input("bad-usage", "--url must start with https:// or http://.", "");
        if (parsed.GetValue(timeout) is not (> 0 and <= 3600) || parsed.GetValue(retries) is < 0 or > 8)
            return Problem.Input("bad-usage", "--timeout runs up to 3600 seconds, and --retries from 0 to 8.", "");

        using var download = new NdbcDownload(
            address,
            TimeSpan.FromSeconds(parsed.GetValue(timeout)),
            parsed.GetValue(retries)
        );
        var (folder, stored) = (parsed.GetValue(output) ?? name, 0);
        for (var year = span[0]; year <= span[^1]; year++)
        {
            if (!download.Fetch(name, year, folder, terminal.Cancellation).Failed(out var message, out var error))
            {
                terminal.Out.WriteLine(Show.Plain(message));
                stored++;
            }
            else if (Problem.In(error) is [{ Key: "missing-year" } missing])
                terminal.Warn([new(missing.Key, missing.Message)]);
            else
                return error;
        }
        if (stored == 0)
            return Problem.Analysis(
                "missing-year",
                $"station {name} has no file in any of these years.",
                "Check its name and the years."
            );
        terminal.Out.WriteLine(Show.Plain($"Next: metocean init '{Path.Combine(folder, "*.txt.gz")}'"));
        return Terminal.Done;
    }
}
