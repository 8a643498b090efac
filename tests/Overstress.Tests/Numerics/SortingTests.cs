namespace Overstress.Tests;

public class SortingTests
{
    [Fact]
    public void Any_values_come_out_as_the_runtime_sorts_them()
    {
        var random = new SeededRandom(1);
        double[] odd = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, 1e-310, -1e300];
        for (var trial = 0; trial < 600; trial++)
        {
            double[] values =
            [
                .. Enumerable
                    .Range(0, random.Next(trial % 7 == 0 ? 5000 : 40))
                    .Select(_ =>
                        (trial % 4) switch
                        {
                            0 => Math.Tan(Math.PI * random.NextDouble()),
                            1 => random.Next(5),
                            2 => random.Next(50) == 0 ? odd[random.Next(odd.Length)] : 1 + 1e-13 * random.NextDouble(),
                            _ => Math.Exp(random.NextDouble()),
                        }
                    ),
            ];
            Assert.Equal(values.Order(), Sorting.Sorted(values));
            Assert.Equal(Enumerable.Range(0, values.Length), Sorting.Order(values).Order());

            var count = values.Length / 30;
            var atEnds = Sorting.SortedAtEnds(values, count);
            Assert.Equal(values.Order().Take(count), atEnds[..count]);
            Assert.Equal(values.Order().TakeLast(count), atEnds[^count..]);
            Assert.Equal(values.Order(), atEnds.Order());
        }
    }
}
