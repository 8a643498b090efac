using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class InspectedOnceTests
{
    private static readonly ReadOptions InspectedOnce = new() { Layout = FileLayout.InspectedOnce };

    private static readonly Observation[] Wheels =
    [
        Observation.Survived(4, count: 20),
        Observation.FailedBetween(0, 10, count: 4),
        Observation.Survived(10, count: 26),
        Observation.FailedBetween(0, 20, count: 35),
    ];

    [Theory]
    [InlineData("hours,inspected,failed\n4,20,0\n10,30,4\n20,35,35")]
    [InlineData(",Age (years),Wheels examined,Number cracked\n1,4,20,0\n2,10,30,4\n3,20,35,35")]
    [InlineData("age,failed,not failed\n4,0,20\n10,4,26\n20,35,0")]
    [InlineData("age,n,failures\n4,20,0\n10,30,4\n20,35,35")]
    [InlineData("age,Tested,Pass,Fail\n4,20,20,0\n10,30,26,4\n20,35,0,35")]
    [InlineData("age,Failed/Inspected\n4,0/20\n10,4/30\n20,35/35")]
    public void Single_inspections_are_recognised_however_they_are_kept(string text)
    {
        foreach (var options in new[] { InspectedOnce, new ReadOptions() })
        {
            var file = Read(text, options);
            Assert.Equal(Wheels, file.Test.Observations);
            Assert.Contains(file.Notes, note => note.Contains("--layout inspected-once", StringComparison.Ordinal));
            Assert.Empty(file.Warnings);
        }
    }

    [Theory]
    [InlineData("age,failed,survivors\n4,0,20\n10,4,26\n20,35,0")]
    [InlineData("age,failed,censored\n4,0,20\n10,4,26\n20,35,0")]
    [InlineData("age,leaking,valves\n4,0,20\n10,4,30\n20,35,35")]
    public void The_layout_settles_other_names(string text) =>
        Assert.Equal(Wheels, Read(text, InspectedOnce).Test.Observations);

    [Fact]
    public void Options_can_name_the_counts()
    {
        var options = InspectedOnce with { Status = "a", Count = "b" };
        var file = Read("age,a,b,c\n4,0,20,7\n10,4,30,7\n20,35,35,7", options);
        Assert.Equal(Wheels, file.Test.Observations);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void With_no_number_inspected_a_row_of_0_or_1_is_one_unit()
    {
        var file = Read("age,failed\n3,1\n6,0", InspectedOnce);
        Assert.Equal([Observation.FailedBetween(0, 3), Observation.Survived(6)], file.Test.Observations);
        Assert.Contains("one unit", Assert.Single(file.Warnings));
    }

    [Fact]
    public void One_inspection_at_each_stress_needs_no_option()
    {
        var test = Read("Hours,Temp,Qty,Failures\n1000,85,77,1\n1000,105,77,4\n1000,125,77,12", Thermal).Test;
        Assert.Equal(231, test.Units);
        Assert.Contains(Observation.FailedBetween(0, 1000, stress: 125, count: 12), test.Observations);
    }

    [Fact]
    public void Counts_of_0_and_1_are_no_status()
    {
        var test = Read("age,inspected,failed\n4,12,0\n10,15,1\n20,9,1").Test;
        Assert.Equal(36, test.Units);
        Assert.All(test.Observations.Where(row => row.IsFailure), row => Assert.Equal(0, row.Lower));
    }

    [Theory]
    [InlineData("age,inspected,failed\n4,20,0\n10,3,4", "row 3, column 'failed'")]
    [InlineData("age,inspected,failed\n4,20,0\n10,,4", "row 3, column 'inspected'")]
    [InlineData("age,inspected,failed,passed\n4,20,0,20\n10,30,4,25", "row 3, column 'inspected'")]
    [InlineData("age,failed\n4,0\n10,4", "'inspected'")]
    [InlineData("age,n,cumulative failures\n4,20,0\n10,20,4", "--layout readout")]
    public void Counts_that_cannot_add_up_are_refused_at_their_row(string text, string place) =>
        Assert.Contains(place, Refusal(text, InspectedOnce));

    [Fact]
    public void At_one_age_the_exponential_fit_gives_back_the_share_that_failed()
    {
        var test = Read("age,inspected,failed\n100,30,4\n100,20,6", InspectedOnce).Test;
        var fit = Family.Exponential.With(Acceleration.None).Fit(test);
        Assert.Equal(100, fit.Life(percent: 20).Value, tolerance: 1e-4);
    }
}
