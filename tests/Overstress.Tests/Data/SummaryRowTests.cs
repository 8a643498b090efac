using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class SummaryRowTests
{
    [Theory]
    [InlineData(
        "Specimen,Hours / 1,10 / 2,30 / Average,20 / Std dev,14.1 / Min,10 / Max,30 / n,2 / B10,4",
        "10 30",
        ""
    )]
    [InlineData("Specimen,Hours / A,10 / B,30 / Mean life,25", "10 30", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / Max,30", "10 30", "")]
    [InlineData("Hours,Status,Qty / 10,F,1 / 30,S,2 / Total,,3", "10 30+x2", "")]
    [InlineData("ID,Hours,Failed / S1,10,1 / S2,30,0 / TOTAL:,40,1", "10 30+", "")]
    [InlineData(",Hours / ,10 / ,30 / MTTF,20", "10 30", "")]
    [InlineData("Hours,Note / 10, / 30, / 20,average", "10 30", "")]
    [InlineData("Hours / 10 / 30 / Average / 20", "10 30", "")]
    [InlineData("Temp,Hours / 80,10 / 80,30 / Mean,20 / 90,4 / 90,6 / Mean,5", "10@80 30@80 4@90 6@90", "")]
    [InlineData("Lot,Hours / x,10 / x,30 / Average,20 / y,4 / y,6 / Average,5", "10 30 4 6", "")]
    [InlineData("Hours,Status / 10,F / Hours,Status / 30,S", "10 30+", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / N,2", "10 30", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / 3,55 / Weibull eta,33 / Beta,2", "10 30 55", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / 3,55 / ,95", "10 30 55", "")]
    [InlineData("Specimen,Hours / A,10 / B,30 / Minimum,10 / Maximum,30", "10 30", "")]
    [InlineData("Specimen,Hours,Status / A,10,F / B,30,F / Average,20,F", "10 30", "")]
    public void A_summary_is_no_unit(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Operator,Hours / Ann,10 / Max,30 / Ann,20 / Max,25", "10 30 20 25", "")]
    [InlineData("Grade,Hours / Good,10 / Average,30 / Good,21 / Average,40", "10 30 21 40", "")]
    [InlineData("Type,Hours,Status / 1,10,F / Average,30,F", "10 30", "")]
    [InlineData("Serial,Hours / STD-1,10 / STD-2,30 / SUM7,40", "10 30 40", "")]
    [InlineData("Hours,, / 10,Average,20 / 30,Total,40", "10 30", "")]
    [InlineData("Load,Hours / Min,10 / Min,12 / Max,3 / Max,4", "10 12 3 4", "--link none")]
    [InlineData("Supplier,Hours / Acme,10 / Mean Well,33 / Delta,9", "10 33 9", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / Spare,55", "10 30 55", "")]
    [InlineData("Specimen,Hours / 1,10 / 2,30 / ,20 / 4,70", "10 30 20 70", "")]
    [InlineData("Serial,Hours / 1001,5 / 1002,6 / 1003,7 / S-4,6", "5 6 7 6", "")]
    public void A_unit_with_such_a_label_is_kept(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Fact]
    public void The_rows_that_were_left_out_are_named()
    {
        var notes = Read("Specimen,Hours / 1,10 / 2,30 / Average,20").Notes;
        Assert.Contains("Left out as summaries, not units: row 4 ('Average').", notes);
    }
}
