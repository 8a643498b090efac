using System.Globalization;

namespace Overstress.Tests;

public class DiagnosticsTests
{
    [Fact]
    public void Diagnostics_agree_with_the_posterior_package()
    {
        string[][] Rows(string file) =>
            [
                .. File.ReadLines(Checkout.File("tests", "reference", "diagnostics", file))
                    .Skip(1)
                    .Select(line => line.Split(',')),
            ];
        double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        Assert.All(Rows("expected.csv").Index(), each =>
        {
            double[] draws = [.. Rows("draws.csv").Select(row => Parse(row[each.Index]))];
            var found = Diagnostics.Of([.. draws.Chunk(201)]);
            double[] ours = [found.RHat, found.BulkEss, found.TailEss, Diagnostics.Mean(draws, 4).Error];
            Assert.All(ours.Zip(each.Item[1..]), pair =>
                Near.Relative(Parse(pair.Second), pair.First, 1e-9, each.Item[0])
            );
        });
    }

    [Fact]
    public void A_quantile_among_repeated_draws_is_exactly_that_draw() =>
        Assert.All(Enumerable.Range(1, 200).Select(i => Math.Sqrt(i)), draw =>
            Assert.Equal(draw, Simulated.Quantile(Enumerable.Repeat(draw, 100), 0.975).Value)
        );

    [Fact]
    public void Constant_or_infinite_draws_are_never_good()
    {
        Assert.False(Diagnostics.Of([new double[1000]]).AreGood);
        Assert.False(
            Diagnostics
                .Of([
                    [.. Enumerable.Range(0, 1000).Select(i => i == 7 ? double.PositiveInfinity : Math.Sin(i * i))],
                ])
                .AreGood
        );
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1.2)]
    public void The_Pareto_shape_of_a_Pareto_tail_is_recovered(double shape)
    {
        var random = new SeededRandom(1);
        Near.Absolute(
            shape,
            ParetoTail.Shape([.. Enumerable.Range(0, 400_000).Select(_ => Math.Pow(random.NextDouble(), -shape))]),
            4 * (1 + shape) / Math.Sqrt(1897)
        );
    }
}
