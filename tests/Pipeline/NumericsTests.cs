using CsCheck;

namespace Metocean.Tests;

public class NumericsTests
{
    /// <summary>Checks a property on the same cases in every run.</summary>
    internal static void ForAll<T>(Gen<T> generator, Action<T> property, int cases = 200)
    {
        var source = new PCG(1, 1);
        for (var i = 0; i < cases; i++)
            property(generator.Generate(source, null, out _));
    }

    [Fact]
    public void Log1p_and_Expm1_keep_their_digits_near_zero() => ForAll(Gen.Double[-30, -7].Select(Math.Exp), x =>
        {
            Near(x - x * x / 2 + x * x * x / 3 - Math.Pow(x, 4) / 4 + Math.Pow(x, 5) / 5, Special.Log1p(x), 1e-15);
            Near(x + x * x / 2 + x * x * x / 6 + Math.Pow(x, 4) / 24 + Math.Pow(x, 5) / 120, Special.Expm1(x), 1e-15);
        });

    [Fact]
    public void Sorting_agrees_with_the_runtime() =>
        ForAll(
            Gen.OneOf(
                Gen.Double[-1e6, 1e6],
                Gen.Double[0, 3].Select(x => Math.Round(x, 2)),
                Gen.Double[-600, 600].Select(Math.Exp)
            ).Array[0, 3000],
            values => Assert.Equal(values.Order(), Sample.FromValues(values).Values.ToArray()),
            60
        );

    [Fact]
    public void Newton_leaves_a_bound_that_it_starts_on()
    {
        var box = new SearchBox([0, 0], [10, 10]);
        var optimum = Newton.Minimize(
            Differences.ForLeastSquares(x => [10 * (x[1] - x[0] * x[0]), 1 - x[0]], box),
            [0, 0],
            box
        );
        Assert.True(optimum.Converged);
        Near([1, 1], optimum.Point, 1e-6);
    }

    [Fact]
    public void Newton_stops_on_a_bound_that_holds_the_minimum()
    {
        var box = new SearchBox([2, -9], [9, 9]);
        var optimum = Newton.Minimize(
            Differences.WithDerivatives(x => Math.Pow(x[0] - 1, 2) + Math.Pow(x[1] - x[0], 2), box),
            [5, -5],
            box
        );
        Near([2, 2], optimum.Point, 1e-6);
    }

    [Fact]
    public void Newton_says_when_there_is_no_minimum()
    {
        var box = new SearchBox([double.NegativeInfinity], [double.PositiveInfinity]);
        Assert.False(Newton.Minimize(x => new(-x[0], [-1], [0]), [0], box).Converged);
    }

    [Fact]
    public void A_hole_is_outside_and_a_point_on_a_curve_is_inside()
    {
        double[][] square =
        [
            [0, 0],
            [4, 0],
            [4, 4],
            [0, 4],
        ];
        double[][] hole =
        [
            [1, 1],
            [1, 3],
            [3, 3],
            [3, 1],
        ];
        double[] xs = [0.5, 2, 4, 1, 5];
        double[] ys = [2, 2, 4, 2, 2];
        Assert.Equal([1, 4], Polygons.RowsOutside([square, hole], xs, ys));
    }

    [Fact]
    public void Dates_agree_with_the_runtime() =>
        ForAll(
            Gen.Int[0, 3_000_000],
            days =>
            {
                var date = DateTime.MinValue.AddDays(days);
                var time = Almanac.Gregorian.StartOfDay(1, 1, 1) + days * Almanac.Day;
                Assert.Equal(new CalendarDate(date.Year, date.Month, date.Day), Almanac.Gregorian.DateOf(time + 5000));
                Assert.Equal(time, Almanac.Gregorian.StartOfDay(date.Year, date.Month, date.Day));
                Assert.All(Almanac.All, almanac =>
                    Assert.Equal(
                        time,
                        almanac.DateOf(time) is var (y, m, d) && almanac.HasDate(y, m, d)
                            ? almanac.StartOfDay(y, m, d)
                            : -1
                    )
                );
            },
            2000
        );
}
