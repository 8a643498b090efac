using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class RemedyTests
{
    [Theory]
    [InlineData("Hours,Mode / 5,Seal leak / 6,Wear / 9,Pulled", "--failed \"Seal leak,Wear\"", "", "5 6 9+")]
    [InlineData("Hours,Mode / 5,Leak / 9,Burst / 9,Burst", "--status none", "", "5 9 9")]
    [InlineData("Hours,Mode / 5,O / 6,S / 9,O", "list it there too", "--failed O,S", "5 6 9")]
    [InlineData("Hours,Mode / 5,Leak / 9,", "--failed", "--failed Leak", "5 9+")]
    [InlineData("Start,End,Status / 2,5,F / 5,9,F", "--lower 'Start' --upper 'End'", "", "2..5 5..9")]
    [InlineData("Lower,Upper,Kind / 4,4,Left / 4,8,Interval / 8,8,Right", "--status", "--status Kind", "0..4 4..8 8+")]
    [InlineData("Lower,Upper,Failed / 0,4,3 / 4,8,2", "--count 'Failed'", "", "0..4x3 4..8x2")]
    [InlineData("time,Ausfall / 5,1 / 9,0", "--status", "--status Ausfall", "5 9+")]
    [InlineData("time,Heil / 5,0 / 9,1", "--censored", "--censored Heil", "5 9+")]
    [InlineData("time,cens / 5,0 / 9,1", "--censored", "--censored cens", "5 9+")]
    [InlineData("time,Coated / 5,yes / 9,no", "--status none", "", "5 9")]
    [InlineData("time,status / 5,2 / 9,1", "--failed", "--failed 2", "5 9+")]
    [InlineData("n,time / 1,5 / 2,6 / 3,7 / 4,9", "--count none", "", "5 6 7 9")]
    [InlineData("time,qty / 5,a few", "--count none", "", "5")]
    [InlineData("cycles,R / 500,-1", "--removed none", "", "500")]
    [InlineData("hours,cycles / 5,60", "--time", "--time cycles", "60")]
    [InlineData("Time (a),Time (b) / 5,60", "--lower and --upper", "--lower 'Time (a)' --upper 'Time (b)'", "5..60")]
    [InlineData("a,upper,time / 2,5,5", "--lower", "--lower a", "2..5")]
    [InlineData("time;status / 1,234;F", "--decimal-mark point", "", "1234")]
    [InlineData(
        "Start date,End date,Report date / 2023-01-01,2023-01-05,2023-02-01",
        "--time",
        "--time 'End date'",
        "4"
    )]
    public void Adding_the_advised_options_gives_the_right_units(
        string rows,
        string advice,
        string options,
        string units
    )
    {
        AssertAdvises(advice, Refusal(rows));
        Assert.Equal(units, Units(Read(rows, options.Length > 0 ? options : advice)));
    }

    [Theory]
    [InlineData("Unit,Time to failure / 1,5 / 2,", "with a + after it", "Unit,Time to failure / 1,5 / 2,9+", "5 9+")]
    [InlineData("Hours,Status / 5,F / DNF,S", "with a + after it", "Hours,Status / 5,F / 9+,S", "5 9+")]
    [InlineData("Hours,Notes / 5, / 9,no failure", "Put a +", "Hours,Notes / 5, / 9+,no failure", "5 9+")]
    [InlineData("Hours,Mode / 5,Leak / 9,Pulled", "write 'none'", "Hours,Mode / 5,Leak / 9,none", "5 9+")]
    [InlineData("Hours,Mode / 5, / 9,-", "'unknown', and 'none'", "Hours,Mode / 5,unknown / 9,none", "5 9+")]
    [InlineData("Hours,Status / 5,?", "'left' for one found failed", "Hours,Status / 5,left", "0..5")]
    [InlineData("Hours,Status / 5,", "S for a unit still running", "Hours,Status / 5,S", "5+")]
    [InlineData(
        "lower,upper,status / 5,9,S",
        "as the lower end and leave the upper empty",
        "lower,upper,status / 9,,S",
        "9+"
    )]
    [InlineData(
        "lower,upper,status / 9,9,interval",
        "as the lower end, or 0",
        "lower,upper,status / 0,9,interval",
        "0..9"
    )]
    [InlineData("lower,upper,status / 9,9,interval", "write 'failed'", "lower,upper,status / 9,9,failed", "9")]
    [InlineData("lower,upper,status / 5,9,left", "write 'interval'", "lower,upper,status / 5,9,interval", "5..9")]
    [InlineData("lower,upper,status / 5,,F", "both ends", "lower,upper,status / 5,9,F", "5..9")]
    [InlineData("time,lower,upper / 3,5,9", "empty the cell", "time,lower,upper / ,5,9", "5..9")]
    [InlineData(
        "Hours,Status / 9,interval",
        "a column named lower",
        "Hours,Status,lower,upper / 9,interval,5,9",
        "5..9"
    )]
    [InlineData("Time / 5 / 2 days", "'Time (h)'", "Time (h) / 5 / 2 days", "5 48")]
    [InlineData("Time,Unit / 5,h / 90,min", "Convert every row", "Time,Unit / 5,h / 1.5,h", "5 1.5")]
    [InlineData("Time / 2023-01-09", "'Start date'", "Time,Start date / 2023-01-09,2023-01-01", "8")]
    [InlineData("Start,End / 01/02/2023,03/02/2023", "year first", "Start,End / 2023-02-01,2023-02-03", "2")]
    [InlineData(
        "Start,Failure date / 2023-01-01,2023-01-03 / 2023-01-01,",
        "with a +",
        "Start,Failure date / 2023-01-01,2023-01-03 / 2023-01-01,2023-01-09+",
        "2 8+"
    )]
    [InlineData("Start,End / 1200,1900", "a column named time", "Start,End,time / 1200,1900,700", "700")]
    [InlineData(
        "Start date,Install date,End date / 2023-01-01,2023-01-02,2023-01-05",
        "'Date A'",
        "Date A,Start date,End date / 2023-01-01,2023-01-02,2023-01-05",
        "3"
    )]
    [InlineData("Hours,Censored / 5,70 / 6,", "'Suspension times'", "Hours,Suspension times / 5,70 / 6,", "5 70+ 6")]
    [InlineData("Hours,Suspensions / 5,70 / 6,", "'Suspension times'", "Hours,Suspension times / 5,70 / 6,", "5 70+ 6")]
    [InlineData(
        "Unit,Failure time,Suspension time / 1,2,7 / 2,,7",
        "leave the second empty",
        "Unit,Failure time,Suspension time / 1,2, / 2,,7",
        "2 7+"
    )]
    [InlineData("time,removed / 5,", "0 if none", "time,removed / 5,0", "5")]
    [InlineData("Temp,Hours / ,5 / 80,6", "the first row of each block", "Temp,Hours / 80,5 / ,6", "5@80 6@80")]
    [InlineData("Start,End / 2023-01-01,2023-01-01", "a < before it", "Start,End / 2023-01-01,<2023-01-02", "0..1")]
    [InlineData("Date,Time / 2023-01-01,8:30", "add (h)", "Date,Time (h) / 2023-01-01,8:30", "8.5")]
    [InlineData("lower,upper / 5,0", "leave the upper end empty", "lower,upper / 5,", "5+")]
    public void Mending_the_file_as_advised_gives_the_right_units(
        string rows,
        string advice,
        string mended,
        string units
    )
    {
        AssertAdvises(advice, Refusal(rows));
        Assert.Equal(units, Units(Read(mended)));
    }

    private static void AssertAdvises(string advice, string message)
    {
        Assert.Contains(advice, message);
        Assert.DoesNotContain("delete", message, StringComparison.OrdinalIgnoreCase);
    }
}
