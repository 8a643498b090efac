using static Overstress.Real;

namespace Overstress.Tests;

/// <summary>A reader's formula that would mislead for another reason than lost digits in a tail.</summary>
public class DoubtfulFormulaTests
{
    private static readonly Family Textbook = Family.Define("Dagum", new TextbookDagum(), "c", "k");
    private static readonly Family Careful = Family.Define("Dagum", new CarefulDagum(), "c", "k");

    [Fact]
    public void A_peak_that_overflow_makes_on_level_ground_is_not_to_be_relied_on()
    {
        var scheme = Scheme.Progressive(12, [0, 0, 0, 0, 0, 0, 0, 4]);
        var test = LifeTest.Progressive([37, 55, 68, 79, 88, 96, 103, 110], scheme);

        Assert.Equal(FitStatus.NoMaximum, Careful.With(Acceleration.None).Fit(test).Status);
        Assert.Contains("there may be no maximum", Textbook.With(Acceleration.None).Fit(test).Caution);
    }

    // The first two have a maximum. Of the others, two stop at false curvature and two on ground that is plainly level.
    [Theory]
    [InlineData(1, true)]
    [InlineData(4, true)]
    [InlineData(2, false)]
    [InlineData(3, false)]
    [InlineData(16, false)]
    [InlineData(21, false)]
    public void The_textbook_formula_is_doubted_only_where_the_careful_one_has_no_maximum(int seed, bool hasMaximum)
    {
        var model = Careful.With(Acceleration.None);
        var truth = model.At(("scale", 100), ("c", 4), ("k", 0.6));
        var test = truth.Simulate(Scheme.TypeII(20, 14), new SeededRandom(seed));

        Assert.Equal(hasMaximum, model.Fit(test).Reason is null);
        Assert.Equal(hasMaximum, Textbook.With(Acceleration.None).Fit(test).Reason is null);
    }

    [Fact]
    public void Shapes_that_are_read_must_be_the_ones_that_are_named()
    {
        Assert.Null(Careful.Warning);
        Assert.Contains("reads shapes.Second", Family.Define("Dagum", new CarefulDagum(), "c").Warning);
        Assert.Contains("reads shapes.First", Family.Define("Dagum", new CarefulDagum()).Warning);
        Assert.Contains("no data can estimate 'b'", Family.Define("cured", new Cured(), "a", "b").Warning);
    }

    [Fact]
    public void Lives_with_an_upper_limit_are_told_from_lost_digits()
    {
        var family = Family.Define("Kumaraswamy", new Kumaraswamy(), "a", "b");
        Assert.Contains("upper limit: at x = 1 (", family.Warning);
        Assert.DoesNotContain("logarithms", family.Warning);
        Assert.DoesNotContain("upper limit", Textbook.Warning);

        // The remedy works.
        var model = family.With(Acceleration.None);
        var test = model.At(("scale", 10), ("a", 2), ("b", 3)).Simulate(Scheme.Complete(400), new SeededRandom(1));
        var fit = model.Fix("scale", 10).Fit(test);
        Assert.Null(fit.Reason);
        Near.Relative(2, fit["a"].Value, 0.2);
    }

    [Fact]
    public void A_bounded_cumulative_hazard_is_named_and_needs_a_test_that_stops()
    {
        var family = Family.Define("cured", new Cured(), "a");
        var truth = family.With(Acceleration.None).At(("scale", 1), ("a", 1));
        Assert.Contains("is bounded", family.Warning);

        Scheme[] endless = [Scheme.Complete(20), Scheme.Define("all", units: 20, stop: now => now.Failures == 20)];
        foreach (var scheme in endless)
        {
            var refusal = Assert.Throws<InvalidInputException>(() => truth.Simulate(scheme, new SeededRandom(1)));
            Assert.Contains("is bounded", refusal.Message);
        }

        Near.Relative(5, truth.Simulate(Scheme.TypeI(20, 5), new SeededRandom(1)).Duration, 1e-12);
    }

    [Fact]
    public void No_built_in_family_is_doubted() =>
        Assert.All(Family.All, family =>
            Assert.Null(new FormulaReview("", family.Kernel, [.. family.ShapeNames]).Warning)
        );

    /// <summary>F = (1 + x^−c)^−k, as printed.</summary>
    private readonly struct TextbookDagum : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var (c, k) = (shapes.First, shapes.Second);
            var bracket = 1 + Exp(-c * logTime);
            var failed = Exp(-k * Log(bracket));
            var density = c * k * Exp(-(c + 1) * logTime) * failed / bracket;
            return (Log(density / (1 - failed)), -Log(1 - failed));
        }
    }

    private readonly struct CarefulDagum : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var (c, k) = (shapes.First, shapes.Second);
            var logBracket = Log1pExp(-c * logTime);
            var logSurvival = Log1mExp(-k * logBracket);
            return (Log(c * k) - (c + 1) * logTime - (k + 1) * logBracket - logSurvival, -logSurvival);
        }
    }

    /// <summary>S = (1 − xᵃ)ᵇ, up to x = 1.</summary>
    private readonly struct Kumaraswamy : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var (a, b) = (shapes.First, shapes.Second);
            var logBracket = Log1mExp(a * logTime);
            return (Log(a * b) + (a - 1) * logTime - logBracket, -b * logBracket);
        }
    }

    /// <summary>H = a(1 − e⁻ˣ).</summary>
    private readonly struct Cured : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T> => (shapes.LogFirst - Exp(logTime), -shapes.First * Expm1(-Exp(logTime)));
    }
}
