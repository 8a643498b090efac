using System.Text;
using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class RefusalTests
{
    [Theory]
    [InlineData(
        "time;stress\n\n1,234;80\n900;90",
        "row 3, column 'time': '1,234' could be 1234 or 1.234",
        "--decimal-mark"
    )]
    [InlineData("time,stress\n\"1,234\",80\n900,90", "row 2, column 'time'", "--decimal-mark")]
    [InlineData("time\tstress\n1.234\t80\n900\t90", "row 2, column 'time'", "--decimal-mark")]
    [InlineData(
        "time;stress\n1,5;80\n2.5;90",
        "row 3, column 'time': '2.5' has a decimal point, but '1,5' in row 2",
        "one throughout"
    )]
    [InlineData("time,stress\n1,5,80", "row 2: there are 3 cells", "quotation marks")]
    [InlineData("time,stress\n5,80\n,90", "row 3, column 'time': the value is missing", "still running")]
    [InlineData("time,stress\nNA,NA\n5,90", "row 2, column 'time': 'NA' is not a finite number", "plain number")]
    [InlineData("time,stress\n#N/A,80", "row 2, column 'time'", "plain number")]
    [InlineData("time,stress\n5,80\n1e999,80", "row 3, column 'time'", "plain number")]
    [InlineData("time,stress\n5,NaN", "row 2, column 'stress'", "plain number")]
    [InlineData("time,stress\n12 34,80", "row 2, column 'time'", "plain number")]
    [InlineData("time,stress\n5,80\nbroke,", "row 3, column 'time'", "plain number")]
    [InlineData("time,stress\n-5,80", "row 2, column 'time'", "negative")]
    [InlineData("time,stress\n0,80", "row 2, column 'time'", "interval from 0")]
    [InlineData("time,stress\n5,-300", "row 2, column 'stress'", "absolute zero")]
    [InlineData("time,stress,count\n5,80,-1", "row 2, column 'count'", "from 0")]
    [InlineData("time,stress,status\n5,80,2", "row 2, column 'status': '2' is not a known status", "--failed")]
    [InlineData("time,stress,status\n5,80,", "row 2, column 'status': the value is missing", "Write F")]
    [InlineData("time,stress,status\n5+,80,1", "row 2, column 'status'", "contradicts")]
    [InlineData("time,stress,cens\n5,80,1", "row 2, column 'cens'", "--censored")]
    [InlineData("time,stress,Ausfall\n5,80,1\n6,80,0", "'Ausfall' looks like one", "--status")]
    [InlineData("time,stress,lower,upper\n5,80,7,5", "row 2, column 'upper'", "in order")]
    [InlineData("time,stress,status,lower,upper\n5,80,0,1,5", "row 2, column 'upper'", "still running")]
    [InlineData("time,stress,status,lower,upper\n5,80,1,1,", "row 2, column 'upper'", "no upper end")]
    [InlineData("time,stress,note\n5,80,\"open\n6,80,x\n", "row 2, column 'note'", "quotation mark")]
    [InlineData("4,80\ntime,stress\n5,80", "row 1: this looks like data", "Move it")]
    [InlineData("hours,cycles,stress\n5,6,80", "more than one column ('hours', 'cycles')", "--time")]
    [InlineData("time,Temp (K)\n5,350", "is in K", "--kelvin")]
    [InlineData("time,Temp (°F)\n5,350", "is in °F", "--fahrenheit")]
    [InlineData("time,voltage\n5,350", "no column that could be the stress", "--stress")]
    [InlineData("5,1,80\n6,1,90", "no column of times", "header row")]
    [InlineData("time,stress\n", "no rows of data", "Add a row")]
    [InlineData("", "is empty", "header row")]
    public void A_fault_is_named_with_its_place_and_remedy(string text, string place, string remedy)
    {
        var message = Refusal(text, Thermal);
        Assert.StartsWith(Name, message);
        Assert.Contains(place, message);
        Assert.Contains(remedy, message);
    }

    [Fact]
    public void A_row_of_millions_of_characters_is_refused()
    {
        var text = "time\n" + new string('1', 3_000_000);
        Assert.Contains("limit of 1048576 characters", Refusal(text));
    }

    [Fact]
    public void More_than_ten_million_rows_are_refused()
    {
        var rows = new StringBuilder().Insert(index: 0, "\n1", count: 10_001_000);
        Assert.Contains("10 million rows", Refusal("time" + rows));
    }
}
