using Metocean.Formats;

namespace Metocean.Tests;

public class ResultsFolderTests : InFolder
{
    [Fact]
    public void Only_our_own_unchanged_files_are_removed()
    {
        Write("contours/notes.txt", "mine");
        ResultsFolder
            .Write(
                Folder,
                [OutputFile.FromText("contours/old.csv", "1"), OutputFile.FromText("contours/edited.csv", "2")]
            )
            .Value();
        Write("contours/edited.csv", "mine now");
        ResultsFolder.Write(Folder, [OutputFile.FromText("contours/new.csv", "3")]).Value();
        Assert.Equal(
            ["edited.csv", "new.csv", "notes.txt"],
            Directory.GetFiles(PathOf("contours")).Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public void A_file_of_the_users_is_not_replaced()
    {
        Write("report.html", "mine");
        Assert.Equal(
            "foreign-file",
            Assert.Single(ResultsFolder.Write(Folder, [OutputFile.FromText("report.html", "ours")]).Problems()).Key
        );
        Assert.Equal("mine", File.ReadAllText(PathOf("report.html")));
    }

    [Fact]
    public void A_write_that_fails_or_is_interrupted_leaves_earlier_results_whole()
    {
        Write(
            "site.yaml",
            Sites.Simulated(1) + $"fit: {{joint: {Sites.SeaState}}}\ncontour: {{design: {{fit: joint, method: iform}}}}"
        );
        const string Run = "metocean run site.yaml --out out --no-report --quiet",
            Digest = "find out -type f -not -path '*staging*' | sort | xargs sha256sum";
        var before = Shell.Run($"{Run} 2>/dev/null; {Digest}", Folder).Output;
        // A limit on file size fails a write as a full disk does; the runtime's own mapped file must be turned off to start under it.
        var (status, output) = Shell.Run(
            $"trap '' XFSZ; ulimit -f 8; DOTNET_EnableWriteXorExecute=0 {Run} --set seed=2",
            Folder
        );
        Assert.Contains("cannot be written", output, StringComparison.Ordinal);
        Assert.Equal(2, status);
        Assert.Throws<OperationCanceledException>(() =>
            ResultsFolder.Write(
                PathOf("out"),
                [OutputFile.FromText("results.json", "new")],
                new CancellationToken(canceled: true)
            )
        );
        Assert.Equal(before, Shell.Run(Digest, Folder).Output);
        // What a kill leaves behind does not hinder the next run.
        Write("out/.metocean-staging/0", "half");
        Assert.Equal(0, Shell.Run(Run, Folder).Status);
        Assert.False(Directory.Exists(PathOf("out/.metocean-staging")));
    }

    [Fact]
    public void Text_stays_text_in_tables_and_file_names()
    {
        Assert.Equal(
            "'=1+1,\"a,\"\"b\"\"\"\n-1.5,'@x\n",
            Csv.FormatTable(
                new(
                    "t",
                    "",
                    ["=1+1", "a,\"b\""],
                    [
                        [-1.5, "@x"],
                    ]
                )
            )
        );
        string[] slugs = [.. new[] { "../up", "..\\up", "-rf", "a b", "a_b", "$(x)", "" }.Select(Paths.Slug)];
        Assert.All(slugs, slug => Assert.Matches(@"^(\w[\w.-]*|-[0-9a-f]{8})$", slug));
        Assert.Distinct(slugs);
    }
}
