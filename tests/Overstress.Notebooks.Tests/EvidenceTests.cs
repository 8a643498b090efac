using static Overstress.Notebooks.Tests.SmallStudy;

namespace Overstress.Notebooks.Tests;

public sealed class EvidenceTests
{
    [Fact]
    public void A_range_and_a_count_read_as_words()
    {
        double[] values = [0.5, 0.123, 2];
        var sentence = Sentence.Of($"{Sentence.Range(values, "F2")}, {Sentence.Count(values, x => x < 1)}");
        Assert.Equal("0.12 to 2.00, 2 of 3", sentence.ToString());
        Assert.Throws<InvalidInputException>(() => Sentence.Range([]));
    }

    [Fact]
    public void Arithmetic_on_a_mean_matches_the_mean_of_the_changed_values()
    {
        double[] values = [1, 4, 2, 9];
        var expected = Simulated.Mean(values.Select(x => (x - 10) * -3 / 2));
        var changed = (Simulated.Mean(values) - 10) * -3 / 2;
        Assert.Equal(expected.Value, changed.Value, 1e-12);
        Assert.Equal(expected.Error, changed.Error, 1e-12);
        Assert.Equal(new Simulated(2, 0.5), new Simulated(-2, 0.5).Abs());
        Assert.Equal(new Simulated(2, 0.125), new Simulated(4, 0.5).Sqrt());
    }

    [Fact]
    public void Two_methods_are_alike_in_their_estimates_and_not_in_their_lengths()
    {
        var narrow = Claim.About(Result, Narrow);
        var alike = narrow.By(x => x.MeanSquaredError).IsWithin(1e-6, Wide);
        var unlike = narrow.For(Shape).By(x => x.MeanLength).IsWithin(1e-6, Wide);

        Assert.Equal(new CaseCount(12, 0, 0), CaseCount.Of(alike));
        Assert.Equal(new CaseCount(0, 6, 0), CaseCount.Of(unlike));
        Assert.All(alike, each => Assert.Same(Result[each.Row.Cell, Wide, each.Row.Quantity], each.Rivals.Single()));
    }
}
