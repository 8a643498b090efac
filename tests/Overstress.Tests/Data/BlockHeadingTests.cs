using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class BlockHeadingTests
{
    [Theory]
    [InlineData("Hours,Status / 85 C / 7,F / 9,S / 125 C / 2,F")]
    [InlineData("Oven A: 85 C / Hours,Status / 7,F / 9,S /  / Oven B: 125 C / Hours,Status / 2,F")]
    [InlineData("Run at 10 V / T = 85 °C; / Hours;Status / 7,0;F / 9,0;S / T = 125 °C; / 2,0;F")]
    [InlineData("Unit,Hours / # 85 C / 1,7 / 2,9+ / Mean,8 / # 125 C / 3,2")]
    [InlineData("Hours / 85 °C / 7 / 9+ / 125 °C / 2")]
    [InlineData("85 C / Hours\tStatus / 7\tF / 9\tS / 125 C / Hours\tStatus / 2\tF")]
    [InlineData("85 C / Hours  Status / 7      F / 9      S /  / 125 C / Hours  Status / 2      F")]
    public void A_line_above_each_block_gives_its_stress(string rows)
    {
        var file = Read(rows, "--link arrhenius");
        Assert.Equal("7@85 9+@85 2@125", Units(file));
        Assert.Equal("°C", file.Test.StressUnit);
        Assert.Contains(file.Notes, note => note.Contains("the line above it", StringComparison.Ordinal));
    }

    [Fact]
    public void A_heading_may_give_two_stresses() =>
        Assert.Equal(
            "7@85,10 2@125,20",
            Units(Read("Hours,Status / 10 V at 85 C / 7,F / 20 V at 125 C / 2,F", "--link arrhenius,power"))
        );

    [Fact]
    public void Each_block_of_readouts_is_a_series() =>
        Assert.Equal(
            "0..5x2@85 5..9x3@85 9+x15@85 0..5x4@125 5..9x6@125 9+x10@125",
            Units(Read("Hours,On test,Failed / 85 C / 5,20,2 / 9,18,3 / 125 C / 5,20,4 / 9,16,6", "--link arrhenius"))
        );

    [Fact]
    public void The_blocks_of_a_sheet_are_read_too()
    {
        object?[][] sheet =
        [
            ["85 °C"],
            ["Hours", "Failed"],
            [7.0, true],
            [],
            ["125 °C"],
            ["Hours", "Failed"],
            [2.0, false],
        ];
        Assert.Equal("7@85 2+@125", Units(TestFile.Read(TestWorkbook.Of(sheet), TestFile.Thermal)));
    }

    [Fact]
    public void The_scale_of_a_heading_is_checked() =>
        Assert.Contains("--fahrenheit", Refusal("Hours,Status / 185 °F / 7,F / 257 °F / 2,F", "--link arrhenius"));

    [Theory]
    [InlineData("Hours,Status / 5,F / 85 C / 7,F / 125 C / 2,F")]
    [InlineData("Hours,Status / 85 C / 7,F / 125 C / 2,F / 150 C")]
    [InlineData("Hours,Status / 85 C / 7,F / 257 F / 2,F")]
    [InlineData("Test at 85 C / Hours,Status / 7,F / Oven drifted to 90 C / 9,F")]
    [InlineData("Hours / 900 C / 1000 / 1200 C / 1300")]
    public void Lines_that_may_be_no_headings_are_refused(string rows) => Assert.Contains("row ", Refusal(rows));
}
