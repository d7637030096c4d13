using System.Text;
using CsCheck;
using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>NDBC's rarer files. All are synthetic.</summary>
public class NdbcTests : InFolder
{
    private const string Year2000 =
        "YYYY MM DD hh WSPD WVHT DPD VIS TIDE\n2000 01 01 00 5.0 2.15 6.05 99.0\n2000 01 01 01 5.0 2.25 6.05 99.0 1.50\n";

    private const string Summary =
        "#YY MM DD hh mm WVHT SwH SwP WWH WWP SwD WWD STEEPNESS APD MWD\n"
        + "2001 01 01 01 00 3.0 0.5 10.0 0.4 4.0 NNW MM N/A 7.0 -99\n2001 01 01 00 00 2.0 0.6 10.0 0.4 4.0 E SSE STEEP 7.0 120\n";

    private static string Sample(string name) => Path.Combine(Root, "tests/Formats/Providers", name);

    [Fact]
    public void A_row_may_lack_the_tide_but_no_other_cell()
    {
        var record = TryLoad(Write("a.txt", Year2000), "variables: {hs: {}, tide: TIDE}").Value().Record;
        Assert.Equal([2.15, 2.25], record["hs"].Data);
        Assert.Equal([double.NaN, 1.5], record["tide"].Data);
        var shifted = Write("b.txt", Year2000 + "2000 01 01 02 2.25 6.05 99.0 1.50\n");
        Assert.Equal("bad-row", Assert.Single(TryLoad(shifted).Problems()).Key);
    }

    [Fact]
    public void A_summary_of_spectra_gives_the_whole_sea_and_its_parts_by_name()
    {
        const string Variables = "variables: {hs: {}, swell: SwH, heading: SwD, direction: MWD}";
        var record = TryLoad(Write("a.spec", Summary), Variables).Value().Record;
        Assert.Equal([2, 3], record["hs"].Data);
        Assert.Equal([0.6, 0.5], record["swell"].Data);
        Assert.Equal([90, 337.5], record["heading"].Data);
        Assert.Equal([120, double.NaN], record["direction"].Data);
    }

    [Fact]
    public void Bands_have_the_widths_that_NDBC_gives_them()
    {
        var centres = File.ReadLines(Sample("n-swden-10s.txt"))
            .First()
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)[5..];
        double[] widths =
        [
            0.02,
            .. Enumerable.Repeat(0.005, 13),
            .. Enumerable.Repeat(0.01, 26),
            .. Enumerable.Repeat(0.02, 7),
        ];
        Near(widths, BandWidths.FromCentres([.. centres.Select(centre => double.Parse(centre, provider: null))]), 1e-9);
        Near([0.1, 0.15, 0.3, 0.4], BandWidths.FromCentres([0.1, 0.2, 0.4, 0.8]), 1e-9);
        var study = TryLoad(Sample("n-swden-10s.txt")).Value();
        Near(10.00028, study.Record["hs"].Data[0], 1e-6);
        Assert.DoesNotContain("implausible-spectrum", study.Codes());
    }

    [Fact]
    public void Directional_coefficients_are_not_taken_for_densities()
    {
        const string Fractions =
            "YYYY MM DD hh .25 .30 .35 .40 .45 .50\n2001 01 01 00 .5 .5 .5 .5 .5 .5\n2001 01 01 01 .5 .5 .5 .5 .5 .6\n";
        Assert.Equal("not-a-spectrum", Assert.Single(TryLoad(Sample("n-swr1.txt")).Problems()).Key);
        Assert.Equal("not-a-spectrum", Assert.Single(TryLoad(Write("44007j2001.txt", Fractions)).Problems()).Key);
        Assert.Contains("implausible-spectrum", TryLoad(Write("a.txt", Fractions)).Value().Codes());
    }

    [Fact]
    public void Only_lone_pairs_are_joined_whichever_way_the_file_runs() =>
        NumericsTests.ForAll(
            Gen.Select(Gen.Bool.Array[1, 40], Gen.Bool),
            drawn =>
            {
                var (hasWaves, isNewestFirst) = drawn;
                bool Has(int row) => hasWaves.ElementAtOrDefault(row);
                bool EndsPair(int row) => Has(row) && Has(row - 1) && !Has(row - 2) && !Has(row + 1);

                var rows = Enumerable.Range(0, hasWaves.Length);
                SortedList<int, bool> passed = [];
                var pairs = new ReportPairs([0], (_, values, row) => passed.Add(row, !double.IsNaN(values[0])));
                foreach (var row in isNewestFirst ? rows.Reverse() : rows)
                    pairs.Add(new(2001, 1, 1, 600 * row), [Has(row) ? 1 : double.NaN], row);
                pairs.EndRun();
                Assert.Equal(rows.Select(row => Has(row) && !EndsPair(row)), passed.Values);
            },
            200
        );

    [Theory]
    [InlineData(Year2000)]
    [InlineData(Summary)]
    public void Mangled_files_never_crash(string text) =>
        MangledInputTests.Survives(Encoding.UTF8.GetBytes(text), 200, bytes => TryLoad(Write("a", bytes)).Problems());
}
