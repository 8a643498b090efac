using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class PartialPriorTests
{
    private static readonly LifeModel Weibull = Family.Weibull.With(Acceleration.Arrhenius(use: 50));
    private static readonly LifeTest Ovens = Weibull
        .At(("scale", 20_000), (Quantity.ActivationEnergy, 0.7), ("shape", 2))
        .Simulate(new TestPlan((80, Scheme.Complete(5)), (120, Scheme.Complete(5))), new SeededRandom(1));

    [Theory]
    [InlineData("B10=1e3..1e5", "slope shape")]
    [InlineData("R(1000)=0.9..0.99", "slope shape")]
    [InlineData("eV=0.5..0.9", "midScale shape")]
    [InlineData("AF@120=10..200", "midScale shape")]
    [InlineData("shape=1..3", "midScale slope")]
    [InlineData("B10=1e3..1e4,B50=1e4..1e5", "slope")]
    [InlineData("B10=1e3..1e5,B10@120=10..1000", "shape")]
    [InlineData("B10=1e3..1e5,eV=0.5..0.9,shape=1..3", "")]
    public void A_belief_stands_in_for_the_first_parameter_that_it_bears_on(string text, string unsaid)
    {
        var prior = Parse(text).CompletedFor(Weibull, Ovens);

        Assert.Equal(unsaid, string.Join(' ', prior.Margins.Except(prior.Stated).Select(margin => margin.Key)));
    }

    /// <summary>
    /// The quadrature runs over the prior's own quantities, s = −log H(100) and log shape, where it needs no Jacobian.
    /// The sampler runs over the parameters, where the Jacobian is the shape.
    /// </summary>
    [Fact]
    public void One_belief_gives_the_posterior_of_a_quadrature()
    {
        double[] times = [60, 150, 420];
        var test = new LifeTest(times.Select(time => Observation.Failed(time)));
        var reliability = Quantity.Reliability(100);
        var prior = new Prior((reliability, Belief.Between(0.5, 0.99)));
        var posterior = Family.Weibull.With(Acceleration.None).Posterior(test, prior, seed: 1);

        var from = -Math.Log(-Math.Log(0.5));
        var to = -Math.Log(-Math.Log(0.99));
        var belief = new Normal((from + to) / 2, (to - from) / (2 * Normal.InvCDF(0, 1, 0.975)));
        double mass = 0,
            sumOfLogShape = 0,
            sumOfReliability = 0;
        for (var s = -5.0; s < 10; s += 0.02)
        {
            for (var logShape = -6.0; logShape < 4; logShape += 0.02)
            {
                var shape = Math.Exp(logShape);
                var logHazards = Array.ConvertAll(times, time => shape * Math.Log(time / 100) - s);
                var logLikelihood = logHazards.Sum(logH => logShape + logH - Math.Exp(logH));
                var weight = Math.Exp(logLikelihood) * belief.Density(s) * Normal.PDF(0, 2, logShape);
                mass += weight;
                sumOfLogShape += weight * logShape;
                sumOfReliability += weight * Math.Exp(-Math.Exp(-s));
            }
        }

        WithinFourErrors(sumOfLogShape / mass, posterior["shape"].MeanOfLog);
        WithinFourErrors(sumOfReliability / mass, posterior[reliability].Mean);
    }

    [Fact]
    public void Data_that_say_nothing_give_back_the_stated_belief()
    {
        var nothing = new LifeTest([
            Observation.Survived(1, stress: 50, count: 1e-12),
            Observation.Survived(1, stress: 51, count: 1e-12),
        ]);
        var model = Family.Weibull.With(Acceleration.Arrhenius(use: 50)).Fix("shape", 2);
        var life = model.Posterior(nothing, Parse("B10=1e3..1e5"), seed: 1).Life(10);

        WithinFourErrors(1e3, life.Quantile(0.025));
        WithinFourErrors(1e5, life.Quantile(0.975));
    }

    [Theory]
    [InlineData("B10=1000..100000,eV=0.5..0.9")]
    [InlineData("shape=gamma(2,1)>1<4,1/scale=1E-06..0.001")]
    [InlineData("AF@120=uniform(10,200),R(1000)@80=0.2..0.9")]
    public void The_text_of_a_prior_reads_back_as_itself(string text) =>
        Assert.Equal(text, string.Join(',', Parse(text).Margins.Select(margin => margin.Text)));

    [Fact]
    public void The_text_of_the_weak_prior_states_the_same_beliefs()
    {
        var weak = Prior.Weak(Weibull, Ovens);
        var stated = Parse(string.Join(',', weak.Margins.Select(margin => margin.Text)));

        Assert.All(weak.Margins.Zip(stated.Margins), pair =>
            Near.Relative(pair.First.Quantile(0.9), pair.Second.Quantile(0.9), 1e-3)
        );
    }

    [Theory]
    [InlineData("shape=3..1,slop=-16..-6", "nothing named 'slop'. Choose one of: scale, slope, shape, eV")]
    [InlineData("shape=3..1", "lower end first")]
    [InlineData("B10=0..5", "above 0")]
    [InlineData("B10=1...5", "two dots")]
    [InlineData("eV=0,6..0,9", "decimal points")]
    [InlineData("eV=60..90", "kJ/mol")]
    [InlineData("", "not a name and a range")]
    [InlineData("eV=0.5..0.9,slope=5000..9000", "slope follows from activation energy")]
    [InlineData("AF@50=1..2", "cannot vary")]
    [InlineData("B10=1e4..1e5,B50=1e2..1e3", "B10 lies below B50")]
    public void A_mistake_is_named_with_its_remedy(string text, string message) =>
        Refused(message, () => Parse(text).CompletedFor(Weibull, Ovens));

    [Fact]
    public void A_misspelt_name_is_reported_before_its_range() =>
        Refused("no parameter 'slop'", () => Weibull.Posterior(Ovens, new Prior(("slop", Belief.Between(-16, -6))), 1));

    [Fact]
    public void A_belief_about_a_system_must_name_a_cause() =>
        Refused("OfCause", () => Parse("B10=1e3..1e5").CompletedFor(Weibull.ForEachCause("a", "b"), Ovens));

    [Fact]
    public void Beliefs_that_overlap_are_drawn_only_where_a_model_has_them()
    {
        var models = Parse("B10=1e3..1e4,B50=3e3..3e4,eV=0.5..0.9").Draw(Weibull, count: 40, seed: 1);

        Assert.All(models, model => Assert.True(model.AtUse.Life(10) < model.AtUse.Life(50)));
    }

    [Fact]
    public void A_negative_count_is_refused()
    {
        var posterior = Weibull.Posterior(Ovens, Parse("eV=0.5..0.9"), seed: 1);

        Refused("The count is -1", () => posterior.Points(-1));
        Refused("The count is -1", () => posterior.Predict(-1, seed: 1));
        Refused("The count is -1", () => posterior.Prior.Draw(Weibull, -1, seed: 1));
    }

    [Fact]
    public void A_test_with_no_plan_is_replayed_with_its_units_and_its_stop_time()
    {
        var test = new LifeTest([Observation.Failed(40), Observation.Failed(70), Observation.Survived(100, count: 8)]);
        var prior = new Prior(("shape", Belief.Between(1, 3)));
        var replicates = Family.Weibull.With(Acceleration.None).Posterior(test, prior, seed: 1).Predict(50, seed: 1);

        Assert.All(replicates, replicate => Assert.Equal(10, replicate.Units));
        Assert.All(replicates.SelectMany(replicate => replicate.Observations), row =>
            Assert.InRange(row.Time, 0, 100 + 1e-9)
        );
        Assert.True(replicates.DistinctBy(replicate => replicate.Failures).Count() > 2);
    }

    [Fact]
    public void A_shape_that_a_reader_calls_slope_is_positive()
    {
        var own = Family.Define("own Weibull", new WeibullFormula(), "slope").With(Acceleration.None);
        var builtIn = Family.Weibull.With(Acceleration.None);
        var test = Ovens.At(80);
        var fit = own.Fit(test);
        var shape = builtIn.Fit(test)["shape"];

        Near.Relative(shape.Value, fit["slope"].Value, 1e-6);
        Near.Relative(shape.RangeWaldInterval().Lower, fit.Parameters[1].RangeWaldInterval().Lower, 1e-4);

        var posterior = own.Posterior(test, new Prior(("slope", Belief.Between(1, 3))), seed: 1);
        var expected = builtIn.Posterior(test, new Prior(("shape", Belief.Between(1, 3))), seed: 1);
        Near.Relative(expected["shape"].Median.Value, posterior["slope"].Median.Value, 0.02);
    }

    [Fact]
    public void Power_scaling_says_that_a_held_quantity_depends_on_nothing()
    {
        var scaling = Weibull.Fix("shape", 2).Posterior(Ovens, Parse("eV=0.5..0.9"), seed: 1)["shape"].PowerScaling();

        Assert.Equal((0, 0), (scaling.PriorSensitivity, scaling.LikelihoodSensitivity));
        Assert.Equal(SensitivityFinding.Held, scaling.Finding);
    }

    [Fact]
    public void Power_scaling_does_not_say_that_the_data_dominate_a_prior_of_equal_weight()
    {
        // A hundred exponential failures give the log scale a standard error of 0.1, and the belief has the same.
        var test = new LifeTest([Observation.Failed(1, count: 100)]);
        var prior = new Prior(("scale", Belief.Lognormal(meanOfLog: 0, sdOfLog: 0.1)));
        var posterior = Family.Exponential.With(Acceleration.None).Posterior(test, prior, seed: 1);

        Assert.Equal(SensitivityFinding.Balanced, posterior["scale"].PowerScaling().Finding);
    }

    private static Prior Parse(string text) => Prior.Parse(text, Weibull, Ovens);

    private static void WithinFourErrors(double expected, Simulated actual) =>
        Near.Absolute(expected, actual.Value, 4 * actual.Error);

    private static void Refused(string message, Func<object> make) =>
        Assert.Contains(message, Assert.Throws<InvalidInputException>(make).Message);

    private readonly struct WeibullFormula : IFamilyFormula
    {
        public (T LogHazard, T CumulativeHazard) At<T>(T logTime, Shapes<T> shapes)
            where T : struct, IReal<T> =>
            (Real.Log(shapes.First) + (shapes.First - 1) * logTime, Real.Exp(shapes.First * logTime));
    }
}
