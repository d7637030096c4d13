using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>The NetCDF file of a grid's design values, and the copy of a grid that shards share.</summary>
public class GridRegionTests : InFolder
{
    private const int Steps = 2920;
    private const int Cells = 6;
    private const short Land = -32767;
    private const double Scale = 0.001;

    private const string Analysis =
        "sites: {grid: grid.nc}\nload: {variables: {hs: {}}}\n"
        + "fit: {'tail one': {model: exponentiated-weibull, variable: hs}}\n"
        + "assess: {return-periods: [1, 2], bootstrap: {samples: 20}}\n";

    private static readonly int[] AllCells = [.. Enumerable.Range(0, Cells)];

    [Fact]
    public void A_regular_grid_gives_maps_with_the_numbers_of_the_table_also_from_shards()
    {
        WriteGrid(seed: 1);
        Write("sea.yaml", Analysis);
        Assert.Equal(1, RunSea("single"));
        Parallel.For(1, 4, shard => RunSea("merged", "--shard", $"{shard}/3"));
        Assert.Single(Directory.GetFiles(PathOf("merged/.metocean-grid"), "*", SearchOption.AllDirectories));
        Tool("merge", PathOf("merged"), "--no-report");
        Assert.False(Directory.Exists(PathOf("merged/.metocean-grid")));
        Assert.Equal(
            File.ReadAllBytes(PathOf("single/design-values.nc")),
            File.ReadAllBytes(PathOf("merged/design-values.nc"))
        );

        using var file = ClassicReader.Open(Input.FromFile(PathOf("single/design-values.nc")));
        var variables = file.Variables.ToDictionary(variable => variable.Name);
        Assert.Equal([55, 54], variables["latitude"].ReadAll());
        Assert.Equal([1, 2, 3], variables["longitude"].ReadAll());
        Assert.Equal(["return_period", "latitude", "longitude"], variables["fit_tail_one_hs"].Dimensions);
        Assert.Equal("m", variables["fit_tail_one_hs"].Units);
        var status = variables["status"].ReadAll();
        Assert.Equal([double.NaN, double.NaN, 3], [status[0], status[3], status[5]]);

        var row = File.ReadLines(PathOf("single/design-values.csv"))
            .Select(line => line.Split(','))
            .Single(cells => cells[0] == "54N_2E" && cells[9] == "2");
        foreach (var (suffix, column) in new[] { ("", 10), ("_lower", 11), ("_upper", 12) })
        {
            var values = variables[$"fit_tail_one_hs{suffix}"].ReadAll();
            Near(double.Parse(row[column], provider: null), values[Cells + 4], 1e-9);
            Assert.Equal(6, values.Count(double.IsFinite));
        }
    }

    [Fact]
    public void Points_are_listed_and_flagged_by_their_gravest_warning()
    {
        string[][] codes =
        [
            [],
            [MereNotes.Kinds[0].Code],
            ["of-a-plugin"],
            ["of-a-plugin", "not-converged"],
            [],
        ];
        SiteOutcome[] sites = [.. codes.Select((_, i) => new SiteOutcome(i, $"s{i}", new(50 + i, 3), "", null))];
        sites[^1] = sites[^1] with { Failure = new("no-values", "") };
        var writer = new DesignValuesNetCdf(sites, GridAxes.None);
        foreach (var (index, own) in codes.Index())
        {
            writer.AddSite(own.Select(code => new Notice(code, "")));
            writer.AddNumber(new("statistics", "a b", "wait", "h", "", null), ValueRole.Value, index);
            writer.AddNumber(new("statistics", "a/b", "wait", "h", "", null), ValueRole.Value, -index - 1);
        }
        using (var stream = File.Create(PathOf("points.nc")))
            writer.ToFile("sea", []).Write(stream);

        using var file = ClassicReader.Open(Input.FromFile(PathOf("points.nc")));
        var variables = file.Variables.ToDictionary(variable => variable.Name);
        Assert.Equal([0, 0, 1, 2, 3], variables["status"].ReadAll());
        Assert.Equal([50, 51, 52, 53, 54], variables["latitude"].ReadAll());
        Assert.Equal([0, 1, 2, 3, 4], variables["statistics_a_b_wait"].ReadAll());
        Assert.Equal([-1, -2, -3, -4, -5], variables["statistics_a_b_wait_2"].ReadAll());
    }

    [Theory]
    [InlineData(GridPart.UsualBytes)]
    [InlineData(5000)]
    public void Parts_of_any_size_give_back_every_value(int partBytes)
    {
        var packed = WriteGrid(seed: 1);
        AssertHolds(packed, GridScratch.InTemporaryFile(DivideGrid(partBytes), [], new Work(1, Threads: 2)));
        AssertHolds(packed, GridScratch.InSharedCopy(DescribeCopy(partBytes), new Work(1)));
    }

    [Fact]
    public void A_whole_part_is_written_once_and_what_a_killed_shard_left_is_not_used()
    {
        var packed = WriteGrid(seed: 1);
        var copy = DescribeCopy();
        copy.Complete(new Work(1));
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc(copy.PathOf(0), longAgo);
        File.WriteAllText(copy.PathOf(1), "cut short");
        File.Move(copy.PathOf(2), Path.Combine(copy.Folder, "2.abc.unfinished"));
        File.WriteAllText(Path.Combine(copy.Folder, "2.lock"), "");

        AssertHolds(packed, GridScratch.InSharedCopy(DescribeCopy(), new Work(1)));
        Assert.Equal(longAgo, File.GetLastWriteTimeUtc(copy.PathOf(0)));
    }

    [Fact]
    public void The_copy_of_another_grid_with_the_same_name_size_and_time_is_not_used()
    {
        WriteGrid(seed: 1);
        var time = File.GetLastWriteTimeUtc(PathOf("grid.nc"));
        DescribeCopy().Complete(new Work(1));
        var packed = WriteGrid(seed: 2);
        File.SetLastWriteTimeUtc(PathOf("grid.nc"), time);
        AssertHolds(packed, GridScratch.InSharedCopy(DescribeCopy(), new Work(1)));
    }

    [Fact]
    public void A_grid_that_changes_while_it_is_copied_leaves_no_part()
    {
        WriteGrid(seed: 1);
        var copy = DescribeCopy();
        WriteGrid(seed: 2);
        Assert.Equal("damaged-file", Assert.Single(GridScratch.InSharedCopy(copy, new Work(1)).Problems()).Key);
        Assert.Empty(Directory.GetFiles(copy.Folder));
    }

    private static void AssertHolds(short[] packed, LanguageExt.Fin<GridScratch> opened)
    {
        using var scratch = opened.Value();
        foreach (var cell in AllCells)
        {
            var rows = Kernels.Generate(Steps, _ => 1);
            scratch.MultiplyBy(cell, [rows]);
            var stored = packed.Where((_, index) => index % Cells == cell);
            Assert.Equal(stored.Select(number => number == Land ? double.NaN : number * Scale), rows);
        }
    }

    private static ClassicOutput DescribeAxis(string name, string units, double[] values) =>
        new(
            name,
            [new(name, values.Length)],
            ClassicKind.Double,
            new ClassicAttributes().With("units", units),
            [ClassicValues.FromDoubles(values)]
        );

    private int RunSea(string folder, params string[] flags) =>
        Tool(["run", PathOf("sea.yaml"), "--out", PathOf(folder), "--no-report", .. flags]).Status;

    private SharedGridCopy DescribeCopy(int partBytes = 5000) => new(PathOf("out"), DivideGrid(partBytes), []);

    private GridPart[] DivideGrid(int partBytes)
    {
        var plan = Bind($"load: {{path: '{PathOf("grid.nc")}', variables: {{hs: {{}}}}}}").Value();
        var survey = new GridSurvey(ReadingOptions.Read(plan.Load));
        survey.AddFile(PathOf("grid.nc"));
        return GridPart.Divide(survey.Files, AllCells, partBytes);
    }

    /// <summary>A synthetic year on two rows. The first column is land, and the last cell has a single value.</summary>
    private short[] WriteGrid(int seed)
    {
        var draws = new RandomDraws(seed);
        var packed = new short[Steps * Cells];
        for (var index = 0; index < packed.Length; index++)
        {
            var isMissing = index % 3 == 0 || (index % Cells == Cells - 1 && index >= Cells);
            packed[index] = isMissing ? Land : (short)(1500 * Math.Exp(0.4 * draws.Normal()));
        }
        ClassicOutput[] axes =
        [
            DescribeAxis("time", "hours since 2001-01-01", Kernels.Generate(Steps, step => 3 * step)),
            DescribeAxis("latitude", "degrees_north", [55, 54]),
            DescribeAxis("longitude", "degrees_east", [1, 2, 3]),
        ];
        var attributes = new ClassicAttributes()
            .With("units", "m")
            .With("scale_factor", ClassicValues.FromDoubles(Scale));
        CdfDimension[] dimensions = [.. axes.Select(axis => axis.Dimensions[0])];
        var heights = new ClassicOutput(
            "hs",
            dimensions,
            ClassicKind.Short,
            attributes,
            [ClassicValues.FromShorts(packed)]
        );
        using var stream = File.Create(PathOf("grid.nc"));
        ClassicWriter.Write(stream, new(), [.. axes, heights]);
        return packed;
    }
}
