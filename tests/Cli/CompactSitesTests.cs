using Metocean.Formats;

namespace Metocean.Tests;

public class CompactSitesTests : InFolder
{
    private const string Analysis =
        "load: {variables: {hs: {}}}\nfit: {tail: {model: exponentiated-weibull, variable: hs}}\n"
        + "assess: {return-periods: [1, 50], bootstrap: {samples: 20}}\n";

    private const int FolderColumn = 14;

    private (int Status, string Out, string Error) RunSea(string folder, params string[] flags) =>
        Tool(["run", PathOf("sea.yaml"), "--out", PathOf(folder), "--no-report", .. flags]);

    private string FirstLineOfRun(string folder, params string[] flags) => RunSea(folder, flags).Out.Split('\n')[0];

    private Dictionary<string, string> Hashes(string folder) =>
        Directory
            .GetFiles(PathOf(folder), "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(PathOf(folder), file), FileSource.HashFile);

    private string OnlyJournal(string folder) =>
        Assert.Single(Directory.GetFiles(PathOf($"{folder}/.metocean-journals")));

    private void WriteSea()
    {
        for (var seed = 1; seed <= 3; seed++)
            WriteRecord($"records/s{seed}.csv", 0.5, seed);
        Write("sea.yaml", $"sites: {{files: 'records/*.csv', compact: true}}\n{Analysis}");
    }

    private void AssertTableEqualsThatOfFolders()
    {
        var compact = RunSea("compact");
        var full = RunSea("full", "--set", "sites.compact=false");
        Assert.Equal((full.Status, full.Error), (compact.Status, compact.Error));
        var withoutFolders = File.ReadLines(PathOf("full/design-values.csv"))
            .Select(line => line.Split(','))
            .Select(cells => cells.Select((cell, i) => i == FolderColumn && cell != "folder" ? "" : cell))
            .Select(cells => string.Join(',', cells));
        Assert.Equal(withoutFolders, File.ReadLines(PathOf("compact/design-values.csv")));
        Assert.Empty(Directory.GetDirectories(PathOf("compact")));
    }

    [Fact]
    public void The_table_is_that_of_a_run_with_folders()
    {
        WriteSea();
        Write("records/bad.csv", "time,Hs\n2001-01-01 00:00,1\n2001-01-01 01:00,one\n2001-01-01 02:00,1\n");
        AssertTableEqualsThatOfFolders();
    }

    [Fact]
    public void A_grid_keeps_its_points_and_resumes()
    {
        var grid = Path.Combine(Root, "tests/Formats/Fixtures/era5-new.nc");
        Write("sea.yaml", $"sites: {{grid: '{grid}', compact: true}}\nload: {{variables: {{hs: {{}}}}}}");
        AssertTableEqualsThatOfFolders();
        Assert.Contains("design-values.nc", Hashes("compact").Keys);
        Assert.Equal("Kept the current results of 11 sites.", FirstLineOfRun("compact"));
    }

    [Fact]
    public void A_second_run_redoes_only_what_is_new_or_stale()
    {
        WriteSea();
        RunSea("out");
        WriteRecord("records/s0.csv", 0.5, 9);
        WriteRecord("records/s3.csv", 0.5, 8);
        Assert.Equal("Kept the current results of 2 sites.", FirstLineOfRun("out"));
        RunSea("fresh");
        Assert.Equal(Hashes("fresh"), Hashes("out"));
        Assert.Equal("sea: 4 of 4 sites done", FirstLineOfRun("out", "--set", "seed=2"));
    }

    [Fact]
    public void Merged_shards_equal_a_single_run_also_after_their_number_changes()
    {
        WriteSea();
        RunSea("single");
        RunSea("merged", "--shard", "2/3");
        Assert.Equal("Kept the current results of 1 site.", FirstLineOfRun("merged", "--shard", "2/2"));
        RunSea("merged", "--shard", "1/2", "--threads", "1");
        Assert.Equal(0, Tool("merge", PathOf("merged"), "--no-report").Status);
        Assert.Equal(Hashes("single"), Hashes("merged"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(200)]
    public void A_site_that_was_cut_off_in_mid_write_is_redone(int missingBytes)
    {
        WriteSea();
        RunSea("single");
        RunSea("out", "--shard", "1/1");
        File.WriteAllBytes(OnlyJournal("out"), File.ReadAllBytes(OnlyJournal("out"))[..^missingBytes]);
        Assert.Contains("are missing, or have changed", Tool("merge", PathOf("out")).Error, StringComparison.Ordinal);
        Assert.Equal("Kept the current results of 2 sites.", FirstLineOfRun("out", "--shard", "1/1"));
        Assert.Equal(0, Tool("merge", PathOf("out"), "--no-report").Status);
        Assert.Equal(Hashes("single"), Hashes("out"));
    }

    [Fact]
    public void An_altered_entry_is_not_kept()
    {
        WriteSea();
        RunSea("out");
        var first = Hashes("out");
        var entries = File.ReadAllText(PathOf("out/.metocean-sites")).Split('\n');
        entries[2] = entries[2].Replace(",50,", ",51,", StringComparison.Ordinal);
        Write("out/.metocean-sites", string.Join('\n', entries));
        Assert.Equal("Kept the current results of 2 sites.", FirstLineOfRun("out"));
        Assert.Equal(first, Hashes("out"));
    }

    [Fact]
    public void Reports_of_sites_are_refused()
    {
        Write("sea.yaml", $"sites: {{files: '*.csv', compact: true, reports: true}}\n{Analysis}");
        var (status, _, error) = RunSea("out");
        Assert.Equal(2, status);
        Assert.Contains("Remove reports or compact.", error, StringComparison.Ordinal);
    }
}
