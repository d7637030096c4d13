using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Metocean.Tests;

public class TextFileTests : InFolder
{
    private const string Hs = "variables: {hs: {unit: m}}";

    /// <summary>Every case holds 0.5, 1.25 and 2 m at 22:00 and 23:00 on 31 January 2001 and at midnight.</summary>
    [Theory]
    [InlineData("time,hs\n2001-01-31T22:00:00Z,0.5\n2001-02-01T00:00+01:00,1.25\n2001-01-31 19:00:00.000-0500,2")]
    [InlineData("Zeit;Hs [m]\r\n31.01.2001 22:00;0,5\r\n\r\n;\r\n31.01.2001 23:00;1,25\r\n31.01.2001 24:00;2\r\n")]
    [InlineData("time\tHS\r1/31/2001 10:00 PM\t.5\r1/31/2001 11:00 PM\t1.25E0\r2/1/2001 12:00 AM\t+2.")]
    [InlineData(
        "Buoy 7, \"North\n# a 12\" gauge\n\n\"date\",\"time\",\"hs\",note\n,UTC,cm,\n2001-01-31,22:00,\"50\",\"a,\nb\"\n2001-01-31,23:00,125,5\"\n# gap\n2001-02-01,00:00,200\nEnd of data"
    )]
    [InlineData("time,hs\n2001-01-31-22,\"0,5\"\n2001-01-31-23,\"1,25\"\ntime,hs\n2001-02-01-00,2")]
    [InlineData(
        "  time   significant wave height (m)\n 2001-02-01 00:00   2.0\n 2001-01-31 23:00 \t1.25\n 2001-01-31 22:00   0.5"
    )]
    [InlineData("% year month day hour hs\n2001 1 31 22 0.5\n2001 1 31 23 1.25\n2001 1 31 23 1.25\n2001 2 1 0 2")]
    [InlineData("sep=;\ntime;hs;\n36922.9166667;0.5;\n36922.9583333;1.25;\n36923;2;")]
    [InlineData(
        "time|hs\n2001013122|0.5\n2001013123|1.25\n2001020100|2\n2001020101|NaN\n2001020102|#N/A\n2001020103|--\n2001020104|"
    )]
    [InlineData("time,hs（cm）\n2001-01-31 22:00,５０\n2001-01-31 23:00,125\n2001-02-01 00:00,200")]
    [InlineData("timestamp,hs\n980978400,0.5\n980982000,1.25\n980985600,2")]
    [InlineData("datenum,hs\n730882.916667,0.5\n730882.958333,1.25\n730883,2")]
    [InlineData("time,hs\n31-Jan-2001 22:00:00,0.5\n\"Jan 31, 2001 23:00\",1.25\n1 February 2001,2")]
    [InlineData(
        "# NORA3\n#hs;m;sea_surface_wave_significant_height\n#tp;s;peak period\ntime,hs_swell,hs\n2001-01-31 22:00:00,9,0.5\n2001-01-31 23:00:00,9,1.25\n2001-02-01 00:00:00,9,2"
    )]
    [InlineData(
        "LATITUDE: 56.4, LONGITUDE: 3.2\n WAM WIND AND WAVES\n  TOTAL SEA  WIND SEA  SWELL\nYEAR  M  D  H  W10  HS  TP DIRP  HS  TP DIRP  HS  TP DIRP\n"
            + "2001  1 31 22  5.0 0.5 5.2 349. 0.1 3.0 10. 0.3 9.0 5.\n2001  1 31 23  5.0 1.25 5.2 349. 0.1 3.0 10. 0.3 9.0 5.\n2001  2  1  0  5.0 2.0 5.2 349. 0.1 3.0 10. 0.3 9.0 5."
    )]
    public void An_ordinary_form_reads_like_a_clean_file(string text)
    {
        var record = TryLoad(Write("a.txt", text), Hs).Value().Record;
        Assert.Equal([0.5, 1.25, 2], record["hs"].Data);
        Assert.Equal(
            ["2001-01-31 22:00", "2001-01-31 23:00", "2001-02-01 00:00"],
            record.Times.Select(record.Almanac.FormatTime)
        );
    }

    [Theory]
    [InlineData(
        "time,hs\n01/02/2001 00:00,1\n01/02/2001 01:00,2",
        2,
        "date-order: under load to day-first or month-first",
        "date-order: day-first"
    )]
    [InlineData("time;hs\n2001-01-01 00:00;1,250\n2001-01-01 01:00;1,500", 2, "decimal: comma", "decimal: comma")]
    [InlineData("time;hs\n2001-01-01 00:00;1,25\n2001-01-01 01:00;1.5", 3, "has a point", null)]
    [InlineData("time,hs\n2001-01-01 00:00,1,25\n2001-01-01 01:00,1,5", 1, "Decimal commas need quotes", null)]
    [InlineData(
        "time,hs\n2001-01-01 00:00,1\n2001-01-01 01:00,1.5m\n2001-01-01 02:00,1",
        3,
        "'1.5m' in column 2 is not a number",
        null
    )]
    [InlineData("time,hs\n2001-01-O1 00:00,1\n2001-01-01 01:00,1.5\n2001-01-01 02:00,1", 2, "not a valid time", null)]
    [InlineData("time,hs\n2001-01-31 00:00,1\n\n2001-02-30 01:00,2", 4, "no day 30 in month 2", null)]
    [InlineData("time,hs,tz\n2001-01-01 00:00,1,5\n2001-01-01 01:00,2,6\n2001-01-01 02:00,1.", 4, "cut short", null)]
    [InlineData("time,hs,hs\n2001-01-01 00:00,1,5\n2001-01-01 01:00,2,6", 1, "column: 2", null)]
    [InlineData("time,hs\n2001-01-01,1\n2001-01-01,2\n2001-01-02,3\n2001-01-02,4", 1, "duplicates:", "duplicates: max")]
    [InlineData("hs\n1,5\n2,25", 1, "years: or state-duration:", "years: 2")]
    [InlineData("time,hs (s)\n2001-01-01 00:00,5\n2001-01-01 01:00,6", 1, "is in s", null)]
    public void An_ambiguous_or_faulty_file_is_refused_with_its_line_and_the_key_that_settles_it(
        string text,
        int line,
        string message,
        string key
    )
    {
        var problem = Assert.Single(TryLoad(Write("a.txt", text), Hs).Problems());
        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
        Assert.Equal((true, line), (problem.IsBadInput, problem.Place.Line));
        if (key is not null)
            Assert.Equal(2, TryLoad(PathOf("a.txt"), $"{key}, {Hs}").Value().Record.Rows);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_and_locale_give_the_same_values(string name, bool hasMark)
    {
        var (encoding, culture) = (Encoding.GetEncoding(name), (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = culture;
        var path = Write(
            "a.csv",
            [
                .. hasMark ? encoding.Preamble : [],
                .. encoding.GetBytes("time,Höhe\n2001-01-01 00:00,1.5e0\n2001-01-01 01:00,2.25\n"),
            ]
        );
        Assert.Equal([1.5, 2.25], TryLoad(path, "variables: {hs: Höhe}").Value().Record["hs"].Data);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    }

    [Fact]
    public void A_file_without_headings_is_read_by_position() =>
        Assert.Equal(
            [1.5, 2],
            TryLoad(Write("a.txt", "1999 12 31 21 1.5 7\n2000 1 1 0 2 8\n"), "variables: {hs: 5}")
                .Value()
                .Record["hs"]
                .Data
        );

    [Fact]
    public void A_360_day_calendar_has_no_gap_after_30_February()
    {
        var record = TryLoad(Write("a.csv", "time,hs\n0350-02-29,1\n0350-02-30,2\n0350-03-01,3\n")).Value().Record;
        Assert.Equal(("360-day", 2 * Almanac.Day), (record.Almanac.Name, record.Times[2] - record.Times[0]));
    }

    [Fact]
    public void A_glob_joins_NDBC_files_of_every_era_packed_or_not()
    {
        Write(
            "b/h1998.txt",
            "YY MM DD hh WD WSPD WVHT BAR\n98 12 31 22 099 99.0 01.00 9999.0\n98 12 31 23 999 05.0 99.00 1010.0\n"
        );
        Write("b/h1999.txt.gz", Gzip("YYYY MM DD hh WD WSPD WVHT BARO TIDE\n1999 01 01 00 180 6.0 2.00 999.0 99.00\n"));
        using (var archive = ZipFile.Open(PathOf("b/h2007.txt.zip"), ZipArchiveMode.Create))
            archive.CreateEntryFromFile(
                Write(
                    "h.txt",
                    "#YY MM DD hh mm WDIR WSPD WVHT PRES\n#yr mo dy hr mn degT m/s m hPa\n2007 01 01 00 50 270 7.0 3.00 1020.0\n"
                ),
                "h.txt"
            );
        var record = Bind($"load: {{path: '{PathOf("b/h*.txt*")}', variables: {{hs: WVHT, d: WDIR, p: PRES}}}}")
            .Bind(plan => LoadStage.Run(plan, new Work(1), plan.Catalog.Source))
            .Value()
            .Record;
        Assert.Equal(
            [
                [1, double.NaN, 2, 3],
                [99, double.NaN, 180, 270],
                [double.NaN, 1010, 999, 1020],
            ],
            record.Columns
        );
        Assert.Equal(("1998-12-31 22:00", "m"), (record.Almanac.FormatTime(record.Times[0]), record["hs"].Unit));
    }

    [Fact]
    public void A_spectrum_gives_its_moments()
    {
        var record = TryLoad(
                Write(
                    "w.txt",
                    "#YY MM DD hh mm .05 .10 .15 .20 .25 .30\n2020 01 01 00 40 0 4 0 1 0 0\n2020 01 01 01 40 999.00 999.00 999.00 999.00 999.00 999.00\n"
                ),
                "variables: {hs: {}, tz: {}, te: {}, tp: {}}"
            )
            .Value()
            .Record;
        Near([2, Math.Sqrt(5 / 0.08), 9, 10], [.. record.Columns.Select(column => Assert.Single(column))], 1e-12);
    }

    [Fact]
    public void A_truncated_gzip_file_and_an_endless_line_are_refused()
    {
        var packed = Gzip(File.ReadAllText(WriteRecord()));
        Assert.Equal(
            "damaged-file",
            Assert.Single(TryLoad(Write("a.gz", packed[..(packed.Length * 3 / 4)])).Problems()).Key
        );
        Assert.Equal(
            "too-large",
            Assert
                .Single(
                    TryLoad(
                            Write(
                                "b.csv",
                                File.ReadAllText(PathOf("site.csv")) + new string('1', 3 * Limits.LineLength)
                            )
                        )
                        .Problems()
                )
                .Key
        );
    }

    internal static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
            stream.Write(Encoding.UTF8.GetBytes(text));
        return packed.ToArray();
    }
}
