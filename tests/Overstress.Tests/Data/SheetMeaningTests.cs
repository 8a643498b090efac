using static Overstress.Tests.TestFile;
using static Overstress.Tests.TestWorkbook;

namespace Overstress.Tests;

public class SheetMeaningTests
{
    /// <summary>Excel's own formats 9, 14 and 46 are 0%, a date and [h]:mm:ss.</summary>
    private static readonly Extras Styles = new()
    {
        Parts =
        [
            (
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='46'/>"
                    + "</cellXfs></styleSheet>"
            ),
        ],
    };

    [Theory]
    [InlineData("Time", "36", "h")]
    [InlineData("Time (days)", "1.5", "days")]
    [InlineData("Minutes", "2160", "min")]
    public void A_duration_is_read_in_the_unit_of_its_header(string header, string units, string unit)
    {
        var file = Read(Sheet([header], [Duration("1.5")]));
        Assert.Equal(units, Shorthand.Units(file));
        Assert.Equal(unit, file.Test.TimeUnit);
    }

    [Fact]
    public void Two_date_cells_give_an_age_and_one_is_refused()
    {
        Assert.Equal("30", Shorthand.Units(Read(Sheet(["Start", "End"], [Date("46000"), Date("46030")]))));
        Assert.Contains("is a date", Refusal(Sheet(["time"], [Date("46030")])));
    }

    [Fact]
    public void A_percentage_keeps_its_value_and_is_not_mixed_with_whole_percents()
    {
        var file = Read(Sheet(["time", "RH (%)"], [5.0, Percentage("0.6")]));
        Assert.Equal("5@0.6", Shorthand.Units(file));
        Assert.Null(file.Test.StressUnit);
        Assert.Contains("percentage", file.Warnings[0]);
        Assert.Contains("one format", Refusal(Sheet(["time", "RH"], [5.0, Percentage("0.6")], [4.0, 85.0])));
    }

    [Fact]
    public void A_merged_count_is_refused()
    {
        object?[][] sheet =
        [
            ["time", "count"],
            [5.0, 4.0],
            [6.0],
        ];
        Assert.Contains(
            "row 3, column 'count': the cell is merged",
            Refusal(With(new() { Merges = ["B2:B3"] }, sheet))
        );
    }

    [Fact]
    public void A_lost_time_of_failure_does_not_fall_back_on_the_end_of_the_test()
    {
        var lost = new Written("t='e'", "<v>#N/A</v>");
        Assert.Contains("#N/A", Refusal(Sheet(["Time to failure", "Test duration"], [5.0, 9.0], [lost, 9.0])));
    }

    [Fact]
    public void A_summary_needs_no_saved_value()
    {
        var formula = new Written("", "<f>AVERAGE(B2:B3)</f>");
        var workbook = Sheet(["Unit", "Hours"], [1.0, 5.0], [2.0, 9.0], ["Average", formula]);
        Assert.Equal("5 9", Shorthand.Units(Read(workbook)));
    }

    private static byte[] Sheet(params object?[][] rows) => With(Styles, rows);

    private static Written Percentage(string value) => new("s='1'", $"<v>{value}</v>");

    private static Written Date(string value) => new("s='2'", $"<v>{value}</v>");

    private static Written Duration(string value) => new("s='3'", $"<v>{value}</v>");
}
