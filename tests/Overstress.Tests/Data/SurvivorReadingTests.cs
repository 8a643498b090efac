using static Overstress.Tests.Shorthand;

namespace Overstress.Tests;

public class SurvivorReadingTests
{
    [Theory]
    [InlineData("Did not fail")]
    [InlineData("didn't fail")]
    [InlineData("End of test")]
    [InlineData("Test ended")]
    [InlineData("test stopped")]
    [InlineData("No failure observed")]
    [InlineData("Not yet failed")]
    [InlineData("Still running at end of test")]
    [InlineData("Survived 1000 h")]
    [InlineData("Suspended (no failure)")]
    [InlineData("Removed from test")]
    [InlineData("Non-failure")]
    [InlineData("Unfailed")]
    [InlineData("Run-out")]
    [InlineData("In service")]
    [InlineData("Right censored")]
    [InlineData("Test completed")]
    [InlineData("OK at end")]
    public void The_usual_phrases_mark_a_survivor(string phrase)
    {
        Assert.Equal("5 9+", Units(Read($"Hours,Failure Mode / 5,Leak / 9,{phrase}")));
        Assert.Equal("5 9+", Units(Read($"Hours,Status / 5,Failed / 9,{phrase}")));
    }

    [Theory]
    [InlineData("Stopped running")]
    [InlineData("Not working")]
    [InlineData("No output")]
    [InlineData("End cap crack")]
    [InlineData("Failed leak test")]
    [InlineData("Suspension spring")]
    [InlineData("Right bearing")]
    [InlineData("Total loss")]
    [InlineData("Mean shift")]
    [InlineData("Time drift")]
    [InlineData("Unknown")]
    public void A_real_cause_stays_a_failure(string cause) =>
        Assert.Equal("5 9 12", Units(Read($"Hours,Failure Mode / 5,Leak / 9,{cause} / 12,Leak")));

    [Theory]
    [InlineData("Hours,Mode / 5,Leak / 9,Pulled for analysis", "'Pulled for analysis' may not be a failure", "")]
    [InlineData("Hours,Mode / 5,Leak / 9,No fault found", "may not be a failure", "")]
    [InlineData("Hours,Mode / 5,Leak / 9,Heil / 9,Heil", "'Heil' is given only at the last time", "")]
    [InlineData(
        "Hours,Mode,Qty,Temp / 5,Leak,1,80 / 9,X,4,80 / 2,Leak,1,90 / 4,X,2,90",
        "'X' is given only at the last time",
        ""
    )]
    [InlineData("Hours,Mode / 5,Leak / 9,X", "no such cause", "--failed Laek")]
    [InlineData("Hours,Notes / 5, / 9,still running", "'Notes' says 'still running'", "")]
    [InlineData("Hours,Mode / 5,Parametric / 9,Functional", "may not be a failure", "")]
    public void A_cause_that_may_be_the_end_of_the_test_is_asked_about(string rows, string message, string options) =>
        Assert.Contains(message, Refusal(rows, options));

    [Theory]
    [InlineData("Failure times,Suspension times / 2,7 / 3,", "2 7+ 3", "")]
    [InlineData("Failure times,Suspension times / 2,7 / ,8", "2 7+ 8+", "")]
    [InlineData("Failures,Suspensions / 2,7 / 3,8", "2 7+ 3 8+", "")]
    [InlineData("failures,right_censored / 2,7 / 3,", "2 7+ 3", "")]
    [InlineData("Hours to failure,Censored / 20,70 / 30,", "20 70+ 30", "")]
    [InlineData("Unit,Cycles to failure,Runout cycles,Stress / 1,2,,80 / 2,,7,60", "2@80 7+@60", "")]
    [InlineData("Failure time,Suspension time,Mode / 2,7,Leak / 3,,", "2 7+ 3", "")]
    [InlineData("Unit,Time to failure,Test duration / 1,162,1000 / 2,,1000 / 3,no failure,900", "162 1000+ 900+", "")]
    [InlineData("Time on test,Time to failure / 1000,162 / 1000,-", "162 1000+", "")]
    [InlineData("Hours to failure,Test duration (days) / 162,10 / ,10", "162 240+", "")]
    [InlineData("Hours,Status,Test duration / 162,F,1000 / ,S,1000", "162 1000+", "")]
    [InlineData("Failure time,Censoring time / 2,7 / 3,8", "2 3", "")]
    [InlineData("Failed at,Suspended at / 5, / ,9", "5 9+", "")]
    [InlineData("Failure Hours,Suspension Hours / 5,9 / 6,", "5 9+ 6", "")]
    [InlineData("Failure Time,Censoring Time / 5,9 / 6,", "5 9+ 6", "")]
    [InlineData("Failure Time,Survival Time / 5, / ,9", "5 9+", "")]
    [InlineData("TTF,TTS / 5,9 / 6,", "5 9+ 6", "")]
    public void A_second_column_gives_the_times_of_survivors(string rows, string units, string options) =>
        Assert.Equal(units, Units(Read(rows, options)));

    [Theory]
    [InlineData("Unit,Failure time,Suspension time / 1,2,7 / 2,3,7", "one unit or two", "")]
    [InlineData("Failure time,Suspension time,Qty / 2,7,3 / 3,,1", "could count either", "")]
    [InlineData("Hours,Status,Test duration / ,F,1000", "contradicts", "")]
    [InlineData("Temp,Failures,Survivors / 80,2,8 / 90,5,5", "no column that could be the time", "")]
    [InlineData("Time,Censored time / 5,5 / 9,9", "one unit or two", "")]
    public void A_second_time_that_could_mean_two_things_is_refused(string rows, string message, string options) =>
        Assert.Contains(message, Refusal(rows, options));

    [Fact]
    public void The_causes_are_listed_with_their_counts()
    {
        var inferred = Read("Hours,Mode,Qty / 5,Leak,1 / 6,Wear,2 / 9,Did not fail,10").Notes;
        Assert.Contains(
            "Units by cause, failed: 2 × 'Wear', 1 × 'Leak'; still running: 10 × 'Did not fail'.",
            inferred
        );

        var stated = Read("Hours,Status,Mode / 5,F,Leak / 6,F, / 9,S,-").Notes;
        Assert.Contains("Units by cause, failed: 1 × 'Leak', 1 with no cause.", stated);
    }

    [Fact]
    public void The_account_names_the_marks_that_were_found()
    {
        var time = Read("time / >5 / <6 / 7").Columns[0];
        Assert.Equal("a > marks a unit still running, a < marks a unit that had failed by then", time.Meaning);
    }
}
