using System.Text;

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
    public void One_failure_and_one_survivor_are_read_as_such(string text, string? failed) =>
        Assert.Equal(
            [(5.0, true, 1.0), (9, false, 1)],
            Read(text, new() { Failed = failed is null ? [] : [failed] })
                .Test.Observations.Select(row => (row.Time, row.IsFailure, row.Count))
        );

    [Theory]
    [InlineData("n,time\n1,5\n2,6\n3,7\n4,9", "--count none")]
    [InlineData("cycles,R\n500,0.1\n600,0.1", "--removed none")]
    [InlineData("time,unit\n5,h\n90,min", "more than one unit")]
    [InlineData("time,failures,suspensions\n5,2,0\n9,3,7", "seems to count units")]
    [InlineData("time,mode\n5,wear\n9,-", "row 3, column 'mode'")]
    public void A_file_that_would_be_misread_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(() => Read(text, new())).Message);

    [Fact]
    public void The_remedies_work()
    {
        Assert.Equal(10, Read("n,time\n1,5\n2,6\n3,7\n4,9", new() { Count = "n" }).Test.Units);
        var tallied = Read(
            "time,failures,suspensions\n5,2,0\n9,3,7",
            new() { Count = "failures", Removed = "suspensions" }
        ).Test;
        Assert.Equal((12, 5), (tallied.Units, tallied.Failures));
    }

    [Fact]
    public void A_word_for_failure_left_off_the_list_is_not_a_survivor() =>
        Assert.Contains(
            "row 3",
            Assert
                .Throws<InvalidInputException>(() => Read("time,status\n5,X\n6,Failed\n9,S", new() { Failed = ["X"] }))
                .Message
        );

    [Theory]
    [InlineData("time,status,Number\n5,1,2\n9,0,7", "--count")]
    [InlineData("start,time,status\n2,5,1\n0,9,0", "--lower")]
    public void An_unused_column_that_may_matter_gets_a_warning(string text, string option) =>
        Assert.Contains(option, Assert.Single(Read(text, new()).Warnings));

    private static LifeFile Read(string text, ReadOptions options) =>
        LifeFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "test.csv", options);
}
