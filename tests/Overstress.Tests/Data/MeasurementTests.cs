namespace Overstress.Tests;

public sealed class MeasurementTests
{
    private static readonly LifeTest Inspected = new LifeTest([
        Observation.FailedBetween(0, 10, stress: 1, count: 3, cause: "a"),
        Observation.FailedBetween(10, 20, stress: 1, count: 2, cause: "b"),
        Observation.Survived(20, stress: 2, count: 4),
    ]).MeasuredIn("h", "kV", "%");

    [Fact]
    public void Derived_tests_keep_the_units()
    {
        LifeTest[] derived = [Inspected.ForCause("b"), Inspected.At(1), Inspected + Inspected, Inspected.MeasuredIn()];
        Assert.All(derived, test => Assert.Equal(("h", "kV", "%"), (test.TimeUnit, test.StressUnit, test.Stress2Unit)));
    }

    [Fact]
    public void A_unit_can_be_forgotten_and_a_disputed_one_is()
    {
        Assert.Null(Inspected.MeasuredIn(time: "").TimeUnit);
        var mixed = Inspected + Inspected.MeasuredIn(time: "min");
        Assert.Equal((null, "kV"), (mixed.TimeUnit, mixed.StressUnit));
        Assert.Equal("h", Inspected.TimeUnit);
    }

    [Theory]
    [InlineData("9310", "h", "9310 h")]
    [InlineData("9310", "", "9310")]
    [InlineData("1", "days", "1 day")]
    [InlineData("1", "ms", "1 ms")]
    [InlineData("12", "kilocycles", "12 kilocycles")]
    [InlineData("12", "Thousands of cycles", "12 thousand cycles")]
    [InlineData("12", "1000 h", "12 × 1000 h")]
    [InlineData("12", "h\u001b[2J", "12 h [2J")]
    public void A_unit_reads_well_after_a_number(string number, string unit, string expected) =>
        Assert.Equal(expected, Inspected.MeasuredIn(unit).WithTimeUnit(number));

    [Fact]
    public void A_stress_has_the_unit_of_its_link_or_else_of_the_test()
    {
        var twoLinks = Acceleration.By(Link.Arrhenius(), Link.Exponential, use: (40, 0));
        Assert.Equal("(40 °C, 0%)", Inspected.Describe((40, 0), twoLinks));
        Assert.Equal("2 kV", Inspected.Describe(2, Acceleration.InversePower(use: 1)));
        Assert.Equal("2 kV", Inspected.Describe(2, Acceleration.None));
    }

    [Fact]
    public void A_cause_counts_every_unit_before_and_after_its_rows_are_read()
    {
        var exact = new LifeTest([Observation.Survived(0, count: 5), Observation.Failed(3, cause: "a")]);
        foreach (var test in new[] { exact, Inspected })
        {
            var ofCause = test.ForCause("b");
            Assert.Equal(test.Units, ofCause.Units);
            Assert.Equal(test.Units, ofCause.Observations.Sum(row => row.Count));
            Assert.Equal(test.Units, ofCause.Units);
        }
    }

    [Fact]
    public void Very_many_stresses_make_the_same_levels_as_a_few_at_a_time()
    {
        var random = new Random(1);
        Observation Row()
        {
            var time = 1 + random.Next(3);
            var stress = random.Next(9000);
            var count = random.Next(3);
            var cause = random.Next(2) == 0 ? "a" : "b";
            return random.Next(3) switch
            {
                0 => Observation.Survived(time, stress, count),
                1 => Observation.Failed(time, stress, count, cause),
                _ => Observation.FailedBetween(time - 1, time, stress, count, cause),
            };
        }

        Observation[] rows = [.. Enumerable.Range(0, 15_000).Select(_ => Row())];
        var whole = new LifeTest(rows);
        var bands = rows.GroupBy(row => (int)row.Stress.First / 1000).OrderBy(band => band.Key);
        var expected = bands.SelectMany(band => new LifeTest(band).Levels).ToArray();

        Assert.True(whole.Levels.Length > 5000);
        Assert.Equal(RowsOf(expected), RowsOf(whole.Levels));
        var ofCause = whole.Levels.Where(level => level.Intervals.Length == 0).Select(level => level.ForCause("a"));
        var exactStresses = ofCause.Select(level => level.Stress).ToHashSet();
        var failedOfCause = rows.Where(row => row.Cause == "a" && exactStresses.Contains(row.Stress));
        Assert.Equal(failedOfCause.Sum(row => row.Count), ofCause.Sum(level => level.Failures));
    }

    private static Observation[] RowsOf(StressLevel[] levels) => [.. levels.SelectMany(level => level.Observations())];
}
