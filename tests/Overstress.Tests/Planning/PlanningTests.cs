using MathNet.Numerics.Distributions;

namespace Overstress.Tests;

public class PlanningTests
{
    private static readonly Quantity[] Order = ["shape", "scale", "factor"];
    private static readonly Scheme Groups = Scheme.Progressive(25, 10, RemovalPattern.First).FirstFailure(2);

    [Fact]
    public void A_complete_Weibull_sample_has_its_textbook_information()
    {
        var matrix = Family
            .Weibull.With(Acceleration.None)
            .At(("scale", 3), ("shape", 2))
            .ExpectedInformation(Scheme.Complete(7))
            .Matrix();
        const double Rest = 1 - 0.5772156649015329;
        Near.Relative(7 * 4 / 9.0, matrix[0, 0], 1e-9);
        Near.Relative(-7 * Rest / 3, matrix[0, 1], 1e-9);
        Near.Relative(7 * (Math.PI * Math.PI / 6 + Rest * Rest) / 4, matrix[1, 1], 1e-9);
    }

    [Fact]
    public void Any_scheme_tells_of_an_exponential_scale_as_much_as_its_expected_failures()
    {
        var truth = Family.Exponential.With(Acceleration.None).At(("scale", 2));
        Near.Relative(1 / 400.0, truth.ExpectedInformation(Scheme.TypeII(1000, 400)).VarianceOfLog("scale"), 1e-9);
        Near.Relative(
            1 / 90.0,
            truth.ExpectedInformation(Scheme.Progressive(150, 90, RemovalPattern.Spread)).VarianceOfLog("scale"),
            1e-9
        );
        Near.Relative(
            1 / 12.0,
            truth.ExpectedInformation(Scheme.BinomialRemovals(20, 12, 0.3)).VarianceOfLog("scale"),
            1e-9
        );
        Near.Relative(
            1 / (9 * (1 - Math.Exp(-0.5))),
            truth.ExpectedInformation(Scheme.TypeI(9, 1)).VarianceOfLog("scale"),
            1e-9
        );
        Near.Absolute(
            1 - Binomial.CDF(1 - Math.Exp(-0.5), 1000, 399),
            Scheme.TypeII(1000, 400).ChanceOfEndingBy(1, truth.AtUse),
            1e-10
        );
    }

    [Theory]
    [InlineData("A_trace")]
    [InlineData("D_determinant")]
    [InlineData("var_beta")]
    public void Optimal_change_times_agree_with_the_reference(string criterion)
    {
        var expected = Near.Reference("step-stress")["design"]!["k2_as_in_paper"]![criterion]!;
        var best = OptimalPlan.Find(
            time =>
                Step(time).ExpectedInformation(Groups) is var information && criterion == "A_trace"
                    ? information.ACriterion(Order)
                : criterion == "var_beta" ? information.Variance("factor")
                : information.DCriterion(Order),
            0.001,
            20,
            logScale: true
        );
        Near.Relative(expected["tau"].Number(), best.Setting, 1e-7);
        Near.Relative(expected["value"].Number(), best.Criterion, 1e-8);
        Assert.False(best.AtBound);
    }

    [Fact]
    public void The_chance_of_ending_before_the_change_and_the_variance_bounds_agree_with_the_reference()
    {
        foreach (var cell in Near.Reference("step-stress")["cells"]!.AsArray())
        {
            var pattern = (string)cell!["scheme"]! switch
            {
                "I" => RemovalPattern.First,
                "II" => RemovalPattern.Last,
                _ => RemovalPattern.Middle,
            };
            var (scheme, time) = (
                Scheme.Progressive((int)cell["n"]!, (int)cell["m"]!, pattern).FirstFailure((int)cell["k"]!),
                cell["tau"].Number()
            );
            Near.Absolute(
                cell["p_no_failure_after_tau"].Number(),
                scheme.ChanceOfEndingBy(time, Step(time).OnTest()),
                1e-9
            );
            if (pattern != RemovalPattern.Last)
            {
                Near.Relative(
                    cell["cramer_rao"]![2].Number(),
                    Step(time).ExpectedInformation(scheme).Variance("factor"),
                    1e-7
                );
            }
        }
    }

    [Fact]
    public void Competing_causes_under_binomial_removals_agree_with_the_reference()
    {
        var model = Family.InverseWeibull.With(Acceleration.LevelByLevel(200, 250)).ForEachCause("1", "2");
        Quantity LogRate(string cause, double stress) =>
            Quantity
                .Of($"log λ at {stress}", point => point["shape"] * Math.Log(point[Quantity.Scale(stress)]))
                .OfCause(cause);
        Quantity[] order =
        [
            "shape[1]",
            "shape[2]",
            LogRate("1", 200),
            LogRate("2", 200),
            LogRate("1", 250),
            LogRate("2", 250),
        ];
        var truth = model.At(order.Zip([1.2, 0.8, 4.6, 3.5, 4, 2.5]));
        var covariance = truth
            .ExpectedInformation(
                new((200, Scheme.BinomialRemovals(24, 18, 0.4)), (250, Scheme.BinomialRemovals(16, 12, 0.4)))
            )
            .Covariance(order);
        Assert.All(Near.Reference("competing-risks")["asymptotic_variance_by_p"]!["n40_p0.4"].Numbers().Index(), each =>
            Near.Relative(each.Item, covariance[each.Index, each.Index], 1e-6)
        );
    }

    [Fact]
    public void Shares_of_a_complete_test_have_their_closed_form_optimum()
    {
        var truth = Family.Weibull.With(Acceleration.Exponential(0)).At(("scale", 1), ("slope", -1), ("shape", 2));
        ExpectedInformation At(double stress) => truth.ExpectedInformation(new((stress, Scheme.Complete(1))));
        var (low, high) = (At(1), At(4));
        Near.Relative(
            0.8,
            OptimalPlan
                .Find(share => (share * low + (1 - share) * high).VarianceOfLog(Quantity.Life(10)), 0, 1)
                .Setting,
            1e-6
        );
        Assert.Equal(double.PositiveInfinity, low.DCriterion());
        Assert.True(
            OptimalPlan.Find(stress => (low + At(stress)).DCriterion(), 1.5, 4) is { Setting: 4, AtBound: true }
        );
    }

    private static ModelPoint Step(double time) =>
        Family.Weibull.With(Acceleration.Step(time)).At(Order.Zip([0.4, 0.7, 1.2]));
}
