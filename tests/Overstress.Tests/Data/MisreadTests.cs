using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class MisreadTests
{
    [Theory]
    [InlineData("time,Status (0 = failed)\n5,0\n9,1", null)]
    [InlineData("time,Status [1=censored; 0=failure]\n5,0\n9,1", null)]
    [InlineData("time,Censor (1: failed)\n5,1\n9,0", null)]
    [InlineData("time,status,Frequency (Hz)\n5,1,10\n9,0,10", null)]
    [InlineData("time,mode\n5,wear\n9,None", null)]
    [InlineData("time,status\n5,2.0\n9,1.0", "2")]
    public void One_failure_and_one_survivor_are_read_as_such(string text, string? failureCode)
    {
        var options = new ReadOptions { Failed = failureCode is null ? [] : [failureCode] };
        var rows = Read(text, options).Test.Observations;
        Assert.Equal([5.0, 9.0], rows.Select(row => row.Time));
        Assert.Equal([true, false], rows.Select(row => row.IsFailure));
        Assert.Equal([1.0, 1.0], rows.Select(row => row.Count));
    }

    [Theory]
    [InlineData("n,time\n1,5\n2,6\n3,7\n4,9", "--count none")]
    [InlineData("cycles,R\n500,0.1\n600,0.1", "--removed none")]
    [InlineData("time,unit\n5,h\n90,min", "more than one unit")]
    [InlineData("time,failures,suspensions\n5,2,0\n9,3,7", "seems to count units")]
    [InlineData("time,mode\n5,wear\n9,-", "row 3, column 'mode'")]
    public void A_file_that_would_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Fact]
    public void Counts_that_run_like_row_numbers_are_read_once_named()
    {
        var test = Read("n,time\n1,5\n2,6\n3,7\n4,9", new ReadOptions { Count = "n" }).Test;
        Assert.Equal(10, test.Units);
    }

    [Fact]
    public void Tallies_of_failures_and_suspensions_are_read_once_named()
    {
        var options = new ReadOptions { Count = "failures", Removed = "suspensions" };
        var test = Read("time,failures,suspensions\n5,2,0\n9,3,7", options).Test;
        Assert.Equal(12, test.Units);
        Assert.Equal(5, test.Failures);
    }

    [Fact]
    public void A_word_for_failure_left_off_the_list_is_not_a_survivor()
    {
        var options = new ReadOptions { Failed = ["X"] };
        Assert.Contains("row 3", Refusal("time,status\n5,X\n6,Failed\n9,S", options));
    }

    [Theory]
    [InlineData("time,status,Number\n5,1,2\n9,0,7", "--count")]
    [InlineData("start,time,status\n2,5,1\n0,9,0", "--lower")]
    public void An_unused_column_that_may_matter_gets_a_warning(string text, string option) =>
        Assert.Contains(option, Assert.Single(Read(text).Warnings));
}
