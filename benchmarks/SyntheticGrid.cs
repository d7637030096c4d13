using Metocean.Formats;

namespace Metocean.Benchmarks;

/// <summary>
/// A synthetic hindcast of Hs and Tz: a NetCDF-3 file for each year, packed as int16, with one map every three hours.
/// The logarithm of Hs is a Gaussian process with a season, whose memory of about a day makes storms. Each point has
/// its own weather.
/// </summary>
internal sealed class SyntheticGrid
{
    private const int FirstYear = 2001;
    private const int StepHours = 3;
    private const double Spacing = 0.1;
    private const double Resolution = 0.001;
    private const short Land = -32767;

    private const double MemoryHours = 30;
    private const double MedianHeight = 1.5;
    private const double LogSpread = 0.42;
    private const double LogSeason = 0.25;

    /// <summary>Periods scatter by this share about those of a steepness of 0.03.</summary>
    private const double PeriodScatter = 0.08;

    private const double PeriodOfOneMetre = 4.6;

    private readonly RandomDraws draws = new(1);
    private readonly CdfDimension rows;
    private readonly CdfDimension columns;

    /// <summary>The standard normal state of each sea point.</summary>
    private readonly double[] weather;

    /// <summary>The sea points fill a nearly square grid, and the rest of its last row is land.</summary>
    public SyntheticGrid(int points)
    {
        columns = new("longitude", (int)Math.Ceiling(Math.Sqrt(points)));
        rows = new("latitude", (points + columns.Length - 1) / columns.Length);
        weather = Kernels.Generate(points, _ => draws.Normal());
    }

    /// <summary>Writes consecutive years into a folder.</summary>
    public void WriteYears(string folder, int years)
    {
        Directory.CreateDirectory(folder);
        for (var year = FirstYear; year < FirstYear + years; year++)
        {
            using var file = File.Create(Path.Combine(folder, $"{year}.nc"));
            ClassicWriter.Write(file, new ClassicAttributes().With("title", "Synthetic hindcast"), ListVariables(year));
        }
    }

    private static ClassicOutput DescribeAxis(CdfDimension axis, string units, double first, double step)
    {
        var values = ClassicValues.FromDoubles(Kernels.Generate(axis.Length, index => first + index * step));
        return new(axis.Name, [axis], ClassicKind.Double, new ClassicAttributes().With("units", units), [values]);
    }

    private static short Pack(double value) => (short)Math.Min(short.MaxValue, Math.Round(value / Resolution));

    private ClassicOutput[] ListVariables(int year)
    {
        var days = DateTime.IsLeapYear(year) ? 366 : 365;
        var times = new CdfDimension("time", days * 24 / StepHours);
        short[][] heights =
        [
            .. Enumerable.Range(0, times.Length).Select(step => DrawHeights((double)step / times.Length)),
        ];
        return
        [
            DescribeAxis(times, $"hours since {year}-01-01 00:00:00", 0, StepHours),
            DescribeAxis(rows, "degrees_north", 30, Spacing),
            DescribeAxis(columns, "degrees_east", -50, Spacing),
            DescribeMaps("hs", "m", times, heights),
            DescribeMaps("tz", "s", times, heights.Select(DrawPeriods)),
        ];
    }

    private ClassicOutput DescribeMaps(string name, string units, CdfDimension times, IEnumerable<short[]> maps)
    {
        var attributes = new ClassicAttributes()
            .With("units", units)
            .With("scale_factor", ClassicValues.FromDoubles(Resolution))
            .With("_FillValue", ClassicValues.FromShorts(Land));
        var blocks = maps.Select(map => ClassicValues.FromShorts(map));
        return new(name, [times, rows, columns], ClassicKind.Short, attributes, blocks);
    }

    /// <summary>Advances the weather by a step, and gives the map of Hs.</summary>
    private short[] DrawHeights(double shareOfYear)
    {
        var correlation = Math.Exp(-StepHours / MemoryHours);
        var innovation = Math.Sqrt(1 - correlation * correlation);
        var season = LogSeason * Math.Cos(2 * Math.PI * shareOfYear);
        var map = new short[rows.Length * columns.Length];
        Array.Fill(map, Land);
        for (var point = 0; point < weather.Length; point++)
        {
            weather[point] = correlation * weather[point] + innovation * draws.Normal();
            map[point] = Pack(MedianHeight * Math.Exp(season + LogSpread * weather[point]));
        }
        return map;
    }

    private short[] DrawPeriods(short[] heights)
    {
        var map = (short[])heights.Clone();
        for (var point = 0; point < weather.Length; point++)
        {
            var typical = PeriodOfOneMetre * Math.Sqrt(heights[point] * Resolution);
            map[point] = Pack(typical * (1 + PeriodScatter * draws.Normal()));
        }
        return map;
    }
}
