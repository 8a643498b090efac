using MathNet.Numerics.Statistics;

namespace Overstress.Tests;

public class SchemeTests
{
    private const int Runs = 20000;
    private static readonly int[] Removals = [2, 0, 3, 0, 1];

    [Theory]
    [InlineData(1, false)]
    [InlineData(3, false)]
    [InlineData(3, true)]
    public void Simulated_order_statistics_have_their_exact_moments(int groupSize, bool competing)
    {
        // Both truths are unit exponential, whose i-th failure is a sum of independent spacings.
        var one = Family.Exponential.With(Acceleration.None);
        var truth = competing
            ? one.ForEachCause("a", "b").At(("scale[a]", 4), ("scale[b]", 4.0 / 3))
            : one.At(("scale", 1));
        var tests = Simulate(truth, Scheme.Progressive(11, Removals).FirstFailure(groupSize));
        int[] atRisk = [11, 8, 7, 3, 2];
        for (var i = 0; i < 5; i++)
        {
            var times = tests.Select(test => Failures(test)[i].Time).ToArray();
            var spacings = atRisk[..(i + 1)].Select(groups => 1.0 / (groups * groupSize)).ToArray();
            var variance = spacings.Sum(x => x * x);
            Near.Absolute(spacings.Sum(), times.Mean(), 4 * Math.Sqrt(variance / Runs));
            Near.Relative(variance, times.Variance(), 4 * Math.Sqrt(8.0 / Runs));
        }

        Near.Absolute(
            competing ? 0.25 : 0,
            tests.SelectMany(Failures).Average(row => row.Cause == "a" ? 1 : 0),
            4 * Math.Sqrt(0.1875 / (5 * Runs))
        );
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(2, null)]
    [InlineData(1, 0.3)]
    public void The_simulator_agrees_with_removing_units_one_by_one(int groupSize, double? probability)
    {
        var truth = Family.Weibull.With(Acceleration.Step(0.4)).At(("scale", 1), ("shape", 1.5), ("factor", 3));
        var ours = Simulate(
            truth,
            probability is { } p
                ? Scheme.BinomialRemovals(11, 5, p)
                : Scheme.Progressive(11, Removals).FirstFailure(groupSize)
        );
        var random = new Random(7);
        var literal = Enumerable.Range(0, Runs).Select(_ => Literal(groupSize, probability, random)).ToArray();
        for (var i = 0; i < 5; i++)
        {
            // The two-sample Kolmogorov-Smirnov distance, against its 1e-5 point.
            var (balance, distance) = (0, 0);
            foreach (
                var (_, side) in ours.Select(test => (Failures(test)[i].Time, 1))
                    .Concat(literal.Select(times => (times[i], -1)))
                    .Order()
            )
            {
                distance = Math.Max(distance, Math.Abs(balance += side));
            }

            Assert.InRange(distance, 1, 2.47 * Math.Sqrt(2 * Runs));
        }

        Assert.All(ours, test => Assert.Equal(11 * groupSize, test.Units));
    }

    [Fact]
    public void A_time_limit_censors_the_share_that_outlives_it()
    {
        var tests = Simulate(Family.Exponential.With(Acceleration.None).At(("scale", 2)), Scheme.TypeI(5, 1));
        var chance = 1 - Math.Exp(-0.5);
        Near.Absolute(
            5 * chance,
            tests.Average(test => test.Failures),
            4 * Math.Sqrt(5 * chance * (1 - chance) / Runs)
        );
        Assert.All(tests, test =>
            Assert.True(test.Units == 5 && test.Observations.All(row => row.IsFailure ? row.Time <= 1 : row.Time == 1))
        );
    }

    [Theory]
    [InlineData(RemovalPattern.First, 9, new[] { 3, 0, 0, 0, 0, 0 })]
    [InlineData(RemovalPattern.Last, 9, new[] { 0, 0, 0, 0, 0, 3 })]
    [InlineData(RemovalPattern.Middle, 9, new[] { 0, 0, 3, 0, 0, 0 })]
    [InlineData(RemovalPattern.Middle, 9, new[] { 0, 0, 4, 0, 0 })]
    [InlineData(RemovalPattern.Spread, 8, new[] { 0, 0, 1, 1, 0, 0 })]
    [InlineData(RemovalPattern.Spread, 10, new[] { 2, 3, 2 })]
    public void Patterns_place_the_removals(RemovalPattern pattern, int units, int[] removals) =>
        Assert.Equal(removals, Scheme.Progressive(units, removals.Length, pattern).Removals);

    [Fact]
    public void An_impossible_scheme_shows_the_sums()
    {
        Refused("5 failures + 6 removals = 11, but n = 12", () => Scheme.Progressive(12, Removals));
        Refused("n − m = -2", () => Scheme.TypeII(3, 5));
        Refused("Removal 2 of the scheme is -1", () => Scheme.Progressive(2, [1, -1]));
        Refused("probability is 1.5", () => Scheme.BinomialRemovals(9, 5, 1.5));
        Refused("comes before", () => LifeTest.Progressive([2, 1], Scheme.Complete(2)));
        Refused("3 failure times, but the scheme has 2", () => LifeTest.Progressive([1, 2, 3], Scheme.Complete(2)));

        static void Refused(string message, Func<object> make) =>
            Assert.Contains(message, Assert.Throws<InvalidInputException>(make).Message);
    }

    [Fact]
    public void A_stream_depends_on_its_whole_name_and_nothing_else()
    {
        double[] firsts =
        [
            .. new SeededRandom[] { new(1, 2, 3), new(1, 3, 2), new(2, 1, 3), new(1, 2, 4), new(1, 2, 3) }.Select(
                random => random.NextDouble()
            ),
        ];
        Assert.Equal(4, firsts.Distinct().Count());
        Assert.Equal(firsts[0], firsts[4]);
    }

    private static Observation[] Failures(LifeTest test) => [.. test.Observations.Where(row => row.IsFailure)];

    private static LifeTest[] Simulate(ModelPoint truth, Scheme scheme)
    {
        var random = new SeededRandom(3);
        return [.. Enumerable.Range(0, Runs).Select(_ => truth.Simulate(scheme, random))];
    }

    private static double[] Literal(int groupSize, double? probability, Random random)
    {
        var running = Enumerable
            .Range(0, 11)
            .Select(_ => Enumerable.Range(0, groupSize).Min(_ => Life()))
            .Order()
            .ToList();
        var times = new double[5];
        for (var i = 0; i < 5; i++)
        {
            times[i] = running[0];
            running.RemoveAt(0);
            var removed = probability is { } p
                ? Enumerable.Range(0, running.Count - (4 - i)).Count(_ => random.NextDouble() < p)
                : Removals[i];
            for (; removed > 0; removed--)
            {
                running.RemoveAt(random.Next(running.Count));
            }
        }

        return times;

        double Life() =>
            Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / 1.5) is var life && life > 0.4
                ? 0.4 + (life - 0.4) / 3
                : life;
    }
}
