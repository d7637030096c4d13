namespace Metocean.Tests;

/// <summary>Synthetic tables whose years have no century.</summary>
public class ShortYearTests : InFolder
{
    [Theory]
    [InlineData("Year", "21", "", 2021, true)]
    [InlineData("Year", "98", "", 1998, true)]
    [InlineData("Year", "05", "", 2005, true)]
    [InlineData("Year", "5", "", 5, true)]
    [InlineData("Year", "1", "", 1, false)]
    [InlineData("Year", "21", "calendar: 365-day, ", 21, false)]
    [InlineData("YY", "21", "", 2021, false)]
    public void A_century_is_not_assumed_silently(string heading, string year, string keys, int read, bool warns)
    {
        var path = Write("a.csv", $"{heading},Month,Day,Hour,hs\n{year},1,1,0,1\n{year},1,1,1,2");
        var study = TryLoad(path, $"{keys}variables: {{hs: {{}}}}").Value();
        Assert.Equal(study.Record.Almanac.StartOfDay(read, 1, 1), study.Record.Times[0]);
        Assert.Equal(warns, study.Codes().Contains("century-assumed"));
    }

    [Fact]
    public void Years_that_count_past_99_get_no_century()
    {
        var path = Write("a.csv", "Year,Month,Day,Hour,hs\n99,12,31,23,1\n100,1,1,0,2");
        Assert.Equal("bad-time", TryLoad(path).Problems()[0].Key);
    }
}
