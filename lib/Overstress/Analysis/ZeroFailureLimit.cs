namespace Overstress;

/// <summary>
/// The exact limit of a test in which nothing failed. Its likelihood is the chance of that outcome, and rises with the
/// scale. So the scales at which the chance is below the tail probability are rejected, with exactly that risk.
/// </summary>
internal static class ZeroFailureLimit
{
    /// <summary>The log scale is the first parameter of a model.</summary>
    private const int ScaleIndex = 0;

    /// <summary>The limit is sought within this distance of the log times, which spans the range of a double.</summary>
    private const double ReachOfLogScale = 2000;

    /// <summary>Enough to narrow that reach to the last digit.</summary>
    private const int Bisections = 64;

    /// <summary>A rise in the log scale that shows which way a quantity moves with it.</summary>
    private const double RiseOfLogScale = 10;

    /// <summary>Why a fit has no exact limit, with the remedy; null if it has one.</summary>
    public static string? Objection(Fit fit)
    {
        const string Scope = "The exact limit is for a test with no failures, in which only the scale is unknown";
        var model = fit.Model;
        if (fit.Test.Failures > 0)
        {
            return $"{Scope}, but here some units failed. Use the profile interval.";
        }

        if (model.HasCompetingCauses)
        {
            return $"{Scope}, but here each cause has a scale. Fit one model to all of them.";
        }

        if (!model.Free.Contains(ScaleIndex))
        {
            return $"{Scope}, but here the scale is held. Leave it free.";
        }

        if (model.Dimension > 1)
        {
            return $"{Scope}. {NoFailures.WhatToHold(model)}";
        }

        return null;
    }

    /// <summary>From the quantity at the least scale, to the end of its range that a growing scale leads to.</summary>
    public static Interval Of(Fit fit, Quantity quantity, double tail)
    {
        var function = quantity.For(fit.Model);
        var parameters = PointAtLimit(fit, tail).Unconstrained;
        var atLimit = function.At(parameters);
        parameters[ScaleIndex] += RiseOfLogScale;
        var further = function.At(parameters);

        var lower = further < atLimit ? double.NegativeInfinity : atLimit;
        var upper = further > atLimit ? double.PositiveInfinity : atLimit;
        return new Interval(lower, upper).Constrained(quantity.Range);
    }

    /// <summary>The model at the scale that solves exp(log-likelihood) = tail.</summary>
    public static ModelPoint PointAtLimit(Fit fit, double tail) => PointAt(fit.Model, fit.Test, Math.Log(tail));

    /// <summary>The model at the scale that gives a test of survivors this log-likelihood.</summary>
    public static ModelPoint PointAt(LifeModel model, LifeTest survivors, double logLikelihood)
    {
        var likelihood = Likelihood.Of(model, survivors);
        double[] parameters = [.. model.HeldValues];
        var rejected = survivors.MeanLogTime - ReachOfLogScale;
        var accepted = survivors.MeanLogTime + ReachOfLogScale;

        // Bisection needs only a comparison, so it is not upset where the hazard overflows.
        for (var round = 0; round < Bisections; round++)
        {
            var middle = (rejected + accepted) / 2;
            parameters[ScaleIndex] = middle;
            if (likelihood.Value(likelihood.CoordinatesOf(parameters)) >= logLikelihood)
            {
                accepted = middle;
            }
            else
            {
                rejected = middle;
            }
        }

        parameters[ScaleIndex] = accepted;
        return new ModelPoint(model, parameters);
    }
}
