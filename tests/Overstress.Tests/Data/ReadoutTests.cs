using static Overstress.Tests.TestFile;

namespace Overstress.Tests;

public class ReadoutTests
{
    private static readonly ReadOptions AsReadouts = new() { Layout = FileLayout.Readout };

    /// <summary>Of 40 units, 2 fail by 200, none by 400, 3 by 600 and 5 by 1000.</summary>
    private static readonly Observation[] Forty =
    [
        Observation.FailedBetween(0, 200, count: 2),
        Observation.FailedBetween(400, 600, count: 3),
        Observation.FailedBetween(600, 1000, count: 5),
        Observation.Survived(1000, count: 30),
    ];

    /// <summary>The same, but 4 units are taken off at 400.</summary>
    private static readonly Observation[] FortyWithRemovals =
    [
        Forty[0],
        Observation.Survived(400, count: 4),
        Forty[1],
        Forty[2],
        Observation.Survived(1000, count: 26),
    ];

    [Theory]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,38,0\n600,38,3\n1000,35,5")]
    [InlineData("Hours,Failures,Survivors\n200,2,38\n400,0,38\n600,3,35\n1000,5,30")]
    [InlineData("Time (h);No. of failures;Units remaining\n0;;40\n200;2;38\n400;0;38\n600;3;35\n1000;5;30")]
    [InlineData("Hours,Number at risk,# failed\n0,40,0\n200,40,2\n400,38,0\n600,38,3\n1000,35,5")]
    [InlineData("Hours,Qty in,Rejects,Qty out\n200,40,2,38\n400,38,0,38\n600,38,3,35\n1000,35,5,30")]
    [InlineData("Hours,Sample size,Cumulative failures\n200,40,2\n400,40,2\n600,40,5\n1000,40,10")]
    [InlineData("Hours,Failed so far,Still running\n200,2,38\n400,2,38\n600,5,35\n1000,10,30")]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,,0\n600,,3\n1000,,5")]
    [InlineData("Hours,Fail/SS\n200,2/40\n400,0/38\n600,3/38\n1000,5 / 35")]
    [InlineData("Hours,SS/Rej\n200,40/2\n400,38/0\n600,38/3\n1000,35/5")]
    [InlineData("Hours,N,Failures\n1000,35,5\n600,38,3\n400,38,0\n200,40,2")]
    [InlineData("Hours,N,Failures,Total failures,% failed\n200,40,2,2,5\n400,38,0,2,5\n600,38,3,5,12\n1000,35,5,10,25")]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,38,0\n600,38,3\n1000,35,5\nTotal,,10")]
    [InlineData("Read point,SS,Fails\n200 h,40,2\n400 h,38,0\n600 h,38,3\n1000 h,35,5")]
    [InlineData("From,To,Failures,Survivors\n0,200,2,38\n200,400,0,38\n400,600,3,35\n600,1000,5,30")]
    [InlineData("lower,upper,entering,deaths\n0,200,40,2\n200,400,38,0\n400,600,38,3\n600,1000,35,5")]
    [InlineData("Hours,Failed,Still on test\n200,2,38\n400,0,38\n600,3,35\n1000,5,30")]
    [InlineData("Hours,Qty,Failures,Result\n200,40,2,FAIL\n400,38,0,PASS\n600,38,3,FAIL\n1000,35,5,FAIL")]
    public void Readouts_are_recognised_however_they_are_kept(string text)
    {
        foreach (var options in new[] { AsReadouts, new ReadOptions() })
        {
            var file = Read(text, options);
            Assert.Equal(Forty, file.Test.Observations);
            Assert.Contains(file.Notes, note => note.Contains("--layout readout", StringComparison.Ordinal));
            Assert.Empty(file.Warnings);
        }
    }

    [Theory]
    [InlineData("Hours,Started,Lamps failed\n200,40,2\n400,40,0\n600,40,3\n1000,40,5", null)]
    [InlineData("Hours,Failures,Survivors\n200,2,0\n400,0,0\n600,3,0\n1000,5,30", null)]
    [InlineData("Hours,Failures,Survivors\n200,2,\n400,0,\n600,3,\n1000,5,30", null)]
    [InlineData("Hours,Failures,Suspensions\n200,2,0\n600,3,-\n400,0,\n1000,5,30", null)]
    [InlineData("Hours,On test,Failed\n200,38,2\n400,38,0\n600,35,3\n1000,30,5", "after each readout")]
    [InlineData("Hours,Failed,Survivors\n200,2,40\n400,0,38\n600,3,38\n1000,5,35", "before each readout")]
    [InlineData("Hours,Failed,Survivors\n200,2,38\n400,2,38\n600,5,35\n1000,10,30", "since the start")]
    [InlineData("Hours,Failed,Suspended\n200,2,38\n400,0,38\n600,3,35\n1000,5,30", "still running after")]
    [InlineData("Hours,Population,Leakers\n200,40,2\n400,38,0\n600,38,3\n1000,35,5", "by its values")]
    [InlineData("Hours,Result\n200,2/40\n400,0/38\n600,3/38\n1000,5/35", "by its values")]
    [InlineData("Hours,Failed,Left\n200,2,38\n400,0,38\n600,3,35\n1000,5,30", "taken")]
    public void With_the_layout_the_counts_show_what_the_headers_do_not(string text, string? warning)
    {
        var file = Read(text, AsReadouts);
        Assert.Equal(Forty, file.Test.Observations);
        Assert.Equal(warning is null, file.Warnings.Count == 0);
        Assert.All(file.Warnings, each => Assert.Contains(warning!, each));
    }

    [Theory]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,38,0\n600,34,3\n1000,31,5", true)]
    [InlineData("Hours,Failed,Running\n200,2,38\n400,0,38\n600,3,31\n1000,5,26", true)]
    [InlineData("Hours,On test,Failed,Running\n200,40,2,38\n400,38,0,34\n600,34,3,31\n1000,31,5,26", true)]
    [InlineData("Hours,On test,Failed,Removed\n200,40,2,0\n400,38,0,4\n600,34,3,0\n1000,31,5,0", false)]
    [InlineData("Hours,Failed,Removed,Running\n200,2,,38\n400,0,4,34\n600,3,,31\n1000,5,,26", false)]
    [InlineData("Hours,Failed,Running,Removed\n200,2,38,0\n400,0,38,4\n600,3,31,0\n1000,5,26,26", false)]
    [InlineData("Hours,Failed,Withdrawn\n200,2,0\n400,0,4\n600,3,0\n1000,5,26", false)]
    public void Removed_units_were_last_seen_working_when_last_counted(string text, bool isImplied)
    {
        var file = Read(text, AsReadouts);
        Assert.Equal(FortyWithRemovals, file.Test.Observations);
        Assert.Equal(isImplied, file.Notes.Any(note => note.Contains("falls by 4", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Temp,Hours,N,Failures\n85,100,20,1\n85,300,19,2\n125,100,10,4\n125,200,6,5")]
    [InlineData("Temp,Hours,N,Failures\n85,100,20,1\n125,100,10,4\n125,200,6,5\n85,300,19,2")]
    [InlineData("Temp,Hours,N,Failures\n85 C,100,20,1\n,300,19,2\n125 C,100,10,4\n,200,6,5")]
    public void Each_stress_has_its_own_series(string text)
    {
        Observation[] expected =
        [
            Observation.FailedBetween(0, 100, 85, 1),
            Observation.FailedBetween(100, 300, 85, 2),
            Observation.Survived(300, 85, 17),
            Observation.FailedBetween(0, 100, 125, 4),
            Observation.FailedBetween(100, 200, 125, 5),
            Observation.Survived(200, 125, 1),
        ];
        Assert.Equal(expected, Read(text, Thermal with { Layout = FileLayout.Readout }).Test.Observations);
    }

    [Theory]
    [InlineData("Lot,Hours,N,Failures\nA,100,20,1\nA,200,19,2\nB,300,10,4\nB,400,6,5")]
    [InlineData("Made by,Hours,N,Failures\nA,100,20,1\n,200,19,2\nB,100,10,4\n,200,6,5")]
    public void Lots_at_one_stress_are_series_of_their_own(string text)
    {
        var test = Read(text, AsReadouts).Test;
        Assert.Equal(30, test.Units);
        Assert.Equal(2, test.Observations.Count(row => row.Lower == 0));
    }

    [Fact]
    public void The_units_of_the_header_go_with_the_test()
    {
        var test = Read("Days,Load (kN),N,Failures\n100,5,20,1\n300,5,19,2", AsReadouts).Test;
        Assert.Equal(("days", "kN"), (test.TimeUnit, test.StressUnit));
    }

    [Fact]
    public void A_cause_belongs_to_the_failures_of_its_row()
    {
        var file = Read("Hours,N,Failures,Mode\n100,45,0,\n200,45,2,open\n300,43,1,short\n400,42,0,-");
        Assert.Equal(["open", "short", null], file.Test.Observations.Select(row => row.Cause));
        Assert.Equal("open: 2, short: 1", file.Columns[^1].Meaning);
    }

    [Theory]
    [InlineData("Hours;N;Failures\n100;1.200;2\n200;1.198;3")]
    [InlineData("Hours,N,Failures\n100,\"1,200\",2\n200,\"1,198\",3")]
    public void A_number_of_units_is_whole_whichever_mark_parts_its_thousands(string text) =>
        Assert.Equal(1200, Read(text, AsReadouts).Test.Units);

    [Fact]
    public void Units_counted_after_each_readout_are_read_once_named_so()
    {
        const string text = "Hours,Failed,On test\n200,2,38\n400,0,38\n600,3,31\n1000,5,26";
        var mended = text.Replace("On test", "running", StringComparison.Ordinal);
        Assert.Contains("'running'", Refusal(text.Replace("5,26", "1,30", StringComparison.Ordinal), AsReadouts));
        Assert.Equal(FortyWithRemovals, Read(mended, AsReadouts).Test.Observations);
    }

    [Fact]
    public void Units_that_go_on_at_another_stress_need_the_steps()
    {
        const string text = "Hours,Temp,On test,Failed\n200,80,40,2\n400,80,38,0\n600,120,38,3\n1000,140,35,5";
        var message = Refusal(text, Thermal with { Layout = FileLayout.Readout });
        Assert.Contains("row 4", message);
        Assert.Contains("--steps", message);
    }

    [Theory]
    [InlineData("Hours,On test,Failed\n200,40,2\n400,39,0\n600,37,3", "row 3, column 'On test'")]
    [InlineData("Hours,At risk,Failed\n200,5,2\n400,3,4", "row 3, column 'Failed'")]
    [InlineData("Hours,Failed,Survivors\n200,2,38\n400,3,35\n600,1,36\n800,1,35", "row 4, column 'Survivors'")]
    [InlineData("Hours,On test,Failed,Removed\n200,40,2,1\n400,30,0,0", "row 3, column 'On test'")]
    [InlineData("Hours,N,Cum. failures\n200,40,2\n400,40,1", "row 3, column 'Cum. failures'")]
    [InlineData("Hours,N,Failed\n200,40,2\n200,38,1", "row 3, column 'Hours'")]
    [InlineData("Hours,N,Failed\n0,40,2\n200,38,1", "row 2, column 'Failed'")]
    [InlineData("Hours,N,Failed\n200,40,2\n400,38,", "row 3, column 'Failed'")]
    [InlineData("Hours,N,Failed\n200,40,2\n400,38,1.5\n600,36,1", "row 3, column 'Failed'")]
    [InlineData("Hours,N,Failed\n200,40,2\n400,38,-1\n600,39,1", "row 3, column 'Failed'")]
    [InlineData("Hours,N,Failed\n200,40,2\n400,38,two\n600,36,1", "row 3, column 'Failed'")]
    [InlineData("Hours,N,Failed\n200,40,2\n400+,38,1", "row 3, column 'Hours'")]
    [InlineData("Hours,N,Failed\n-200,40,2\n400,38,1", "row 2, column 'Hours'")]
    [InlineData("lower,upper,N,Failed\n0,200,40,2\n100,400,38,1", "row 3, column 'lower'")]
    [InlineData("Hours,Failures\n200,2\n400,3", "'on test'")]
    [InlineData("Hours,N,Failed,Rejects\n200,40,2,1\n400,37,3,0", "Add them up")]
    [InlineData("time,status\n200,F\n400,S", "no column of numbers of failures")]
    public void Counts_that_cannot_add_up_are_refused_at_their_row(string text, string place)
    {
        var message = Refusal(text, AsReadouts);
        Assert.Contains(place, message);
        Assert.DoesNotMatch("--count|--removed|delete", message);
    }

    [Theory]
    [InlineData("Hours,N,Failed\n200,40,2\n400,40,0\n600,40,3\n1000,40,5", "N", "started")]
    [InlineData("Hours,N,Failed\n200,40,2\n400,40,2\n600,40,5\n1000,40,10", "Failed", "cumulative failures")]
    public void A_name_that_the_error_advises_gives_the_right_test(string text, string header, string advised)
    {
        Assert.Contains($"'{advised}'", Refusal(text, AsReadouts));
        Assert.Equal(
            Forty,
            Read(text.Replace(header, advised, StringComparison.Ordinal), AsReadouts).Test.Observations
        );
    }

    [Fact]
    public void Survivors_that_left_the_test_are_read_once_named_so()
    {
        const string text = "Hours,Failed,Survivors\n200,2,0\n400,0,4\n600,3,0\n1000,5,26";
        Assert.Contains("'removed'", Refusal(text, AsReadouts));
        var mended = text.Replace("Survivors", "removed", StringComparison.Ordinal);
        Assert.Equal(FortyWithRemovals, Read(mended, AsReadouts).Test.Observations);
    }

    [Fact]
    public void A_workbook_and_a_data_frame_are_read_alike()
    {
        object?[][] sheet =
        [
            ["Hours", "On test", "Failed"],
            [200.0, 40.0, 2.0],
            [400.0, 38.0, 0.0],
            [600.0, 38.0, 3.0],
            [1000.0, 35.0, 5.0],
        ];
        Assert.Equal(Forty, Read(TestWorkbook.Of(sheet)).Test.Observations);

        var frame = Microsoft.Data.Analysis.DataFrame.LoadCsvFromString(
            string.Join('\n', sheet.Select(row => string.Join(',', row)))
        );
        Assert.Equal(Forty, LifeTest.From(frame, AsReadouts).Observations);
    }

    [Fact]
    public void Random_lives_come_back_from_their_readouts_in_the_intervals_that_hold_them()
    {
        var random = new Random(12);
        for (var trial = 0; trial < 200; trial++)
        {
            var readouts = Enumerable.Range(1, random.Next(2, 9)).Select(step => 100.0 * step * step).ToArray();
            var units = Enumerable
                .Range(0, random.Next(5, 60))
                .Select(_ =>
                    (
                        Life: 4000 * random.NextDouble(),
                        Leaves: random.Next(5) == 0 ? readouts[random.Next(readouts.Length)] : readouts[^1]
                    )
                )
                .ToArray();
            double Before(double time) => readouts.LastOrDefault(readout => readout < time);
            var lines = readouts.Select(time =>
            {
                var onTest = units.Where(unit => unit.Life > Before(time) && unit.Leaves >= time).ToArray();
                return $"{time},{onTest.Length},{onTest.Count(unit => unit.Life <= time)}";
            });

            var test = Read($"hours,at risk,failures\n{string.Join('\n', lines)}", AsReadouts).Test;

            var expected = units.Select(unit =>
                unit.Life <= unit.Leaves
                    ? (Before(unit.Life), readouts.First(readout => readout >= unit.Life))
                    : (unit.Leaves, double.PositiveInfinity)
            );
            var found = test.Observations.SelectMany(row => Enumerable.Repeat((row.Lower, row.Upper), (int)row.Count));
            Assert.Equal(expected.Order(), found.Order());
        }
    }
}
