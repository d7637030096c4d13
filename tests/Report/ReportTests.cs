using System.Xml.Linq;
using Metocean.Report;
using Microsoft.Playwright;

namespace Metocean.Tests;

public class ReportTests : InFolder
{
    private const string Name = "</script><b>&";

    private static readonly string Chromium = Environment
        .GetEnvironmentVariable("PATH")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium"))
        .FirstOrDefault(File.Exists);

    [BrowserFact]
    public async Task It_opens_offline_with_every_figure_drawn_and_the_users_text_as_text()
    {
        WriteHostile();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium ?? "chromium" }
        );
        var page = await browser.NewPageAsync();
        List<string> complaints = [];
        page.Console += (_, message) => complaints.Add(message.Text);
        page.PageError += (_, error) => complaints.Add(error);
        page.Request += (_, request) =>
            complaints.AddRange(
                request.IsNavigationRequest || request.Url.StartsWith("data:", StringComparison.Ordinal)
                    ? []
                    : [request.Url]
            );
        await page.GotoAsync(new Uri(PathOf("out/report.html")).AbsoluteUri);

        // The share of each image's plot area that has ink on it.
        var inked = await page.EvaluateAsync<double[]>(
            """
            [...document.images].map(image => {
              const context = new OffscreenCanvas(640, 440).getContext('2d');
              context.drawImage(image, 0, 0, 640, 440);
              const pixels = context.getImageData(110, 30, 480, 290).data;
              return pixels.filter((value, i) => i % 4 == 0 && pixels[i + 3] > 0 && value < 200).length / (480 * 290);
            })
            """
        );
        Assert.Equal(Directory.GetFiles(PathOf("out/figures")).Length, inked.Length);
        Assert.InRange(inked.Length, 20, 60);
        Assert.All(inked, share => Assert.InRange(share, 0.002, 0.9));
        Assert.Empty(complaints);
        Assert.Equal(Name, await page.Locator("h1").InnerTextAsync());
        Assert.Equal(0, await page.Locator("script, h1 b, h2 b, td b, dd b, nav b, pre b, i").CountAsync());
    }

    [BrowserFact]
    public async Task The_first_screen_has_what_is_adopted_and_diagnostics_open_in_print()
    {
        WriteRecord(years: 4);
        var pipeline = Write(
            "site.yaml",
            """
            load: {path: site.csv, variables: {hs: {}, tz: {}}}
            fit:
              other: {model: generalized-pareto, variable: hs, sample: peaks}
              storms: {model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}
            assess: {return-periods: [1, 50], backtest: true}
            contour: {storms: {variables: [hs, tz], method: direct-iform, return-periods: [1]}}
            design: {fit: storms, contour: storms, depth: 30}
            report: {project: "<b>Bank", revision: 1.10}
            """
        );
        var (status, output, error) = Tool("run", pipeline, "--out", PathOf("out"));
        Assert.True(status == 0, error);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Chromium ?? "chromium" }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 1080 },
            }
        );
        await page.GotoAsync(new Uri(PathOf("out/report.html")).AbsoluteUri);

        var titleBlock = await page.Locator("header dd").AllInnerTextsAsync();
        Assert.Equal(["<b>Bank", "30 m", "1.10"], titleBlock.Take(3));
        var opening = await page.Locator(".opening").BoundingBoxAsync();
        Assert.InRange(opening.Y + opening.Height, 600, 1080);
        Assert.InRange((await page.Locator(".opening img").BoundingBoxAsync()).Width, 800, 1280);
        var hs = (double)ReadJson(PathOf("out/results.json"))["design"]["values"][1]["hs"];
        var shown = await page.Locator(".opening td").Nth(2).InnerTextAsync();
        Assert.StartsWith(FormattableString.Invariant($"{hs:F1} ("), shown, StringComparison.Ordinal);
        Assert.Contains(shown, output, StringComparison.Ordinal);
        var verdict = await page.Locator(".opening li").First.InnerTextAsync();
        Assert.StartsWith("Backtest: fit 'storms'", verdict, StringComparison.Ordinal);

        var onAdopted = page.Locator(".warnings").First;
        Assert.Equal("grave", await onAdopted.Locator("li").First.GetAttributeAsync("class"));
        Assert.DoesNotContain("'other'", await onAdopted.InnerTextAsync(), StringComparison.Ordinal);
        Assert.Contains("'other'", await page.Locator(".warnings").Last.InnerTextAsync(), StringComparison.Ordinal);

        Assert.False(await page.Locator("pre").IsVisibleAsync());
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.True(await page.Locator("pre").IsVisibleAsync());
        await page.EmulateMediaAsync(new() { Media = Media.Screen });
        await page.Locator("summary", new() { HasText = "The resolved pipeline" }).ClickAsync();
        Assert.True(await page.Locator("pre").IsVisibleAsync());
    }

    [Fact]
    public void The_title_block_does_not_make_a_check_differ()
    {
        WriteRecord();
        var pipeline = Write(
            "site.yaml",
            "load: {path: site.csv, variables: {hs: {}}}\nfit: {f: {model: weibull, variable: hs}}"
        );
        Assert.Equal(0, Tool("check", pipeline, "--accept").Status);

        var (status, output, _) = Tool("check", pipeline, "--set", "report.revision=B");

        Assert.Equal(0, status);
        Assert.DoesNotContain("changed", output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_report_of_many_sites_has_a_title_block_and_a_row_for_each_site()
    {
        WriteRecord("north.csv");
        WriteRecord("south.csv", seed: 2);
        var pipeline = Write(
            "sea.yaml",
            """
            sites: {files: '*.csv'}
            load: {variables: {hs: {}}}
            fit: {f: {model: weibull, variable: hs}}
            report: {author: A. Engineer}
            """
        );

        Assert.Equal(0, Tool("run", pipeline, "--out", PathOf("out")).Status);

        var html = File.ReadAllText(PathOf("out/report.html"));
        Assert.Contains("<dd>A. Engineer</dd>", html, StringComparison.Ordinal);
        Assert.Matches(@"<tr><td class=""text"">north</td><td>\d+\.\d</td>", html);
        Assert.Matches(@"<tr><td class=""text"">south</td><td>\d+\.\d</td>", html);
    }

    [Fact]
    public void The_users_text_stays_text_in_figures_and_tables()
    {
        WriteHostile();
        string[] texts =
        [
            .. Directory
                .GetFiles(PathOf("out/figures"))
                .SelectMany(file =>
                    XDocument.Load(file).Descendants().Where(element => element.Name.LocalName == "text")
                )
                .Select(text => text.Value.Trim()),
        ];
        Assert.Contains("significant wave height, =1+1 (m)", texts);
        Assert.Contains(Name, texts);
        Assert.All(Directory.GetFiles(PathOf("out"), "*.csv", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch("(?m)(^|,)\"?=", File.ReadAllText(file))
        );
        Assert.Equal(
            17532,
            File.ReadLines(PathOf("out/tables/scatter.csv")).Skip(1).Sum(line => line.Split(',').Skip(1).Sum(int.Parse))
        );
    }

    [Fact]
    public void Its_size_hardly_grows_with_the_record_and_its_bytes_do_not_depend_on_threads()
    {
        static string Html(double years, int threads) =>
            HtmlReport
                .FromStudy(
                    Run(
                        Sites.Simulated(years)
                            + $"fit: {{f: {Sites.SeaState}}}\ncontour: {{c: {{fit: f, method: highest-density}}}}"
                    ),
                    new Work(1, threads)
                )
                .Html;
        var small = Html(5, 1);
        Assert.Equal(small, Html(5, 2));
        Assert.InRange(Html(50, 2).Length, 0, 1.6 * small.Length);
    }

    [DataFact]
    public void The_report_for_a_buoy_is_under_3_MB() =>
        Assert.InRange(HtmlReport.FromStudy(Example("buoy-a"), new Work(1, 2)).Html.Length, 100_000, 3_000_000);

    private void WriteHostile()
    {
        Write("site.csv", File.ReadAllText(WriteRecord()).Replace("Hs (m)", "=1+1", StringComparison.Ordinal));
        var pipeline = Write(
            "site.yaml",
            """
            name: "</script><b>&"
            load: {path: site.csv, holdout: site.csv, variables: {"=1+1": {unit: m, quantity: wave-height}, "<i>tz": {column: Tz}, direction: {column: 3, quantity: wave-direction}}}
            fit:
              "</script><b>&": {model: weibull, variable: "=1+1"}
              ../joint: {model: hierarchical, variables: ["=1+1", "<i>tz"], preset: omae2020-hs-tz}
            contour: {"{{ title }}": {fit: ../joint, method: iform}}
            """
        );
        var (status, _, error) = Tool("run", pipeline, "--out", PathOf("out"));
        Assert.True(status == 0, error);
    }

    private sealed class BrowserFactAttribute : FactAttribute
    {
        public BrowserFactAttribute() =>
            Skip =
                Chromium is null && Environment.GetEnvironmentVariable("CI") != "true"
                    ? "Install chromium to run this test."
                    : null;
    }
}
