using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>Runs that meet in one folder, renaming that fails, and names that look like comments.</summary>
public class NothingLostTests : InFolder
{
    private const string Record = "time,hs\n2001-01-01 00:00,1\n2001-01-01 01:00,2\n";
    private const string Load = "load: {variables: {hs: {}}}";

    private string Out => PathOf("out");

    [Theory]
    [InlineData("load: {path: a.csv, variables: {hs: {}}}")]
    [InlineData("sites: {files: '*.csv'}\n" + Load)]
    [InlineData("sites: {files: '*.csv'}\n" + Load, "--shard", "1/2")]
    public void A_run_is_refused_while_another_holds_the_folder(string pipeline, params string[] flags)
    {
        Write("a.csv", Record);
        string[] run = ["run", Write("p.yaml", pipeline), "--out", Out, "--no-report", .. flags];
        using (var other = new FolderLock(Out))
        {
            other.ClaimPart("other", "2").Value();
            var (status, _, error) = Tool(run);
            Assert.Equal(2, status);
            Assert.Contains("another run", error, StringComparison.Ordinal);
            Assert.Contains("another run", Tool("merge", Out).Error, StringComparison.Ordinal);
            Assert.Single(Directory.GetFileSystemEntries(Out));
        }
        Assert.False(Directory.Exists(Out));
        Assert.Equal(0, Tool(run).Status);
        Assert.Empty(Directory.GetFiles(Out, ".metocean-lock*"));
    }

    [Fact]
    public void Only_different_parts_of_one_run_share_a_folder()
    {
        using FolderLock first = new(Out),
            second = new(Out),
            late = new(Out);
        first.ClaimPart("a-2", "1").Value();
        second.ClaimPart("a-2", "2").Value();
        Assert.All([late.ClaimPart("a-2", "1"), late.ClaimPart("a-20", "3"), late.ClaimWhole()], claim =>
            Assert.Equal("folder-in-use", Assert.Single(claim.Problems()).Key)
        );
    }

    [Fact]
    public void Of_runs_that_start_together_exactly_one_gets_the_folder()
    {
        FolderLock[] locks = [.. Enumerable.Range(0, 8).Select(_ => new FolderLock(Out))];
        var granted = locks
            .AsParallel()
            .Select((each, run) => each.ClaimPart($"{run}", "1"))
            .Count(claim => claim.IsSucc);
        Array.ForEach(locks, each => each.Dispose());
        Assert.Equal(1, granted);
    }

    [Fact]
    public void What_a_killed_run_leaves_is_no_lock()
    {
        foreach (var name in new[] { ".metocean-lock", ".metocean-lock-whole.1", ".metocean-lock-a-2.1" })
            Write($"out/{name}", "");
        using (var next = new FolderLock(Out))
            next.ClaimWhole().Value();
        Assert.Empty(Directory.GetFiles(Out));
    }

    [Fact]
    public void A_failure_while_renaming_puts_the_earlier_files_back()
    {
        static OutputFile[] Files(string text, params string[] names) =>
            Array.ConvertAll(names, name => OutputFile.FromText(name, text));
        string[] Contents() => [.. Directory.GetFiles(Out).Order().Select(file => file + File.ReadAllText(file))];

        ResultsFolder.Write(Out, Files("old", "a.csv", "b.csv", "stale.csv", "results.json")).Value();
        File.Delete(PathOf("out/b.csv"));
        Directory.CreateDirectory(PathOf("out/b.csv"));
        var before = Contents();
        var failed = ResultsFolder.Write(Out, Files("new", "a.csv", "added.csv", "b.csv", "results.json"));
        Assert.Contains("unchanged", Assert.Single(failed.Problems()).Message, StringComparison.Ordinal);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_change_that_cannot_be_undone_is_told()
    {
        var swap = new FileSwap(Folder);
        swap.Replace(Write("new", "new"), Write("out/a.csv", "old"));
        Directory.Delete(Out, recursive: true);
        Assert.False(swap.TryUndo());
    }

    [Fact]
    public void A_site_whose_name_starts_as_a_comment_is_kept()
    {
        Write("a.csv", Record);
        Write(
            "sites.txt",
            "% North; all\nname,path\n#4,a.csv\n%b,a.csv\n\"# 5\",a.csv\n#a note, with a comma\n# left out,a.csv\n!c,a.csv\n"
        );
        var (status, _, error) = Tool(
            "run",
            Write("p.yaml", "sites: {table: sites.txt}\n" + Load),
            "--out",
            Out,
            "--no-report"
        );
        Assert.Equal(0, status);
        var names = File.ReadLines(PathOf("out/design-values.csv")).Skip(1).Select(line => line.Split(',')[0]);
        Assert.Equal(["#4", "%b", "# 5", "!c"], names);
        Assert.Contains("line 7 starts with # and was skipped", error, StringComparison.Ordinal);
        Assert.DoesNotContain("line 6", error, StringComparison.Ordinal);
    }
}
