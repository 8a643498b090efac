namespace Overstress;

/// <summary>
/// The exact chance that a planned test has no estimate. For a log-location-scale family at constant stress, that
/// depends only on which groups have a failure: see <see cref="Existence"/>. Groups are independent, so the chance is a
/// sum of products. With one stress, the bad cases are no failure at all, and failures at the lowest or the highest
/// level alone.
/// </summary>
internal sealed class NoEstimateChance
{
    /// <summary>At worst, every subset of the groups is examined.</summary>
    private const int MostGroups = 12;

    private static readonly Family[] LogLocationScale =
    [
        Family.Exponential,
        Family.Weibull,
        Family.Lognormal,
        Family.Loglogistic,
        Family.InverseWeibull,
    ];

    private readonly LifeModel model;
    private readonly Stress[] stresses;
    private readonly double[] chancesOfNoFailure;

    private NoEstimateChance(ModelPoint truth, TestPlan plan)
    {
        model = truth.Model;
        stresses = [.. plan.Groups.Select(group => group.Stress)];
        chancesOfNoFailure = [.. plan.Groups.Select(group => OfNoFailure(group.Scheme, truth.OnTest(group.Stress)))];
    }

    /// <summary>Null where the times of the failures matter too.</summary>
    public static double? Of(ModelPoint truth, TestPlan plan)
    {
        if (!HasClosedForm(truth.Model, plan))
        {
            return null;
        }

        return new NoEstimateChance(truth, plan).Given(failing: [], nextGroup: 0);
    }

    /// <summary>The chance that a group ends with no failure; NaN under a rule, where it has no closed form.</summary>
    public static double OfNoFailure(Scheme scheme, LifeDistribution life) =>
        scheme switch
        {
            TypeIScheme timed => Math.Exp(-timed.Units * life.CumulativeHazard(timed.StopTime)),
            InspectionScheme inspected => inspected.ChanceOfNoFailure(life),
            ProgressiveScheme or BinomialScheme => 0,
            _ => double.NaN,
        };

    private static bool HasClosedForm(LifeModel model, TestPlan plan)
    {
        var stressOnlySetsScale = model.Acceleration.Steps is null && !model.Acceleration.ScalesHazard;
        var isLogLocationScale = !model.HasCompetingCauses && LogLocationScale.Contains(model.Family);
        if (!stressOnlySetsScale || !isLogLocationScale || plan.Groups.Count > MostGroups)
        {
            return false;
        }

        // A failure shows the spread of lives if another unit of its group is sure to fail at another time or to
        // outlast it. Otherwise one line might pass through every failure, and a free shape would run off.
        var hasFreeShape = model.Free.Any(index => index >= model.CoefficientCount);
        var leastTimes = hasFreeShape ? 2 : 1;
        return plan.Groups.All(group => ExactTimes(group.Scheme) >= leastTimes);
    }

    /// <summary>How many units are followed to a known time of their own; 0 if times are not seen exactly.</summary>
    private static int ExactTimes(Scheme scheme) =>
        scheme switch
        {
            TypeIScheme => scheme.Units,
            ProgressiveScheme progressive => progressive.Failures,
            BinomialScheme binomial => binomial.Failures,
            _ => 0,
        };

    /// <summary>The chance of no estimate, given which of the groups before the next have a failure.</summary>
    private double Given(int[] failing, int nextGroup)
    {
        // More failures never take an estimate away.
        if (HasEstimate(failing))
        {
            return 0;
        }

        if (nextGroup == stresses.Length)
        {
            return 1;
        }

        var noFailure = chancesOfNoFailure[nextGroup];
        var ifNoFailure = Given(failing, nextGroup + 1);
        var ifFailure = Given([.. failing, nextGroup], nextGroup + 1);
        return noFailure * ifNoFailure + (1 - noFailure) * ifFailure;
    }

    /// <summary>Judges one test with failures in just these groups, which stands for all such tests.</summary>
    private bool HasEstimate(int[] failing)
    {
        List<Observation> observations = [.. stresses.Select(stress => Observation.Survived(time: 3, stress))];
        foreach (var group in failing)
        {
            observations.Add(Observation.Failed(time: 1, stresses[group]));
            observations.Add(Observation.Failed(time: 2, stresses[group]));
        }

        var likelihood = CauseLikelihood.Create(model, new LifeTest(observations), forSearch: true);
        return Existence.Check(likelihood) is null;
    }
}
