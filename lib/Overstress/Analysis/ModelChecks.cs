using MathNet.Numerics;

namespace Overstress;

/// <summary>A likelihood-ratio test of one assumption, against a model that does without it.</summary>
/// <param name="Assumption">What is tested.</param>
/// <param name="Statistic">Twice the gain in log-likelihood.</param>
/// <param name="DegreesOfFreedom">The parameters that the gain cost.</param>
public sealed record AssumptionTest(string Assumption, double Statistic, int DegreesOfFreedom)
{
    /// <summary>From the chi-square approximation, which is somewhat too small when a level has only a few failures.</summary>
    public double PValue => SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2);
}

/// <summary>What the data say of the assumptions behind a fit.</summary>
internal static class ModelChecks
{
    /// <summary>With more levels than this, stress was measured and not set, and there are no groups to compare.</summary>
    public const int MostLevels = 20;

    private const int LeastFailuresForAShape = 3;

    /// <summary>Separate fits by level, against one shape for all.</summary>
    public static AssumptionTest? CommonShape(Fit fit)
    {
        var model = fit.Model;
        if (
            !HasGroups(fit)
            || model.Size == model.FirstShape
            || model.Dimension < model.Size
            || model.Acceleration.ScalesHazard
        )
        {
            return null;
        }

        var alone = model.Family.With(Acceleration.None);
        var separate = fit
            .Test.Levels.Where(level => level.AllFailures >= LeastFailuresForAShape)
            .Select(level => alone.Fit(new([level], null)))
            .Where(each => each.OrLimit.Status == FitStatus.Estimated)
            .ToArray();
        return separate.Length < 2
            ? null
            : Test(
                "one shape at all stresses",
                separate.Sum(each => each.LogLikelihood)
                    - ByLevel(model.Family, [.. separate.Select(each => each.Test.Levels[0])]).LogLikelihood,
                (separate.Length - 1) * (model.Size - model.FirstShape)
            );
    }

    /// <summary>A scale for each level, against the link.</summary>
    public static AssumptionTest? Link(Fit fit) =>
        HasGroups(fit)
        && fit.Model.Acceleration.Links.Count > 0
        && fit.Model.Dimension == fit.Model.Size
        && fit.Test.Levels.Length > fit.Model.FirstShape
            ? Test(
                $"the {fit.Model.Acceleration}",
                ByLevel(fit.Model.Family, fit.Test.Levels).LogLikelihood - fit.LogLikelihood,
                fit.Test.Levels.Length - fit.Model.FirstShape
            )
            : null;

    public static IEnumerable<string> LifeRises(ModelPoint point, IReadOnlyList<Stress> tested)
    {
        var acceleration = point.Model.Acceleration;
        var pairs =
            acceleration.Links.Count > 0
                ? acceleration.Links.Select(
                    (_, j) =>
                        (
                            With(acceleration.Use, j, tested.Min(stress => Part(stress, j))),
                            With(acceleration.Use, j, tested.Max(stress => Part(stress, j)))
                        )
                )
                : acceleration.Levels.Order().Zip(acceleration.Levels.Order().Skip(1));
        return from pair in pairs
            let ratio = point.At(pair.Item2).Life(50) / point.At(pair.Item1).Life(50)
            where ratio > 1
            select Invariant(
                $"Life rises with stress: the median at {acceleration.Describe(pair.Item2)} is {ratio:G3} times that at {acceleration.Describe(pair.Item1)}. "
            )
                + "Check the stress column. If it is right, the test does not accelerate this failure, and the answer at use stress should not be relied on.";
    }

    /// <summary>How far the use stress lies from the tested ones, in words and in widths of the tested range on the link's scale.</summary>
    public static (string Sentence, double Widths)? Extrapolation(
        Acceleration acceleration,
        IReadOnlyList<Stress> tested
    )
    {
        var parts = acceleration
            .Links.Select(
                (link, j) =>
                {
                    var (use, low, high) = (
                        Part(acceleration.Use, j),
                        tested.Min(stress => Part(stress, j)),
                        tested.Max(stress => Part(stress, j))
                    );
                    var gap = Math.Abs(link.Transform(use) - link.Transform(Math.Clamp(use, low, high)));
                    var widths = gap == 0 ? 0 : gap / Math.Abs(link.Transform(high) - link.Transform(low));
                    var range =
                        low == high
                            ? $"the one tested, {link.Describe(low)}"
                            : $"the tested range, {link.Describe(low)} to {link.Describe(high)}";
                    var distance = double.IsFinite(widths)
                        ? Invariant($", by {widths:0.00} times its width on the {link} scale")
                        : "";
                    return (
                        Sentence: $"The use stress {link.Describe(use)} lies {(gap == 0 ? $"within {range}" : $"{(use < low ? "below" : "above")} {range}{distance}")}.",
                        Widths: widths
                    );
                }
            )
            .ToArray();
        return parts.Length == 0
            ? null
            : (string.Join(' ', parts.Select(part => part.Sentence)), parts.Max(part => part.Widths));
    }

    private static bool HasGroups(Fit fit) =>
        fit.Model is { Risks: [], Acceleration: { Steps: null, Parameters: not [] } }
        && fit.Test.Levels.Length is > 1 and <= MostLevels
        && fit.OrLimit.Status == FitStatus.Estimated;

    private static Fit ByLevel(Family family, StressLevel[] levels) =>
        family.With(Acceleration.LevelByLevel(levels.Select(level => level.Stress))).Fit(new(levels, null));

    private static AssumptionTest? Test(string assumption, double gain, int freedom) =>
        double.IsFinite(gain) && gain > -1e-4 ? new(assumption, 2 * Math.Max(gain, 0), freedom) : null;

    private static double Part(Stress stress, int j) => j == 0 ? stress.First : stress.Second;

    private static Stress With(Stress stress, int j, double value) =>
        j == 0 ? stress with { First = value } : stress with { Second = value };
}
