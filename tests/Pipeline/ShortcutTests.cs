using System.Globalization;
using System.Numerics;
using CsCheck;
using Metocean.Formats;
using static Metocean.Tests.NumericsTests;

namespace Metocean.Tests;

/// <summary>Each shortcut that was taken for speed, against the plain way to the same answer.</summary>
public class ShortcutTests
{
    [Fact]
    public void The_vector_exponential_agrees_with_the_runtime() =>
        ForAll(
            Gen.OneOf(Gen.Double[-700, 700], Gen.Double[-1, 1]),
            x => Near(Math.Exp(x), VectorFunctions.Exp(new(x))[0], 1e-15),
            cases: 5000
        );

    [Fact]
    public void The_vector_exponential_stays_a_normal_number()
    {
        Near(Math.Exp(-700), VectorFunctions.Exp(new(double.NegativeInfinity))[0], 1e-15);
        Near(Math.Exp(700), VectorFunctions.Exp(new(1e300))[0], 1e-15);
    }

    [Fact]
    public void The_vector_logarithm_agrees_with_the_runtime_also_near_one() =>
        ForAll(
            Gen.OneOf(Gen.Double[-700, 700], Gen.Double[-1, 1], Gen.Double[-1e-9, 1e-9]).Select(Math.Exp),
            x => Near(Math.Log(x), VectorFunctions.Log(new(x))[0], 1e-15),
            cases: 5000
        );

    [Fact]
    public void Log1mExp_on_vectors_keeps_its_digits_at_both_ends() =>
        ForAll(
            Gen.Double[-45, 6].Select(Math.Exp),
            t => Near(TailMath.Log1mExp(t), VectorFunctions.Log1mExp(new Vector<double>(t))[0], 1e-14),
            cases: 5000
        );

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.9)]
    [InlineData(-40.0)]
    [InlineData(1.0)]
    public void Secants_find_a_root_from_any_start_even_where_the_function_is_flat(double start)
    {
        static double Bent(double x) => Math.Max(-3, Math.Sinh(x - 1));
        Near(1, Roots.FindForNearlyStraight(Bent, start, slope: 2, tolerance: 1e-6), 1e-7);
    }

    [Fact]
    public void Parallel_work_stops_at_a_failure_and_throws_the_one_that_a_single_thread_would()
    {
        using var laterHasFailed = new ManualResetEventSlim();
        var begun = 0;
        int Fail(int index, Work _)
        {
            Interlocked.Increment(ref begun);
            if (index == 0)
                laterHasFailed.Wait(TimeSpan.FromSeconds(2));
            laterHasFailed.Set();
            throw new InvalidOperationException($"{index}");
        }

        var failure = Assert.Throws<InvalidOperationException>(() =>
            new Work(1, Threads: 2).MapInParallel(null, 100, Fail)
        );
        Assert.Equal("0", failure.Message);
        Assert.InRange(begun, 1, 2);
    }

    [Fact]
    public void Rows_above_a_level_are_those_of_a_plain_search() =>
        ForAll(Gen.OneOf(Gen.Double[0, 1], Gen.Const(double.NaN), Gen.Const(0.7)).Array[0, 40], values =>
            Assert.Equal(Kernels.IndicesWhere(values.Length, row => values[row] > 0.7), Kernels.RowsAbove(values, 0.7))
        );

    [Theory]
    [InlineData("year", 1)]
    [InlineData("year", 12)]
    [InlineData("none", 1)]
    public void A_resample_counted_by_blocks_is_that_of_its_rows(string block, int decimals)
    {
        var draws = new RandomDraws(1);
        var values = Kernels.Generate(3000, row => row % 17 == 0 ? double.NaN : Math.Round(draws.Normal(), decimals));
        var record = SeaRecord.Create([Variable.FromValues("x", "", values)], new(2001, 1, 1), TimeSpan.FromDays(1));
        var resample = Blocks.Cut(record, BlockChoice.Type.Read(Setting.Scalar(new(""), block))).DrawResample(3);

        var counted = resample.Record["x"].Sample;
        var listed = Sample.FromValues(resample.Record["x"].Values);
        Assert.Equal((listed.Count, listed.Min, listed.Max), (counted.Count, counted.Min, counted.Max));
        Assert.Equal(listed.CountUpTo(0.3), counted.CountUpTo(0.3));
        Assert.Equal(listed.DistinctCounts.ToArray(), counted.DistinctCounts.ToArray());
        Assert.Equal(listed.Above(0.3).Values.ToArray(), counted.Above(0.3).Values.ToArray());
        Assert.Equal(listed.Values.ToArray(), counted.Values.ToArray());
        Assert.Equal(resample.Occurrences.ToArray().Sum() / 3000.0, resample.Size);
    }

    [Fact]
    public void One_sample_can_be_resampled_with_other_rows()
    {
        var record = SeaRecord.Create(
            [Variable.FromValues("x", "", new double[50])],
            new(2001, 1, 1),
            TimeSpan.FromDays(1)
        );
        var resample = Blocks.Cut(record, BlockChoice.Type.Read(Setting.Scalar(new(""), "none"))).DrawResample(3);
        var sample = Sample.FromValues([1]);
        for (var row = 0; row < record.Rows; row++)
            Assert.Equal(resample.Occurrences[row], sample.InResample(resample, [row]).Count);
    }

    [Fact]
    public void Least_squares_on_tied_values_is_that_on_values_just_apart()
    {
        double[] tied = Kernels.Generate(20_000, i => Math.Round(0.1 + Math.Sqrt(-Math.Log(1 - i / 20_000.0)), 1));
        double[] apart = [.. tied.Select((value, rank) => value + 1e-15 * rank)];
        double[] FitOf(double[] values) =>
            [.. Analysis.Fit(values, "weibull", "{estimator: wls}").Value().Parameters.Values];
        foreach (var (expected, actual) in FitOf(apart).Zip(FitOf(tied)))
            Near(expected, actual, 1e-9);
    }

    [Fact]
    public void Points_outside_a_ragged_curve_with_a_hole_are_those_of_counting_every_edge()
    {
        var draws = new RandomDraws(1);
        double[][] Ring(double radius) =>
            [
                .. from angle in Kernels.EvenlySpaced(0, Math.Tau, 200).Skip(1)
                let reach = radius * (1 + 0.3 * draws.Uniform() + 0.4 * Math.Sin(5 * angle))
                select new[] { reach * Math.Cos(angle), reach * Math.Sin(angle) },
            ];
        double[][][] rings = [Ring(2), Ring(0.5)];
        var xs = Kernels.Generate(20_000, _ => 2 * draws.Normal());
        var ys = Kernels.Generate(20_000, _ => 2 * draws.Normal());

        bool PassesAbove(double[] a, double[] b, int row) =>
            (a[0] <= xs[row]) != (b[0] <= xs[row]) && ys[row] < a[1] + (xs[row] - a[0]) / (b[0] - a[0]) * (b[1] - a[1]);
        int CountEdgesAbove(int row) =>
            rings.Sum(ring => ring.Where((point, i) => PassesAbove(point, Polygons.PointAfter(ring, i), row)).Count());
        Assert.Equal(
            Kernels.IndicesWhere(xs.Length, row => CountEdgesAbove(row) % 2 == 0),
            Polygons.RowsOutside(rings, xs, ys)
        );
    }

    [Fact]
    public void A_time_read_by_position_is_that_of_the_general_reader()
    {
        string[] forms =
        [
            "yyyy-MM-dd HH",
            "yyyy-MM-dd-HH",
            "yyyy-MM-ddTHH:mm",
            "yyyy-MM-dd-HH:mm",
            "yyyy-MM-dd HH:mm:ss",
        ];
        var cases = Gen.Select(
            Gen.DateTime,
            Gen.Int[0, forms.Length - 1].Select(index => forms[index]),
            Gen.Int[0, 18],
            Gen.Char["0123456789:-T /."]
        );
        ForAll(
            cases,
            each =>
            {
                var (time, form, place, character) = each;
                var text = time.ToString(form, CultureInfo.InvariantCulture).ToCharArray();
                Assert.True(IsoStamps.TryParse(text, out var stamp));
                Assert.Equal(
                    (time.Year, time.Month, time.Day, time.Hour),
                    (stamp.Year, stamp.Month, stamp.Day, stamp.Seconds / 3600)
                );

                text[place % text.Length] = character;
                if (!IsoStamps.TryParse(text, out var quick))
                    return;
                Assert.True(Stamps.TryParseAnySpelling(text, out var general), new string(text));
                Assert.Equal(general, quick);
            },
            cases: 20_000
        );
    }
}
