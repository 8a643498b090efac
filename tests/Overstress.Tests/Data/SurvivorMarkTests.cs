using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class SurvivorMarkTests
{
    [Theory]
    [InlineData("Unit,Life / 1,5 h / 2,9+ h")]
    [InlineData("Unit,Hours / 1,5 / 2,≥9")]
    [InlineData("Unit,Hours / 1,5 / 2,>= 9")]
    [InlineData("Unit,Hours / 1,5 / 2,9 (no failure)")]
    [InlineData("5 / ≥9")]
    [InlineData("[1] 5  9+")]
    [InlineData(" [1] 5 /  [2] 9+")]
    [InlineData("Cycles,Runout / 5, / 9,x")]
    [InlineData("Cycles,Censored / 5, / 9,+")]
    [InlineData("Cycles,Failed / 5,✓ / 9,")]
    [InlineData("State F or S,Time to F or S (hr) / F,5 / S,9")]
    public void A_survivor_is_known_by_its_mark(string rows) => Assert.Equal("5 9+", Units(Read(rows)));

    [Theory]
    [InlineData("Hours / 5 / 3 still running", "not a finite number")]
    [InlineData("Hours / 5 / 3 (still running at 9)", "not a finite number")]
    [InlineData("Hours / 5 / 9 (cracked)", "not a finite number")]
    [InlineData("Hours,Status / 5, / 9,x", "not a known status")]
    [InlineData("Hours,Status / 5,F / ≥9,F", "contradicts")]
    public void A_mark_in_doubt_is_refused(string rows, string message) => Assert.Contains(message, Refusal(rows));

    [Theory]
    [InlineData("5 / 9*", "Write + for the star", "5 / 9+")]
    [InlineData("Unit,Hours / 1,5 / 2,9* / * running", "with '# '", "Unit,Hours / 1,5 / 2,9+ / # * running")]
    [InlineData("Hours, / 5, / 9,+", "head it 'censored'", "Hours,censored / 5, / 9,x")]
    [InlineData("Hours,Flag / 5, / 9,S", "head it 'censored'", "Hours,censored / 5, / 9,x")]
    [InlineData("Hours,Status,Hours,Status / 5,F,9,S", "under one header", "Hours,Status / 5,F / 9,S")]
    [InlineData(
        "Start date,End date / 01/02/2023,06/02/2023 / 01/02/2023,10/02/2023+",
        "year first",
        "Start date,End date / 2023-02-01,2023-02-06 / 2023-02-01,2023-02-10+"
    )]
    public void The_advised_edit_keeps_the_survivor(string rows, string advice, string edited)
    {
        Assert.Contains(advice, Refusal(rows));
        Assert.Equal("5 9+", Units(Read(edited)));
    }

    [Theory]
    [InlineData("0\"+\"", "9+")]
    [InlineData("#,##0\\+", "9+")]
    [InlineData("\"&gt;\"0", "9+")]
    [InlineData("\"&lt; \"0", "0..9")]
    [InlineData("+0;-0", "9")]
    [InlineData("0_+", "9")]
    [InlineData("[&gt;100]0\"+\";0", "9")]
    public void A_mark_that_a_number_format_shows_is_read(string format, string unit)
    {
        var styles =
            $"<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>";
        var extras = new TestWorkbook.Extras { Parts = [("xl/styles.xml", styles)] };
        object?[][] sheet =
        [
            ["Hours"],
            [5.0],
            [new TestWorkbook.Written("s='1'", "<v>9</v>")],
        ];
        Assert.Equal($"5 {unit}", Units(TestFile.Read(TestWorkbook.With(extras, sheet))));
    }
}
