namespace Metocean.Tests;

/// <summary>The start-up profile must never change what a command does.</summary>
public class StartupProfileTests : ThroughTheTool
{
    [Theory]
    [InlineData("touch cache", 1)]
    [InlineData("mkdir -p cache/metocean && head -c 5000 /dev/zero | tr '\\0' x > cache/metocean/run.profile", 1)]
    [InlineData("true", 3)]
    public void A_cache_that_is_unwritable_damaged_or_shared_does_no_harm(string prepare, int processes)
    {
        var load = LoadColumns("1h", ("hs", [.. EvenProbabilities(200).Select(p => 1 + p)]));
        ResultsOf($"{load}\nfit: {{f: {{model: normal, variable: hs}}}}");

        var (status, output) = Shell.Run(
            $"""
            {prepare}
            export XDG_CACHE_HOME="$PWD/cache"
            seq {processes} | xargs -P {processes} -I N metocean run site.yaml --out outN --no-report --quiet
            """,
            Folder
        );

        Assert.True(status == 0, output);
        Assert.Equal(
            File.ReadAllText(PathOf("out/results.json")),
            File.ReadAllText(PathOf($"out{processes}/results.json"))
        );
        Assert.Empty(Directory.GetFileSystemEntries(Folder, "*.partial", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_repeated_command_keeps_its_profile_and_another_replaces_it()
    {
        var load = LoadColumns("1h", ("hs", [.. EvenProbabilities(200).Select(p => 1 + p)]));
        ResultsOf($"{load}\nfit: {{f: {{model: normal, variable: hs}}}}");
        DateTime WrittenAfter(string flags)
        {
            var (status, output) = Shell.Run(
                $"XDG_CACHE_HOME=\"$PWD/cache\" metocean run site.yaml --no-report {flags}",
                Folder
            );
            Assert.True(status == 0, output);
            return File.GetLastWriteTimeUtc(PathOf("cache/metocean/run.profile"));
        }

        var first = WrittenAfter("");
        Assert.Equal(first, WrittenAfter(""));

        // With one processor, no profile is kept.
        Assert.Equal(Environment.ProcessorCount > 1, WrittenAfter("--quiet") > first);
    }
}
