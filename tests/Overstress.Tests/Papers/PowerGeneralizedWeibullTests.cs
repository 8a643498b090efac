namespace Overstress.Tests;

public class PowerGeneralizedWeibullTests
{
    private const string Paper = "power-generalized-weibull";

    [Theory]
    [InlineData("PGW")]
    [InlineData("EE")]
    [InlineData("W")]
    [InlineData("GE")]
    [InlineData("EW")]
    public void Distances_and_p_values_agree_with_the_reference(string name)
    {
        var family = name switch
        {
            "PGW" => Family.PowerGeneralizedWeibull,
            "EE" => Family.ExtendedExponential,
            "W" => Family.Weibull,
            "GE" => Family.GeneralizedExponential,
            _ => Family.ExponentiatedWeibull,
        };
        var (test, reference) = (Examples.Transformers("progressive"), Near.Reference(Paper)["ks_scheme"]![name]!);
        var (fit, expected) = (family.With(Acceleration.InversePower(14.4)).Fit(test), reference["joint_fit"]!);
        var result = fit.KolmogorovSmirnov(300, 1);
        void Agree(double p, Simulated ours) =>
            Near.Absolute(
                p,
                ours.Value,
                4 * Math.Sqrt(p * (1 - p) * (1 / reference["reps"].Number() + 1.0 / result.Resamples))
            );

        foreach (var (level, stress) in test.Stresses.Index())
        {
            // The reference stops short of a limiting model, and vouches for about four decimals there.
            Near.Absolute(expected["D"]![level].Number(), result.At(stress).Distance, fit.Limit is null ? 1e-5 : 5e-4);
            Agree(expected["p_refit"]![level].Number(), result.At(stress).PValue);
        }

        Agree(expected["p_max"].Number(), result.Overall.PValue);
    }

    [Fact]
    public void The_determinant_grows_as_the_square_of_the_gap_between_the_stresses()
    {
        Quantity[] order = ["power", Quantity.Parameter("scale").Reciprocal(), "shape", Quantity.AccelerationFactor(1)];
        double[] values = [0.9181, 1.0108, 1.102, 3.2102];
        var truth = Family.PowerGeneralizedWeibull.With(Acceleration.Exponential(0)).At(order.Zip(values));
        foreach (
            var (key, expected) in Near.Reference(Paper, "simulation.json")["design"]![
                "expected_det_per_unit_complete_equal_split_over_(h2-1)^2"
            ]!.AsObject()
        )
        {
            var high = double.Parse(key, System.Globalization.CultureInfo.InvariantCulture);
            var information = 0.5 * truth.ExpectedInformation(new((1, Scheme.Complete(1)), (high, Scheme.Complete(1))));
            Near.Relative(expected.Number(), 1 / (information.DCriterion(order) * Math.Pow(high - 1, 2)), 1e-5);
        }
    }
}
