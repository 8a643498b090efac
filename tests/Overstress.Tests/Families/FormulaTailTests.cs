using static Overstress.Real;

namespace Overstress.Tests;

/// <summary>A reader's formula that is right on paper, but loses its digits in a tail.</summary>
public class FormulaTailTests
{
    private static readonly Family Textbook = Family.Define("Burr X", new TextbookBurrX(), "k");
    private static readonly Family Careful = Family.Define("Burr X", new CarefulBurrX(), "k");

    [Fact]
    public void The_warning_names_the_x_and_the_remedy()
    {
        // S is about k exp(−x²), so it has five digits left at x = 5 and none at 6.2.
        Assert.Matches(@"at x = [45]\.\d+ \(k = ", Textbook.Warning);
        Assert.Contains("Real.LogFailureProbability", Textbook.Warning);
        Assert.Contains("at x = ", Family.Define("series", new SeriesGamma(), "k").Warning);
    }

    [Fact]
    public void A_sound_formula_has_no_warning()
    {
        Assert.Null(Careful.Warning);
        Assert.Null(Examples.Burr.Warning);
        Assert.Null(Family.Define("own gamma", new OwnGamma(), "k").Warning);
        Assert.All(Family.All, family => Assert.Null(TailProbe.Warning("", family.Kernel, [.. family.ShapeNames])));
    }

    [Fact]
    public void Data_that_stay_short_of_the_fault_are_fitted_and_the_warning_is_shown()
    {
        var test = Sample(100);
        var fit = Textbook.With(Acceleration.None).Fit(test);

        Near.Absolute(Careful.With(Acceleration.None).Fit(test).LogLikelihood, fit.LogLikelihood, 1e-8);
        Assert.Null(fit.Reason);
        Assert.Contains(Textbook.Warning!, fit.ToString());
        Assert.Contains(Textbook.Warning!, new Analysis(fit).Warnings);
    }

    [Theory]
    [InlineData(5.8)]
    [InlineData(7)]
    [InlineData(12)]
    public void Data_that_reach_the_fault_blame_the_formula(double outlier)
    {
        var test = new LifeTest([.. Sample(2000).Observations, Observation.Failed(outlier)]);
        var fit = Textbook.With(Acceleration.None).Fit(test);

        Assert.Contains("the formula of 'Burr X' breaks down", fit.Reason);
        Assert.Contains("at x = ", fit.Reason);
        Assert.Equal(FitStatus.Estimated, Careful.With(Acceleration.None).Fit(test).Status);
    }

    [Fact]
    public void A_gamma_written_with_the_special_functions_is_the_built_in_one()
    {
        var test = Sample(40);
        var own = Family.Define("own gamma", new OwnGamma(), "shape").With(Acceleration.None).Fit(test);
        var builtIn = Family.Gamma.With(Acceleration.None).Fit(test);

        Near.Absolute(builtIn.LogLikelihood, own.LogLikelihood, 1e-9);
        Near.Relative(builtIn.Life(10).StandardError, own.Life(10).StandardError, 1e-6);
        Assert.Equal(Family.Gamma.Steepenings, own.Model.Family.Steepenings);
    }

    [Fact]
    public void A_readers_shape_named_q_is_still_positive()
    {
        var test = Sample(40);
        var named = Family.Define("Burr X", new CarefulBurrX(), "q").With(Acceleration.None).Fit(test);
        var usual = Careful.With(Acceleration.None).Fit(test);

        Assert.Equal(usual["k"].LogWaldInterval(), named["q"].LogWaldInterval());
        Near.Relative(usual.ProfileInterval("k").Lower, named.ProfileInterval("q").Lower, 1e-9);
        Near.Relative(1 / usual["k"].Value, named[Quantity.Parameter("q").Reciprocal()].Value, 1e-12);
    }

    private static LifeTest Sample(int units) =>
        Careful
            .With(Acceleration.None)
            .At(("scale", 1), ("k", 1.5))
            .Simulate(Scheme.Complete(units), new SeededRandom(1));

    /// <summary>F = (1 − exp(−x²))ᵏ, as printed.</summary>
    private readonly struct TextbookBurrX : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var square = Exp(2 * logTime);
            var logBase = Log(1 - Exp(-square));
            var cumulativeHazard = -Log(1 - Exp(shapes.First * logBase));
            var logDensity = Log(2 * shapes.First) + logTime - square + (shapes.First - 1) * logBase;
            return (logDensity + cumulativeHazard, cumulativeHazard);
        }
    }

    private readonly struct CarefulBurrX : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var logBase = LogFailureProbability(2 * logTime);
            var cumulativeHazard = -LogFailureProbability(OtherTail(2 * logTime) + shapes.LogFirst);
            var logDensity = Log(2 * shapes.First) + logTime - Exp(2 * logTime) + (shapes.First - 1) * logBase;
            return (logDensity + cumulativeHazard, cumulativeHazard);
        }
    }

    /// <summary>The gamma, from a hundred terms of the series for F.</summary>
    private readonly struct SeriesGamma : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var x = Exp(logTime);
            var logDensity = (shapes.First - 1) * logTime - x - LogGamma(shapes.First);
            T term = 1;
            T sum = 0;
            for (var n = 0; n < 100; n++)
            {
                term *= x / (shapes.First + n);
                sum += term;
            }

            var cumulativeHazard = -Log1p(-Exp(logDensity) * sum);
            return (logDensity + cumulativeHazard, cumulativeHazard);
        }
    }

    private readonly struct OwnGamma : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T>
        {
            var logDensity = (shapes.First - 1) * logTime - Exp(logTime) - LogGamma(shapes.First);
            var cumulativeHazard = -LogGammaQ(shapes.First, logTime);
            return (logDensity + cumulativeHazard, cumulativeHazard);
        }
    }
}
