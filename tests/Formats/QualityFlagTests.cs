using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>Fixtures/make_flags.py describes the grid. All records are synthetic.</summary>
public class QualityFlagTests : InFolder
{
    private static readonly string Grid = BinaryFileTests.Fixture("flagged-grid.nc");

    private static string At(int longitude, string column, string flags = "remove-suspect") =>
        $"point: {{latitude: 54, longitude: {longitude}}}, variables: {{hs: {column}}}, flags: {flags}";

    /// <summary>Two days do not cover the seasons, which is beside the point here.</summary>
    private static IEnumerable<string> WarningsOf(PreparedRecord data) =>
        data.Warnings.Select(warning => warning.Code).Where(code => code != "uneven-seasons");

    private string WriteTable(string headings, params string[] rows) =>
        Write("a.csv", $"{headings}\n" + string.Concat(rows.Select((row, hour) => $"2001-01-31 {hour:00}:00,{row}\n")));

    [Theory]
    [InlineData("hs")]
    [InlineData("masked")]
    [InlineData("fields")]
    [InlineData("tested")]
    public void Cf_flags_remove_bad_and_suspect_values(string column)
    {
        double Highest(string flags) => TryLoad(Grid, At(5, column, flags)).Value().Record["hs"].Data.Max();
        Assert.Equal(9, Highest("keep-suspect"));
        Assert.Equal(20, Highest("ignore"));

        var data = TryLoad(Grid, At(5, column)).Value().Data;
        Assert.Equal(1.47, data.Record["hs"].Data.Max(), 12);
        Assert.Equal(2, (int)RecordJson.FromRecord(data)["flags"][0]["valuesRemoved"]);
        Assert.Equal(["highest-removed"], WarningsOf(data));
    }

    [Fact]
    public void Sound_values_give_no_warning_and_unclear_flags_do()
    {
        Assert.Empty(WarningsOf(TryLoad(Grid, At(6, "hs")).Value().Data));
        var unclear = TryLoad(Grid, At(5, "odd")).Value().Data;
        Assert.Equal(48, unclear.Record.Rows);
        Assert.Equal(["flags-unused", "spike"], WarningsOf(unclear));
        Assert.Contains("leave no value", TryLoad(Grid, At(7, "hs")).Problems()[0].Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no_qc_performed probably_good_data not_evaluated no_known_errors errors_fixed PASS", "Usable")]
    [InlineData("probably_bad_data bad_data_that_are_potentially_correctable suspect_or_of_high_interest", "Suspect")]
    [InlineData("bad_data FAIL missing_value not_valid out_of_range", "Bad")]
    [InlineData("sea_ice low_battery", "Unclear")]
    public void Meanings_are_graded(string meanings, string grade) =>
        Assert.All(meanings.Split(' '), meaning => Assert.Equal(grade, FlagMeanings.Grade(meaning).ToString()));

    [Theory]
    [InlineData("time,VHM0,VHM0_QC")]
    [InlineData("time,hs,hs_qc_agg")]
    public void A_table_that_names_its_scale_is_screened(string headings)
    {
        var file = WriteTable(headings, "1,1", "2,2", "7,3", "8,4", "3,");
        Assert.Equal([1, 2, 3], TryLoad(file).Value().Record["hs"].Data);
    }

    [Fact]
    public void A_providers_flag_removes_only_what_it_judges()
    {
        const string Headings = "Date/Time (GMT),Flag,Hs (Hm0)(m),Tp (s),Tz (Tm)(s)";
        var file = WriteTable(Headings, "0,1,7,5", "1,9,7,5", "2,2,25,5", "8,3,8,5");
        var record = TryLoad(file, "variables: {hs: 3, tp: 4}").Value().Record;
        Assert.Equal([1, 2, 3], record["hs"].Data);
        Assert.Equal([7, double.NaN, 8], record["tp"].Data);
    }

    [Theory]
    [InlineData("remove-suspect", 4, true)]
    [InlineData("{Quality: ignore}", 4, false)]
    [InlineData("{Quality: {remove: x}}", 3, false)]
    [InlineData("{Quality: {keep: [A, 1], variables: hs}}", 2, false)]
    public void Other_flags_are_warned_of_until_the_pipeline_decides(string flags, int rows, bool warns)
    {
        var file = WriteTable("time,hs,Quality,sst,sst_qc", "1,A,9,1", "2,1.0,9,4", "3,X,9,1", "4,,9,1");
        var data = TryLoad(file, $"variables: {{hs: {{}}}}, flags: {flags}").Value().Data;
        Assert.Equal(rows, data.Record.Rows);
        Assert.Equal(warns ? 1 : 0, data.Warnings.Count(warning => warning.Code == "flags-unused"));
    }

    [Theory]
    [InlineData("{qc: {keep: 1, remove: 4}}", "bad-flags")]
    [InlineData("{qc: {keep: 1, variables: tz}}", "bad-flags")]
    [InlineData("{absent: {keep: 1}}", "no-column")]
    public void Mistaken_choices_are_refused(string flags, string key)
    {
        var file = WriteTable("time,hs,qc", "1,1", "2,4", "3,1");
        Assert.Equal(key, TryLoad(file, $"variables: {{hs: {{}}}}, flags: {flags}").Problems()[0].Key);
    }

    [Theory]
    [InlineData("hs", "remove-suspect", new[] { 46, 48, 0 })]
    [InlineData("hs", "ignore", new[] { 48, 48, 48 })]
    [InlineData("plain", "{mark: {remove: 1}}", new[] { 46, 48, 48 })]
    public void Each_site_of_a_grid_has_its_own_flags(string column, string flags, int[] counts)
    {
        var study = TryLoad(Grid, At(6, column, flags)).Value();
        var load = study.Plan.Load;
        var sites = GridSites.Open(load[LoadKeys.Path], load).Value();
        int[] cells = [0, 1, 2];
        var records = sites.ReadPass(cells, study.Work, read =>
            cells.Select(cell => read(cell).Value.Record).ToArray()
        );
        Assert.Equal(counts, records.Value().Select(record => record.Variables[0].Data.Count(double.IsFinite)));
    }

    [Fact]
    public void Mangled_flags_never_crash() =>
        MangledInputTests.Survives(File.ReadAllBytes(Grid), 200, bytes =>
            TryLoad(Write("a", bytes), At(5, "fields")).Problems()
        );
}
