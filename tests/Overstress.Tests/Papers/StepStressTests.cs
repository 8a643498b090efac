using System.Globalization;
using System.Text.Json.Nodes;

namespace Overstress.Tests;

public class StepStressTests
{
    private static readonly Quantity[] Order = ["shape", "scale", "factor"];
    private static readonly JsonNode Reference = Near.Reference("step-stress");

    [Theory]
    [InlineData("example")]
    [InlineData("example_at_paper_values")]
    public void The_examples_agree_with_the_reference(string name)
    {
        var expected = Reference[name]!;
        var test =
            name == "example"
                ? InGroups()
                : LifeTest.Progressive(expected["time"].Numbers(), Scheme.Progressive(75, 50, RemovalPattern.Middle));
        var model = Family.Weibull.With(Acceleration.Step(expected["tau"].Number()));
        var fit = model.Fit(test);
        Near.Relative(expected["loglik_without_constant"].Number(), fit.LogLikelihood, 1e-6);
        Near.Relative(
            expected["at_true_values"]!["loglik_without_constant"].Number(),
            model.At(Order.Zip(expected["true"].Numbers())).LogLikelihood(test),
            1e-6
        );
        foreach (var (i, quantity) in Order.Index())
        {
            var estimate = fit[quantity];
            Agree([expected["mle"]![i].Number(), expected["se"]![i].Number()], estimate.Value, estimate.StandardError);
            Agree(expected["wald95"]![i].Numbers(), estimate.WaldInterval().Lower, estimate.WaldInterval().Upper);
            Agree(
                expected["logwald95"]![i].Numbers(),
                estimate.LogWaldInterval().Lower,
                estimate.LogWaldInterval().Upper
            );
            Agree(expected["covariance"]![i].Numbers(), [.. fit.Covariance(Order).Row(i)]);
        }
    }

    [Fact]
    public void The_file_of_units_holds_the_same_test_as_the_file_of_groups()
    {
        var (groups, units) = (InGroups(), LifeTest.Read(Data("example-units.csv")));
        Assert.Equal((120, 40), (units.Units, units.Failures));
        Assert.Equal(groups.Observations, units.Observations);
        var model = Family.Weibull.With(Acceleration.Step(45));
        Agree(
            Reference["example"]!["mle"].Numbers(),
            Array.ConvertAll(Order, quantity => model.Fit(units)[quantity].Value)
        );
    }

    [Fact]
    public void With_one_failure_after_the_change_the_factor_is_inverse_to_its_delay()
    {
        double FactorTimesDelay(double delay) =>
            delay
            * Family
                .Weibull.With(Acceleration.Step(10))
                .Fit(
                    LifeTest.Progressive(
                        [1, 3, 4, 7, 9, 10 + delay],
                        Scheme.Progressive(9, 6, RemovalPattern.First).FirstFailure(2)
                    )
                )["factor"]
                .Value;
        Near.Relative(FactorTimesDelay(2), FactorTimesDelay(0.001), 1e-6);
    }

    [Fact]
    public void The_printed_tables_list_the_settings_of_the_reference_in_order() =>
        Assert.Equal(
            Reference["cells"]!.AsArray().Select(cell => $"{cell!["k"]},{cell["n"]},{cell["m"]},{cell["scheme"]}"),
            Rows("table-1.csv").Concat(Rows("table-2.csv")).Select(row => string.Join(',', row[..4]))
        );

    private static string Data(string file) => Checkout.File("data", "step-stress", file);

    private static string[][] Rows(string file) =>
        [.. File.ReadLines(Data(file)).Skip(1).Select(line => line.Split(','))];

    private static LifeTest InGroups()
    {
        var rows = Rows("example.csv");
        var scheme = Scheme
            .Progressive(60, rows.Select(row => int.Parse(row[1], CultureInfo.InvariantCulture)))
            .FirstFailure(2);
        return LifeTest.Progressive(rows.Select(row => double.Parse(row[0], CultureInfo.InvariantCulture)), scheme);
    }

    private static void Agree(double[] expected, params double[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Near.Relative(pair.First, pair.Second, 1e-6));
    }
}
