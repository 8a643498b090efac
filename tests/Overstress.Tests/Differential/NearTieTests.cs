namespace Overstress.Tests.Differential;

/// <summary>
/// Fits whose maximum and limit are too close for the reference to tell apart. The expected values are from profiles
/// over a shape in 80 or 90 digits, with Python's mpmath.
/// </summary>
public class NearTieTests
{
    [Theory]
    [InlineData(3187, 5.190e-6)]
    [InlineData(3220, 7.982e-9)]
    [InlineData(3539, 1.677e-6)]
    [InlineData(4179, 1.667e-8)]
    [InlineData(4223, 5.329e-6)]
    public void A_maximum_just_above_its_limit_is_found_and_doubted(int number, double height)
    {
        var fit = FirstCause(number);

        Assert.Equal(FitStatus.Estimated, fit.Status);
        Near.Absolute(height, fit.LogLikelihood - fit.BeatenLimit!.Fit.LogLikelihood, height / 100);
        Assert.Contains(MaximumWarnings.Of(fit), warning => warning.Contains("barely", StringComparison.Ordinal));
    }

    [Fact]
    public void A_maximum_just_above_a_limit_that_is_not_declared_is_doubted_too()
    {
        const double GumbelLimit = -9.59403455029;
        var fit = FirstCause(4209);

        Near.Absolute(1.697e-6, fit.LogLikelihood - GumbelLimit, 2e-8);
        Assert.Contains("halving the power", Assert.Single(MaximumWarnings.Of(fit)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_likelihood_that_only_nears_its_limit_has_no_maximum()
    {
        var fit = FirstCause(195);

        Assert.Equal(FitStatus.NoMaximum, fit.Status);
        Near.Absolute(-33.61566620000982, fit.LogLikelihood, 1e-8);
    }

    [Fact]
    public void A_maximum_well_above_its_limits_is_not_doubted()
    {
        var fits = Enumerable.Range(0, 60).Select(FirstCause);
        var clear = fits.Where(fit => fit.LogLikelihood - fit.BeatenLimit?.Fit.LogLikelihood > 0.1).ToList();

        Assert.NotEmpty(clear);
        Assert.DoesNotContain(clear.SelectMany(MaximumWarnings.Of), warning =>
            warning.Contains("tends to", StringComparison.Ordinal)
        );
    }

    private static Fit FirstCause(int number)
    {
        var randomCase = RandomCase.Numbered(number);
        var fit = randomCase.LibraryModel().Fit(randomCase.LibraryTest());
        return fit.CauseFits.FirstOrDefault() ?? fit;
    }
}
