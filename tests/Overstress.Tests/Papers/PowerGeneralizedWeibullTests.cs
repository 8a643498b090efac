namespace Overstress.Tests;

public class PowerGeneralizedWeibullTests
{
    private const string Paper = "power-generalized-weibull";

    private static readonly Quantity[] Order =
    [
        "power",
        Quantity.Parameter("scale").Reciprocal(),
        "shape",
        Quantity.AccelerationFactor(1),
    ];

    /// <summary>The true values of the paper's study, with stress measured as h.</summary>
    private static readonly ModelPoint Truth = Family
        .PowerGeneralizedWeibull.With(Acceleration.Exponential(0))
        .At(Order.Zip([0.9181, 1.0108, 1.102, 3.2102]));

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
        foreach (
            var (key, expected) in Near.Reference(Paper, "simulation.json")["design"]![
                "expected_det_per_unit_complete_equal_split_over_(h2-1)^2"
            ]!.AsObject()
        )
        {
            var high = double.Parse(key, System.Globalization.CultureInfo.InvariantCulture);
            var information = 0.5 * Truth.ExpectedInformation(new((1, Scheme.Complete(1)), (high, Scheme.Complete(1))));
            Near.Relative(expected.Number(), 1 / (information.DCriterion(Order) * Math.Pow(high - 1, 2)), 1e-5);
        }
    }

    [Fact]
    public void The_best_plan_for_a_complete_sample_agrees_with_the_reference()
    {
        var expected = Near.Reference(Paper, "simulation.json")["design"]!["bounded_complete"]!;

        var best = BestShare(low: 1, expected["h2"].Number(), Scheme.Complete(1));

        Near.Relative(expected["B10_optimal_share_low"].Number(), best.Setting, 2e-5);
        Near.Relative(expected["n_var_log_B10"].Number(), best.Criterion, 2e-5);
    }

    [Fact]
    public void So_does_the_best_plan_under_a_time_limit()
    {
        var expected = Near.Reference(Paper, "simulation.json")["design"]!["bounded_time_limited"]!;
        var high = expected["h_high"].Number();
        var unit = Scheme.TypeI(1, expected["time_limit"].Number());

        var low = OptimalPlan.Find(h => BestShare(h, high, unit).Criterion, 1, (1 + high) / 2).Setting;
        var best = BestShare(low, high, unit);

        Near.Relative(expected["B10_optimal_h_low"].Number(), low, 2e-5);
        Near.Relative(expected["B10_optimal_share_low"].Number(), best.Setting, 2e-5);
        Near.Relative(expected["n_var_log_B10"].Number(), best.Criterion, 2e-5);
    }

    /// <summary>The share of the units at the lower stress that best estimates the B10 life in use.</summary>
    private static OptimalPlan BestShare(double low, double high, Scheme unit)
    {
        var lower = Truth.ExpectedInformation(new((low, unit)));
        var upper = Truth.ExpectedInformation(new((high, unit)));
        return OptimalPlan.Find(Variance, 0.01, 0.99);

        double Variance(double share) => (share * lower + (1 - share) * upper).VarianceOfLog(Quantity.Life(10));
    }
}
