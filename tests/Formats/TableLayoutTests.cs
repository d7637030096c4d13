using System.Text;

namespace Metocean.Tests;

/// <summary>The layouts and times of text tables, in synthetic files after those of providers, loggers and models.</summary>
public class TableLayoutTests : InFolder
{
    private const string Hs = "variables: {hs: {unit: m}}";

    /// <summary>Every case holds 0.5, 1.25 and 2 m at 23:30 on 31 January 2001, at midnight and at 00:30.</summary>
    public static TheoryData<string> Layouts =>
        [
            "%\n% Run:A  Table:B  SWAN version:41.20\n%\n%  Time   Hs   Tp\n%  [ ]   [cm]   [sec]\n%\n20010131.233000 50 7\n20010201.000000 125 7\n20010201.003000 200 7",
            "TOA5,a,CR1000,1\nTIMESTAMP,RECORD,Hs,x\nTS,RN,cm,Volts\n,,Avg,Min\n2001-01-31 23:30:00,0,50,1\n2001-02-01 00:00:00,1,125,1\n2001-02-01 00:30:00,2,200,1",
            "Title\nTime\tHs\tTp\nUnit\t100078\t1007\t0\t100079\t1400\t0\n2001-01-31 23:30:00\t50\t7\n2001-02-01 00:00:00\t125\t7\n2001-02-01 00:30:00\t200\t7\n2001-02-01 01:00:00\t-1E-030\t7",
            " Date  Time  Hs  Dir.\n  h  m  s  (m)  (d.N)\n ------\n 20010131 23 30 00 0.5 10.\n 20010201  0 00 00 1.25 10.\n 20010201  0 30 00 2.0 10.",
            "Namn;Nummer\nA;1\n\nFrån;Till;Höjd\n1990-01-01 00:00:00;2020-01-01 00:00:00;5.0\n\nDatum;Tid (UTC);Hs;Kvalitet;;Tidsutsnitt:\n2001-01-31;23:30:00;0.5;G;;Text\n2001-02-01;00:00:00;1.25;G\n2001-02-01;00:30:00;2;G",
            "time,WDIR (deg, TN),Hs (cm)\n2001-01-31 23:30,10,50\n2001-02-01 00:00,10,125\n2001-02-01 00:30,10,200",
            "%Año %Mes %Día %Hora %Minuto %Hs\n2001.0 1.0 31.0 23.0 30.0 0.5\n2001.0 2.0 1.0 0.0 0.0 1.25\n2001.0 2.0 1.0 0.0 30.0 2",
            "年,月,日,時,分,hs\n2001,1,31,23,30,0.5\n2001,1,31,24,0,1.25\n2001,2,1,0,30,2",
            "year,month,day,hour,hs\n,-,-,-,-\n2001,1,31,2330,0.5\n2001,2,1,0,1.25\n2001,2,1,30,2\nEnd",
            "date,time,hs\n20010131,233000,0.5\n20010201,0,1.25\n20010201,3000,2\n20010201,10000,",
            "year,month,day,time,hs\n2001,1,31,23:30,0.5\n2001,2,1,00:00,1.25\n2001,2,1,00:30,2",
            "YYYYMMDD HHMM hs\n20010131 2330 0.5\n20010201 0000 1.25\n20010201 0030 2",
            "AAAAMMJJHHMN;hs\n200101312330;0.5\n200102010000;1.25\n200102010030;2",
            "CCYYMM,DDHHmm,hs\n200101,312330,0.5\n200102,010000,1.25\n200102,10030,2",
            "MESS_DATUM;hs\n2001013123:30;0.5\n2001020100:00;1.25\n2001020100:30;2",
            "time,hs\n23:30 31/01/2001,0.5\n00:00 01/02/2001,1.25\n00:30 01/02/2001,2",
            "Date;Heure UTC;hs\n31/01/2001;23h30;0,5\n01/02/2001;0h;1,25\n01/02/2001;00h30;2",
            "日時,hs\n2001年1月31日23時30分,0.5\n2001年2月1日,1.25\n2001年2月1日 0:30,2",
            "Year,Month,Day,Hour,Min,hs\n2001,Jan,31,23,30,0.5\n2001,Feb,1,0,0,1.25\n2001,Feb,1,0,30,2",
            "Year,DOY,hhmm,hs\n2001,31,2330,0.5\n2001,31,2400,1.25\n2001,32,30,2",
            "year,doy,hs\n2001,31.97917,0.5\n2001,32,1.25\n2001,32.02083,2",
            "date,time,half,hs\n1/31/2001,11:30,PM,0.5\n2/1/2001,12:00,AM,1.25\n2/1/2001,12:30,AM,2",
            "Fecha;hs\n31-ene-2001 23:30;0,5\n01-févr.-2001 00:00;1,25\n1 Februar 2001 00:30;2",
            "Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local time,Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local standard time,hs\n"
                + "2001,02,01,00,30,2001,01,31,23,30,0.5\n2001,02,01,01,00,2001,02,01,00,00,1.25\n2001,02,01,01,30,2001,02,01,00,30,2",
        ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_layout_reads_like_a_clean_file(string text)
    {
        var record = TryLoad(Write("a.txt", text), Hs).Value().Record;
        Assert.Equal([0.5, 1.25, 2], record["hs"].Data);
        Assert.Equal(
            ["2001-01-31 23:30", "2001-02-01 00:00", "2001-02-01 00:30"],
            record.Times.Select(record.Almanac.FormatTime)
        );
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_mangled_layout_never_crashes(string text) =>
        MangledInputTests.Survives(Encoding.UTF8.GetBytes(text), 150, bytes =>
            TryLoad(Write("a", bytes), Hs).Problems()
        );

    [Theory]
    [InlineData("STATIONS_ID;MESS_DATUM;QN_3; F; D;eor\n3;2001010100;5;9.3;250;eor\n3;2001010101;5;9.3;250;eor", 9.3)]
    [InlineData("# STN,YYYYMMDD,HH,DD,FH,FX\n260,20010101,1,250,93,140\n260,20010101,2,250,93,140", 9.3)]
    [InlineData("date,ind,wdsp\n01-jan-2001 00:00,2,18\n01-jan-2001 01:00,2,18", 9.26)]
    public void The_wind_of_a_weather_service_is_found_in_its_unit(string text, double metresPerSecond)
    {
        var record = TryLoad(Write("a.txt", text), "variables: {wind: {unit: m/s}}").Value().Record;
        Assert.Equal(1, record.StepHours);
        Assert.Equal(metresPerSecond, record["wind"].Data[0], 1e-9);
    }

    [Fact]
    public void A_long_preamble_and_its_closing_line_are_no_data()
    {
        var preamble = string.Concat(Enumerable.Range(0, 300).Select(index => $"type,column{index},float\n"));
        var text =
            $"Conventions,G,BADC-CSV,1\n{preamble}data\nob_time,hs\n2001-01-01 00:00,1\n2001-01-01 01:00,2\nend data";
        var data = TryLoad(Write("a.csv", text), Hs).Value();
        Assert.Equal([1, 2], data.Record["hs"].Data);
        Assert.DoesNotContain(data.Warnings, warning => warning.Code == "footer-skipped");
    }

    [Fact]
    public void Parts_in_an_unknown_language_are_known_by_their_even_steps()
    {
        var hours = Table("mwaka,mwezi,siku,saa,hs", row => $"2001,1,{1 + row / 8},{3 * (row % 8)}");
        Assert.Equal(3, TryLoad(hours, Hs).Value().Record.StepHours);
        var stations = Table("mwaka,mwezi,siku,kituo,hs", row => $"2001,1,{1 + row / 8},{1 + row % 8}");
        Assert.Equal("no-times", Assert.Single(TryLoad(stations, Hs).Problems()).Key);
    }

    [Fact]
    public void Headings_that_look_like_units_are_headings()
    {
        var path = Table("YEAR,MO,DY,HR,XS10M", row => $"2001,1,{1 + row / 24},{row % 24}");
        Assert.Equal(48, TryLoad(path, "variables: {x: XS10M}").Value().Record.Rows);
    }

    [Fact]
    public void A_stray_number_does_not_turn_hours_into_minutes()
    {
        var path = Table("year,month,day,hour,hs", row => $"2001,1,{1 + row / 24},{(row == 5 ? 500 : row % 24)}");
        Assert.Equal(1, TryLoad(path, Hs).Value().Record.StepHours);
    }

    /// <summary>The days up to this one are month-first and the rest day-first. Up to the 12th, all are still dates.</summary>
    [Theory]
    [InlineData(15, "")]
    [InlineData(15, "date-order: day-first, ")]
    [InlineData(10, "")]
    [InlineData(10, "date-order: day-first, ")]
    public void Dates_that_change_their_order_are_refused(int lastMonthFirst, string keys)
    {
        string Date(int day) => day <= lastMonthFirst ? $"01/{day:00}/2001" : $"{day:00}/01/2001";
        var path = Table("time,hs", row => $"{Date(1 + row / 2)} {12 * (row % 2):00}:00");
        var problem = Assert.Single(TryLoad(path, keys + Hs).Problems());
        Assert.Equal("mixed-date-order", problem.Key);
    }

    [Fact]
    public void Monthly_rows_before_daily_ones_are_no_change_of_order()
    {
        var path = Table("time,hs", row =>
            row < 12 ? $"01/{row + 1:00}/2000" : $"{1 + (row - 12) % 24:00}/0{1 + (row - 12) / 24}/2001"
        );
        Assert.Equal(48, TryLoad(path, Hs).Value().Record.Rows);
    }

    [Fact]
    public void A_missed_clock_is_not_mended_by_merging()
    {
        var path = Table("date,slot,hs", row => $"2001-01-0{1 + row / 8},{3 * (row % 8)}");
        var problem = Assert.Single(TryLoad(path, Hs).Problems());
        Assert.Contains("time: [1, 2]", problem.Message, StringComparison.Ordinal);
        Assert.DoesNotContain("duplicates:", problem.Message, StringComparison.Ordinal);
        Assert.Equal(48, TryLoad(path, $"time: [1, 2], {Hs}").Value().Record.Rows);
        var merged = TryLoad(path, $"duplicates: mean, {Hs}").Value();
        Assert.Contains(merged.Warnings, warning => warning.Code == "duplicates-merged");
    }

    private string Table(string headings, Func<int, string> timeOf)
    {
        var rows = Enumerable.Range(0, 48).Select(row => $"{timeOf(row)},1.{row:00}");
        return Write("a.csv", string.Join('\n', rows.Prepend(headings)));
    }
}
