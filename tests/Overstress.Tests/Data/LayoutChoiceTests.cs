using System.Globalization;
using System.Text.RegularExpressions;
using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

/// <summary>Tables that more than one layout fits, and ordinary tables that only resemble another.</summary>
public class LayoutChoiceTests
{
    private const string ReadoutsOfOnes = "Hours,Qty,Failed\n250,45,0\n500,45,1\n750,44,1\n1000,43,0";
    private const string RunningSurvivors = "Hours,Failures,Survivors\n200,2,38\n400,3,35\n600,5,30";

    [Theory]
    [InlineData(ReadoutsOfOnes, 3)]
    [InlineData("Hours,Sample size,Failed\n168,77,0\n500,77,0\n1000,77,1", 3)]
    [InlineData("time,failures,suspensions\n5,2,0\n9,3,7", 3)]
    [InlineData("time,n.risk,n.event\n13,20,1\n29,19,1\n47,18,2\n80,14,1", 3)]
    [InlineData("hours,inspected,failed\n200,40,2\n400,38,3\n600,35,5", 3)]
    [InlineData("hours,tested,failed\n200,50,2\n400,40,3\n600,30,5", 3)]
    [InlineData("hours,tested,failed\n200,20,2\n400,20,6\n600,20,11", 1)]
    [InlineData("hours,on test,failed\n200,40,2\n400,38,3\n600,53,5\n800,30,1", 1)]
    [InlineData("hours,failures\n200,2\n400,3", 1)]
    [InlineData("Hours,Qty,Failed\n100,45,0\n200,45,1\n300,40,1\n400,35,0\n500,30,1", 3)]
    [InlineData("Hours,Failed,Suspended\n200,1,0\n400,0,0\n600,1,38", 3)]
    public void The_question_shows_what_each_layout_makes_of_the_file(string text, int readings)
    {
        var message = Refusal(text);
        Assert.DoesNotMatch("--count|--removed|delete", message);

        var offers = Regex.Matches(message, @"--layout (\S+): .* That makes (\d+) units, of which (\d+) failed");
        Assert.Equal(readings, offers.Count);
        foreach (Match offer in offers)
        {
            var name = offer.Groups[1].Value.Replace("-", "", StringComparison.Ordinal);
            var test = Read(text, new ReadOptions { Layout = Enum.Parse<FileLayout>(name, ignoreCase: true) }).Test;
            Assert.Equal(double.Parse(offer.Groups[2].Value, CultureInfo.InvariantCulture), test.Units);
            Assert.Equal(double.Parse(offer.Groups[3].Value, CultureInfo.InvariantCulture), test.Failures);
        }
    }

    [Fact]
    public void A_slip_in_readouts_is_named_and_does_not_make_them_another_layout() =>
        Assert.Contains("does not fit row 4", Refusal("hours,n,failed\n200,40,2\n400,38,3\n600,53,5\n800,30,1"));

    [Fact]
    public void Tallies_at_exact_times_are_a_progressive_test()
    {
        var options = new ReadOptions { Layout = FileLayout.Units };
        var test = Read("time,failures,removed\n5,1,2\n9,1,0\n12,1,3", options).Test;
        var ordinary = Read("time,removed\n5,2\n9,0\n12,3").Test;
        Assert.Equal(ordinary.Observations, test.Observations);
        Assert.NotNull(test.Plan);
    }

    [Fact]
    public void An_old_command_that_forces_the_reading_of_units_runs_with_a_warning()
    {
        (string Text, ReadOptions Options, double Units)[] commands =
        [
            (RunningSurvivors, new() { Count = "Failures", Removed = "Survivors" }, 113),
            (RunningSurvivors, new() { Count = "Failures" }, 10),
            (ReadoutsOfOnes, new() { Status = "Failed" }, 177),
        ];
        foreach (var (text, options, units) in commands)
        {
            var file = Read(text, options);
            Assert.Equal(units, file.Test.Units);
            Assert.Contains("--layout readout", file.Warnings[0]);

            var confirmed = Read(text, options with { Layout = FileLayout.Units });
            Assert.Equal(file.Test.Observations, confirmed.Test.Observations);
            Assert.DoesNotContain(confirmed.Warnings, warning => warning.Contains("exactly", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void Large_steady_counts_beside_a_status_get_a_warning()
    {
        var file = Read("Hours,Qty,Failed\n250,20,1\n500,20,1\n750,20,0");
        Assert.Equal(40, file.Test.Failures);
        Assert.Contains("--layout inspected-once", Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("time,failed,count\n100,1,1\n200,1,2\n300,0,7", 10, 3)]
    [InlineData("time,failed,count\n100,1,5\n200,1,3\n300,1,1", 9, 9)]
    [InlineData("time,failed,count\n100,1,1\n200,0,1\n300,0,1\n400,0,1", 4, 1)]
    [InlineData("time,failed,qty\n100,1,7\n100,0,6\n200,1,5\n200,0,4", 22, 12)]
    [InlineData("time,failed,count\n100,1,0.5\n200,0,2\n300,1,1", 3.5, 1.5)]
    [InlineData("time,failed,removed\n100,1,2\n200,1,0\n300,1,3", 8, 3)]
    [InlineData("time,failed,at risk\n100,1,4\n200,0,3\n300,1,2\n400,1,1", 4, 3)]
    [InlineData("time,failed,sample size\n100,1,3\n200,0,3\n300,1,3", 3, 2)]
    [InlineData("time,failed,survived\n100,1,0\n200,0,1", 2, 1)]
    [InlineData("time,status,failures,n\n100,F,2,1\n200,S,0,3", 4, 1)]
    [InlineData("time,status,failure voltage\n100,F,200\n200,F,150", 2, 2)]
    [InlineData("time,status,Vf 25C,Vf 85C\n100,F,2,3\n200,S,2,3", 2, 1)]
    [InlineData("From,To,Failures\n0,100,4\n100,200,7", 11, 11)]
    [InlineData("Failures,Suspensions\n120,500\n340,500\n410,", 5, 3)]
    [InlineData("Tested at,85C,105C\ntime,stress\n100,85\n200,105", 2, 2)]
    [InlineData("time,defects\n100,4\n200,7", 2, 2)]
    public void An_ordinary_table_stays_one(string text, double units, double failures)
    {
        var file = Read(text);
        Assert.Equal((units, failures), (file.Test.Units, file.Test.Failures));
        Assert.DoesNotContain("--layout", string.Concat(file.Notes.Concat(file.Warnings)));
    }
}
