using System.Globalization;

namespace Metocean.Tests;

public class RoundingTests
{
    [Theory]
    [InlineData("7.0 11.2", 6.996, 11.234)]
    [InlineData("0.97 1.04", 0.9712, 1.0391)]
    [InlineData("1 50 10000", 1.0, 50.0, 10000.0)]
    [InlineData("0.9900 0.9999", 0.99, 0.9999)]
    [InlineData("52.12 99.97", 52.1234, 99.9712)]
    [InlineData("0.021 20.432", 0.02123, 20.4321)]
    [InlineData("1.2e-7 20.432", 1.23456e-7, 20.4321)]
    [InlineData("0.006 1.865", 0.006, 1.865)]
    [InlineData("-3.1 0.0", -3.14159, -0.0)]
    public void A_column_has_even_decimals_and_loses_no_meaning(string expected, params double[] column) =>
        Assert.Equal(expected, string.Join(' ', FormatColumn(column)));

    [Fact]
    public void A_value_and_its_interval_share_their_decimals()
    {
        var table = new Table(
            "",
            "",
            ["years", "value", "lower"],
            [
                [50.0, 2.3456, 1.8765],
            ]
        );

        Assert.Equal(["50", "2.3", "1.9"], Rounding.FormatRows(table)[0]);
    }

    [Fact]
    public void No_number_reads_as_zero_or_moves_by_more_than_its_last_digit()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            double[] column = [.. Enumerable.Range(0, 3).Select(_ => Math.Pow(10, 20 * random.NextDouble() - 10))];
            var read = FormatColumn(column).Select(text => double.Parse(text, CultureInfo.InvariantCulture));
            var ratios = read.Zip(column, (shown, exact) => shown / exact);
            Assert.All(ratios, ratio => Assert.InRange(ratio, 0.66, 1.34));
        }
    }

    private static IEnumerable<string> FormatColumn(double[] column)
    {
        var table = new Table("", "", ["x"], [.. column.Select(number => new object[] { number })]);
        return Rounding.FormatRows(table).Select(row => row[0]);
    }
}
