namespace Metocean.Tests;

public class CheckSitesTests : InFolder
{
    private const string BadRecord = "time,Hs\n2001-01-01 00:00,1\n2001-01-01 01:00,one\n2001-01-01 02:00,1\n";

    public CheckSitesTests()
    {
        for (var seed = 1; seed <= 3; seed++)
            WriteRecord($"records/s{seed}.csv", 0.5, seed);
        Write(
            "sea.yaml",
            "sites: {files: 'records/*.csv'}\nload: {variables: {hs: {}}}\n"
                + "fit: {tail: {model: exponentiated-weibull, variable: hs}}\nassess: {return-periods: 1}\n"
        );
    }

    private (int Status, string Out, string Error) Check(params string[] flags) =>
        Tool(["check", PathOf("sea.yaml"), .. flags]);

    [Fact]
    public void Only_the_site_that_moved_is_named()
    {
        Assert.Equal(0, Check("--accept").Status);
        var stored = File.ReadAllText(PathOf("sea.snapshot.json"));
        Check("--accept", "--threads", "1");
        Assert.Equal(stored, File.ReadAllText(PathOf("sea.snapshot.json")));
        Assert.Equal(0, Check().Status);

        WriteRecord("records/s2.csv", 0.5, 7);
        var (status, text, _) = Check();
        Assert.Equal(1, status);
        Assert.Contains("moved at 1 site ", text, StringComparison.Ordinal);
        Assert.Contains("The data changed at: s2.", text, StringComparison.Ordinal);
        Assert.Matches(@"s2 +fits\.tail\.returnValues\[1y\]\.value", text);
        Assert.DoesNotMatch(@"\bs[13] +fits", text);
    }

    [Fact]
    public void A_changed_key_is_named_and_tolerances_apply_at_each_site()
    {
        Check("--accept");
        var (status, text, _) = Check("--set", "fit.tail.estimator=mle");
        Assert.Equal(1, status);
        Assert.Contains("moved at 3 sites", text, StringComparison.Ordinal);
        Assert.Contains("The pipeline changed: fit.tail.", text, StringComparison.Ordinal);

        var snapshot = ReadJson(PathOf("sea.snapshot.json"));
        var level = snapshot["sites"]["s3"]["fits"]["tail"]["returnValues"][0];
        level["value"] = (double)level["value"] * 1.005;
        Write("sea.snapshot.json", snapshot.ToJsonString());
        Assert.Equal(1, Check().Status);
        Assert.Equal(0, Check("--tolerance", "0.01").Status);
    }

    [Fact]
    public void Sites_that_come_go_or_fail_are_differences_until_accepted()
    {
        Check("--accept");
        File.Move(PathOf("records/s1.csv"), PathOf("records/s4.csv"));
        Write("records/s2.csv", BadRecord);
        var (status, text, _) = Check();
        Assert.Equal(1, status);
        Assert.Matches("s1 +status +done +absent", text);
        Assert.Matches("s2 +status +done +failed", text);
        Assert.Matches("s4 +status +absent +done", text);
        Assert.Contains("s2.csv:3", text, StringComparison.Ordinal);

        Assert.Equal(1, Check("--accept").Status);
        (status, text, _) = Check();
        Assert.Equal(0, status);
        Assert.Contains("as they did when the snapshot was stored: s2.", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_is_stored_if_every_site_fails()
    {
        Assert.Equal(1, Check("--accept", "--set", "load.variables.hs.column=none").Status);
        Assert.False(File.Exists(PathOf("sea.snapshot.json")));
    }

    [Fact]
    public void A_snapshot_of_the_other_kind_or_with_a_gutted_site_is_refused()
    {
        string[] oneSite = ["--set", "sites=", "--set", $"load.path={PathOf("records/s1.csv")}"];
        Check(["--accept", .. oneSite]);
        Assert.Contains("this snapshot is of one site", Check().Error, StringComparison.Ordinal);
        Check("--accept");
        Assert.Contains("this snapshot is of many sites", Check(oneSite).Error, StringComparison.Ordinal);

        var snapshot = ReadJson(PathOf("sea.snapshot.json"));
        snapshot["sites"]["s2"].AsObject().Remove("fits");
        Write("sea.snapshot.json", snapshot.ToJsonString());
        Assert.Equal(2, Check().Status);
    }

    [Fact]
    public void A_folder_takes_in_many_sites_once_they_are_accepted()
    {
        Assert.Contains("holds no pipeline", Tool("check", Folder).Error, StringComparison.Ordinal);
        Assert.Equal(0, Tool("check", Folder, "--accept").Status);
        Assert.Contains("sea.yaml: matches", Tool("check", Folder).Out, StringComparison.Ordinal);
    }
}
