namespace Overstress;

/// <summary>The reasons to doubt what a fit says of the effect of stress.</summary>
internal static class StressEffectWarnings
{
    /// <summary>Whether it was estimated or held, an effect in that direction is most often a mistake.</summary>
    public static IEnumerable<string> LifeRisesWithStress(Fit fit)
    {
        if (!fit.HasOneAcceleration)
        {
            yield break;
        }

        foreach (var (lower, higher) in StressesToCompare(fit))
        {
            var warning = HeldLogRatio(fit.Model, lower, higher) is { } logRatio
                ? HeldRise(fit, lower, higher, logRatio)
                : EstimatedRise(fit, lower, higher);
            if (warning is not null)
            {
                yield return warning;
            }
        }
    }

    public static IEnumerable<string> EmptyFirstStep(Fit fit)
    {
        if (!fit.HasEstimateOrLimit || !RestsOnAnEmptyFirstStep(fit))
        {
            yield break;
        }

        var steps = fit.Model.Acceleration.Steps!;

        // Without a link, the stresses of the steps are mere labels.
        var stress = fit.Model.Acceleration.Links.Count > 0 ? $"at {fit.Describe(steps.Stresses[0])} " : "";
        var estimatesShape = fit.Model.Free.Any(index => index >= fit.Model.CoefficientCount);
        var known = estimatesShape ? "a known shape" : "a known effect of stress";
        yield return $"No unit failed in the first step, {stress}"
            + $"until {fit.Test.DescribeMoment(steps.ChangeTimes[0])}. "
            + "Without early failures the data can hardly tell the effect of stress from that of age, so the estimate "
            + $"leans on the family. Go by the interval; a longer first step, or {known}, would help.";
    }

    /// <summary>The reader refuses this if it is told the link. A test that was read without it gets here.</summary>
    public static IEnumerable<string> OtherDegrees(Fit fit)
    {
        string?[] units = [fit.Test.StressUnit, fit.Test.Stress2Unit];
        foreach (var (link, unit) in fit.Model.Acceleration.Links.Zip(units))
        {
            if (link.RemedyForDataIn(unit) is { } remedy)
            {
                yield return $"The temperatures of the test are in {unit}, but the {link} link took them as "
                    + $"{link.Unit}, so the answers are wrong. {remedy}";
            }
        }
    }

    private static string? HeldRise(Fit fit, Stress lower, Stress higher, double logRatio)
    {
        if (logRatio <= 0)
        {
            return null;
        }

        var effect = fit.Model.Acceleration.ScalesHazard ? "the hazard" : "the rate of ageing";
        return $"Life rises with stress: by the values held, {effect} at {fit.Describe(higher)} "
            + Invariant($"is only {Math.Exp(-logRatio):G3} times that at {fit.Describe(lower)}. ")
            + "Check them: where stress shortens life, an activation energy is positive, the slope of a power or "
            + "exponential link is negative, and a factor is above 1.";
    }

    private static string? EstimatedRise(Fit fit, Stress lower, Stress higher)
    {
        if (!fit.HasEstimateOrLimit)
        {
            return null;
        }

        var point = fit.OrLimit.Point;
        var ratio = point.At(higher).Life(percent: 50) / point.At(lower).Life(percent: 50);
        if (!(ratio > 1))
        {
            return null;
        }

        var advice = RestsOnAnEmptyFirstStep(fit)
            ? "That can come from the lack of early failures: with none in the first step, a steep wear-out fits as "
                + "well as a rise in stress. The answer at use stress should not be relied on."
            : "Check the stress column. If it is right, the test does not accelerate this failure, "
                + "and the answer at use stress should not be relied on.";
        return $"Life rises with stress: the median at {fit.Describe(higher)} "
            + Invariant($"is {ratio:G3} times that at {fit.Describe(lower)}. ")
            + advice;
    }

    /// <summary>log(factor at the lower stress / factor at the higher); null if it depends on an estimate.</summary>
    private static double? HeldLogRatio(LifeModel model, Stress lower, Stress higher)
    {
        var atLower = Quantity.AccelerationFactor(lower).For(model);
        var atHigher = Quantity.AccelerationFactor(higher).For(model);
        var isHeld = model.Free.All(index => atLower.Coefficients![index] == atHigher.Coefficients![index]);
        return isHeld ? atLower.At(model.HeldValues) - atHigher.At(model.HeldValues) : null;
    }

    /// <summary>Whether the effect of stress is estimated from steps, of which the first had no failure.</summary>
    private static bool RestsOnAnEmptyFirstStep(Fit fit)
    {
        var model = fit.Model;
        if (model.Acceleration.Steps is not { } steps || !model.EstimatesAcceleration)
        {
            return false;
        }

        // A change time belongs to the step that it ends. An interval that spans it may hold an early failure.
        var change = steps.ChangeTimes[0];
        var failures = fit.Test.Observations.Where(row => row.IsFailure && row.Count > 0);
        return !failures.Any(row => row.Lower < change || row.Upper <= change);
    }

    /// <summary>With links, a pair for each. With factors, each level and the next.</summary>
    private static IEnumerable<(Stress Lower, Stress Higher)> StressesToCompare(Fit fit)
    {
        var acceleration = fit.Model.Acceleration;
        if (acceleration.Links.Count > 0)
        {
            return TestedRange.OfEachLink(fit).Select(range => EndsOf(range, acceleration.Use));
        }

        var levels = acceleration.Levels.Order().ToArray();
        return levels.Zip(levels.Skip(1));
    }

    /// <summary>The two ends of the tested range; or, if only one stress was tested, that and use.</summary>
    private static (Stress Lower, Stress Higher) EndsOf(TestedRange range, Stress use)
    {
        if (range.Lowest < range.Highest)
        {
            return (range.UseWithLowest, range.UseWithHighest);
        }

        return range.Use < range.Lowest ? (use, range.UseWithLowest) : (range.UseWithLowest, use);
    }
}
