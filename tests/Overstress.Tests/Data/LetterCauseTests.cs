using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class LetterCauseTests
{
    [Theory]
    [InlineData("2,A / 3,C / 4,B / 9,none", "2 3 4 9+", "A B C")]
    [InlineData("2,A / 3,C / 4,B / 9+,", "2 3 4 9+", "A B C")]
    [InlineData("2,O / 3,S / 9,0", "2 3 9+", "O S")]
    [InlineData("2,A / 3,C / 4,B / 5,F / 6,S", "2 3 4 5 6+", "A B C F")]
    [InlineData("2,A / 4,B / 9,C / 9,C", "2 4 9+ 9+", "A B")]
    [InlineData("2,A / 3,S / 4,B", "2 3+ 4", "A B")]
    [InlineData("2,F / 3,C / 4,F", "2 3+ 4", "F")]
    public void The_rest_of_the_table_shows_whether_a_letter_is_a_cause(string rows, string units, string causes)
    {
        var file = Read($"Hours,Mode / {rows}");
        Assert.Equal(units, Units(file));
        Assert.Equal(causes.Split(' '), file.Test.Causes.Order(StringComparer.Ordinal));
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void With_no_other_survivors_C_is_a_cause_and_the_warning_says_how_to_undo_that()
    {
        const string Rows = "Hours,Mode / 5,A / 6,C / 9,B";
        Assert.Equal("5 6 9", Units(Read(Rows)));
        Assert.Contains("--failed", Assert.Single(Read(Rows).Warnings));
        Assert.Equal("5 6+ 9", Units(Read(Rows, "--failed A,B")));
    }

    [Theory]
    [InlineData("2,A / 3,C / 4,B / 9,C / 9,C")]
    [InlineData("2,O / 3,S / 4,O")]
    public void A_letter_that_could_be_either_is_asked_about(string rows) =>
        Assert.Contains("could be a cause or mean censored", Refusal($"Hours,Mode / {rows}"));
}
