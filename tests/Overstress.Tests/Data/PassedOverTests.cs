using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

/// <summary>Columns and rows that would change the answer if they were passed over, or taken for units.</summary>
public class PassedOverTests
{
    [Theory]
    [InlineData("85 C,,125 C, / Hours,Status,Hours,Status")]
    [InlineData("85 C,,125 C / Time (h),Status,Time (h),Status")]
    [InlineData("85 C,85 C,125 C,125 C / Life (h),F/S,Life (h),F/S")]
    public void A_wide_table_may_name_its_columns_in_a_second_row(string header)
    {
        var file = Read($"{header} / 7,F,2,F / 9,S,3,F");
        Assert.Equal("7@85 9+@85 2@125 3@125", Units(file));
        Assert.Equal("h", file.Test.TimeUnit);
    }

    [Fact]
    public void A_status_with_no_name_beside_wide_lives_is_refused_until_it_is_named()
    {
        const string Rows = "7,F,2,F / 9,S,3,F";
        Assert.Contains("head each such column 'status'", Refusal($"85 C,,125 C, / {Rows}"));
        Assert.Equal("7@85 9+@85 2@125 3@125", Units(Read($"85 C,status,125 C,status / {Rows}")));
    }

    [Fact]
    public void A_row_for_each_stress_is_not_taken_for_a_wide_table()
    {
        var wide = new ReadOptions { Layout = FileLayout.Wide };
        Assert.Contains("Transpose", TestFile.Refusal("Temp,Unit 1,Unit 2\n85,900,1400\n125,200,350", wide));
    }

    [Theory]
    [InlineData("Hours,On test,Open,Short / 10,77,1,0 / 20,76,1,2 / 30,73,2,3", "add them up")]
    [InlineData("Hours,Sample size,Electrical fails,Visual fails / 10,77,1,0 / 20,77,1,2", "add them up")]
    [InlineData("Hours,N,NG / 10,77,1 / 20,76,3 / 30,73,5", "name that column 'failed'")]
    [InlineData("Hours,Remaining,NG / 10,76,1 / 20,73,3 / 30,68,5", "name that column 'failed'")]
    public void Readouts_under_unknown_names_are_not_taken_for_failures(string rows, string advice)
    {
        Assert.Contains(advice, Refusal(rows));
        Assert.All(Read(rows, "--status none").Test.Observations, row => Assert.True(row.IsFailure));
    }

    [Fact]
    public void A_command_that_names_the_count_of_such_readouts_runs_with_a_warning()
    {
        var file = Read("Hours,N,NG / 10,77,1 / 20,76,3 / 30,73,5", "--count N");
        Assert.Equal("10x77 20x76 30x73", Units(file));
        Assert.Contains(file.Warnings, each => each.Contains("leave out --count", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Hours,On test,Open,Short,failed / 10,77,1,0,1 / 20,76,1,2,3 / 30,73,2,3,5")]
    [InlineData("Hours,N,failed / 10,77,1 / 20,76,3 / 30,73,5")]
    public void The_advised_column_of_failures_gives_the_readouts(string rows) =>
        Assert.Equal("0..10 10..20x3 20..30x5 30+x68", Units(Read(rows)));

    [Theory]
    [InlineData("Hours,Qty,Shelf / 10,7,1 / 20,6,1 / 30,5,1", "10x7 20x6 30x5")]
    [InlineData("Hours,Qty,Shelf / 10,7,1 / 20,9,2 / 30,5,3", "10x7 20x9 30x5")]
    public void Other_numbers_beside_a_count_leave_the_table_ordinary(string rows, string units) =>
        Assert.Equal(units, Units(Read(rows)));

    [Theory]
    [InlineData("A1,5 / A2,6 / A3,9 / Weibull eta,7.3 / Weibull beta,4.2")]
    [InlineData("A1,5 / A2,6 / A3,9 / Characteristic life,7.3")]
    [InlineData("1,5 / 2,6 / 3,9 / Spec limit,4")]
    public void A_fitted_or_required_figure_is_no_unit(string rows) =>
        Assert.Equal("5 6 9", Units(Read($"Unit,Hours / {rows}")));

    [Theory]
    [InlineData("Unit,Hours / 1,5 / 2,6 / 3,9 / Last year,4", "row 5 ('Last year')")]
    [InlineData("Hours,Status,Hours.1,Status.1 / 5,F,9,S", "'Hours.1' was not used")]
    public void What_may_change_the_units_gets_a_warning(string rows, string warning) =>
        Assert.Contains(Read(rows).Warnings, each => each.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void With_no_column_to_name_as_the_stress_the_advice_is_to_add_one()
    {
        Assert.Contains("Add one named 'stress'", Refusal("Hours,Status / 5,F", "--link arrhenius"));
        Assert.Equal("5@85", Units(Read("Hours,Status,stress / 5,F,85", "--link arrhenius")));
    }
}
