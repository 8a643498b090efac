namespace Overstress.Tests;

public sealed class FahrenheitTests
{
    private const TemperatureScale Fahrenheit = TemperatureScale.Fahrenheit;

    [Theory]
    [InlineData("arrhenius", false)]
    [InlineData("eyring", false)]
    [InlineData("arrhenius", true)]
    public void The_scale_of_degrees_changes_no_answer(string link, bool inSteps)
    {
        Fit FitOn(TemperatureScale scale, Func<double, double> fromCelsius)
        {
            Stress[] stresses = [(2, fromCelsius(80)), (3, fromCelsius(100)), (2, fromCelsius(120))];
            var law = Acceleration.By(Link.InversePower, Link.Named(link, scale), use: (1, fromCelsius(50)));
            var acceleration = inSteps ? law.InSteps([300, 600], stresses) : law;
            var rows = Enumerable
                .Range(1, 18)
                .Select(i => Observation.Failed(50.0 * i + 7, inSteps ? default : stresses[(18 - i) / 7]));
            return Family.Weibull.With(acceleration).Fix("shape", 2).Fit(new LifeTest(rows));
        }

        var expected = FitOn(TemperatureScale.Celsius, celsius => celsius);
        var actual = FitOn(Fahrenheit, celsius => 32 + 1.8 * celsius);

        foreach (var quantity in new[] { Quantity.Life(10), Quantity.ActivationEnergy, Quantity.Intercept })
        {
            Assert.Equal(1, actual[quantity].Value / expected[quantity].Value, tolerance: 1e-6);
        }
    }

    [Fact]
    public void Absolute_zero_is_where_it_lies_in_Fahrenheit()
    {
        var link = Link.Arrhenius(Fahrenheit);
        Assert.Equal(1 / 373.15, link.Transform(212), tolerance: 1e-15);
        Assert.Null(link.Objection(-459));
        Assert.Contains("-460 °F is at or below absolute zero", link.Objection(-460));
    }

    [Theory]
    [InlineData(TemperatureScale.Celsius, "°F", "Add the option --fahrenheit")]
    [InlineData(TemperatureScale.Kelvin, "°F", "--fahrenheit in place of --kelvin")]
    [InlineData(Fahrenheit, "°C", "Leave out the option --fahrenheit")]
    [InlineData(Fahrenheit, "°F", null)]
    public void A_test_in_other_degrees_than_its_link_gets_a_warning(
        TemperatureScale scale,
        string unit,
        string? remedy
    )
    {
        var rows = Enumerable.Range(1, 8).Select(i => Observation.Failed(i, stress: i < 5 ? 300 : 250));
        var test = new LifeTest(rows).MeasuredIn(stress: unit);
        var fit = Family.Weibull.With(Acceleration.Arrhenius(use: 200, scale)).Fit(test);

        var warnings = new Analysis(fit, new Questions { Intervals = [] }).Warnings;

        var warning = warnings.SingleOrDefault(each => each.StartsWith("The temperatures", StringComparison.Ordinal));
        Assert.Equal(remedy is null, warning is null);
        Assert.Contains(remedy ?? "", warning ?? "");
    }
}
