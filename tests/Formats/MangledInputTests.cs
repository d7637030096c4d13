using System.Text;
using CsCheck;

namespace Metocean.Tests;

/// <summary>Truncated and mangled input may be read or refused, but never crashes.</summary>
public class MangledInputTests : InFolder
{
    private static readonly byte[] Alphabet = "0123456789-+.,;:\t\n\r \"'#/eETZ()[]{}&*^|\0\xFF"u8.ToArray();

    public static TheoryData<string> Texts =>
        [
            "title\ntime (UTC),\"Hs [m]\",tz\n,m,s\n2001-01-31T22:00:00+01:00,0.5,5\n2001-01-31T23:00:00+01:00,\"1.25\",6\n2001-02-01T00:00:00+01:00,NaN,7\n",
            "date;time;hs\n31/01/99;10:00 PM;0,5\n31/01/99;11:00 PM;1,25\n01/02/99;12:00 AM;2\n",
            "time hs\n36922.916 0.5\n36922.958 1.25\n36923 2\n",
            "#YY MM DD hh mm WDIR WVHT\n#yr mo dy hr mn degT m\n2007 01 01 00 10 270 3.00\n2007 01 01 00 20 MM 3.10\n2007 01 01 01 10 270 99.00\n",
            "YY MM DD hh .05 .10 .15 .20 .25 .30\n96 01 01 00 0 4 0 1 0 0\n96 01 01 01 0 4 2 1 0 0\n",
            "a\nb\nc\nYEAR M D H W10 HS DIRP HS\n2001 1 31 22 5.0 0.5 349. 0.1\n2001 1 31 23 5.0 0.6 349. 0.1\n",
        ];

    [Theory]
    [MemberData(nameof(Texts))]
    public void Text_records(string text) =>
        Survives(Encoding.UTF8.GetBytes(text), 1500, bytes => TryLoad(Write("a", bytes)).Problems());

    [Theory]
    [InlineData("era5-classic.nc", 1000)]
    [InlineData("era5-cdf5.nc", 500)]
    [InlineData("era5.zip", 100)]
    [InlineData("book.xlsx", 100)]
    public void Binary_records(string name, int cases) =>
        Survives(File.ReadAllBytes(BinaryFileTests.Fixture(name)), cases, bytes =>
            TryLoad(Write("a", bytes), "point: {latitude: 54, longitude: -7}, variables: {hs: {}}").Problems()
        );

    [Theory]
    [InlineData("example")]
    [InlineData("buoy-a")]
    public void Pipelines(string name) =>
        Survives(File.ReadAllBytes(Path.Combine(Root, "pipelines", name + ".yaml")), 700, bytes =>
            PipelineFile.Read(Write("a.yaml", bytes), [], []).Problems()
        );

    [Fact]
    public void Formulas() =>
        Survives("hypot(x, 2e-3) * -ln(x + .5)^2 / (g - 1)"u8.ToArray(), 3000, bytes =>
            Formula
                .Compile(Setting.Scalar(new("a"), Encoding.UTF8.GetString(bytes)), ["x"])
                .Map(formula => formula([1]))
                .Problems()
        );

    [Fact]
    public void Snapshots()
    {
        var study = Run(Sites.Simulated(0.2) + "fit: {f: {model: weibull, variable: hs}}");
        var now = Snapshot.FromStudy(study);
        now["geometry"]["a"] = System.Text.Json.Nodes.JsonNode.Parse("""[["0 0", "1 0", "1 1"]]""");
        Survives(Encoding.UTF8.GetBytes(now.ToJsonString()), 1500, bytes =>
            Snapshot
                .Parse(Encoding.UTF8.GetString(bytes), "a")
                .Map(was =>
                    (new Comparison(study.Plan.Check).FindDifferences(was, now), Comparison.FindCauses(was, now))
                )
                .Problems()
        );
    }

    [Fact]
    public void Input_past_the_limits_is_refused()
    {
        var aliases =
            "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.Contains("aliases", Yaml.Parse(aliases, "a").Problems()[0].Message, StringComparison.Ordinal);
        Assert.Contains(
            "nested",
            Yaml.Parse(new string('[', 500) + new string(']', 500), "a").Problems()[0].Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "nested",
            Formula
                .Compile(Setting.Scalar(new("a"), new string('(', 900) + "1" + new string(')', 900)), [])
                .Problems()[0]
                .Message,
            StringComparison.Ordinal
        );
    }

    internal static void Survives(byte[] original, int cases, Func<byte[], IReadOnlyList<Problem>> read)
    {
        Assert.Empty(read(original));
        var refused = 0;
        NumericsTests.ForAll(
            Gen.Select(Gen.Int[0, 4], Gen.Int[0, int.MaxValue], Gen.Byte).Array[1, 4],
            edits =>
            {
                var bytes = original.ToList();
                foreach (var (kind, place, value) in edits.TakeWhile(_ => bytes.Count > 0))
                {
                    var at = place % bytes.Count;
                    if (kind == 0)
                        bytes.RemoveRange(at, bytes.Count - at);
                    else if (kind == 1)
                        bytes.RemoveRange(at, Math.Min(1 + value % 12, bytes.Count - at));
                    else if (kind == 2)
                        bytes.Insert(at, Alphabet[value % Alphabet.Length]);
                    else
                        bytes[at] = kind == 3 ? value : Alphabet[value % Alphabet.Length];
                }
                var problems = read([.. bytes]);
                Assert.All(problems, problem =>
                    Assert.True(problem.IsBadInput, $"{problem.Trace}\n{Encoding.UTF8.GetString([.. bytes.Take(300)])}")
                );
                refused += Math.Sign(problems.Count);
            },
            cases
        );
        Assert.InRange(refused, cases / 10, cases);
    }
}
