using static Overstress.Notebooks.Tests.SmallStudy;

namespace Overstress.Notebooks.Tests;

public sealed class StudyClaimTests
{
    private static readonly StudyClaim Lengths = Claim.About(Result, Narrow).By(x => x.MeanLength);

    [Fact]
    public void There_is_a_case_for_each_step_quantity_and_measure()
    {
        var cases = Lengths.By(x => x.MeanLength, x => x.RelativeAbsoluteBias).Falls("n");
        Assert.Equal(new CaseCount(For: 2 * 2 * 2 * 2, 0, 0), CaseCount.Of(cases));
        Assert.DoesNotContain(cases, each => each.Row.Cell["n"].Equals(10));
    }

    [Fact]
    public void A_greater_shape_lengthens_its_own_interval_and_shortens_that_of_the_scale()
    {
        Assert.Equal(new CaseCount(0, Against: 3, 0), CaseCount.Of(Lengths.For(Shape).Falls("k")));
        Assert.Equal(new CaseCount(For: 3, 0, 0), CaseCount.Of(Lengths.For(Scale).Falls("k")));
    }

    [Fact]
    public void The_least_must_beat_every_rival()
    {
        Assert.Equal(new CaseCount(For: 4, 0, 0), CaseCount.Of(Lengths.IsLeastAt("n", 160)));
        Assert.Equal(new CaseCount(0, Against: 4, 0), CaseCount.Of(Lengths.IsLeastAt("n", 40)));

        var withoutLargest = Lengths.Only(row => !row.Cell["n"].Equals(160));
        Assert.Equal(new CaseCount(For: 4, 0, 0), CaseCount.Of(withoutLargest.IsLeastAt("n", 40)));
    }

    [Fact]
    public void Methods_are_compared_in_each_setting_and_equal_ones_decide_nothing()
    {
        Assert.Equal(new CaseCount(For: 12, 0, 0), CaseCount.Of(Lengths.IsBelow(Wide)));
        Assert.Equal(new CaseCount(0, Against: 12, 0), CaseCount.Of(Lengths.IsAbove(Wide)));
        Assert.Equal(new CaseCount(0, 0, Undecided: 12), CaseCount.Of(Lengths.By(x => x.Mean).IsBelow(Wide)));
    }

    [Fact]
    public void A_claim_that_cannot_be_split_into_cases_is_refused()
    {
        Action[] mistakes =
        [
            () => Lengths.Falls("m"),
            () => Lengths.Falls(),
            () => Lengths.IsLeastAt("n", 20),
            () => Lengths.IsBelow(),
            () => Lengths.For("power"),
            () => Claim.About(Result).Falls("n"),
        ];
        Assert.All(mistakes, mistake => Assert.Throws<InvalidInputException>(mistake));
    }
}
