namespace Overstress;

/// <summary>
/// Tells a search that was stopped or misled by a reader's formula from one that the model or the data defeated.
/// </summary>
internal static class FormulaTrouble
{
    /// <summary>Beyond this log shape a search has run off, and any formula may be out of its depth.</summary>
    private const double OrdinaryLogShape = 5;

    private const string OverflowRemedy =
        "The usual cause is a power that overflows as a shape runs off. Stay in logarithms: write Real.Log1pExp(y) "
        + "for Log(1 + Exp(y)), and add logarithms where you would multiply.";

    /// <summary>
    /// The fit to report if the formula is to blame for a search that found no maximum; otherwise null.
    /// </summary>
    public static Fit? InsteadOfMaximum(CauseLikelihood likelihood, Ascent best)
    {
        var family = likelihood.Model.Family;
        if (family.Review is not { } review || FaultAt(likelihood, best.Point) is not { } fault)
        {
            return null;
        }

        var logShape = Math.Max(Math.Abs(fault.Shapes.LogFirst), Math.Abs(fault.Shapes.LogSecond));
        var hasRunOff = best.Outcome == AscentOutcome.RunsOff && (!review.MayBreakDown || logShape > OrdinaryLogShape);
        if (hasRunOff)
        {
            return null;
        }

        return new Fit(likelihood, FitStatus.NotConverged, double.NaN, [])
        {
            Reason =
                $"The search stopped where the formula of '{family}' breaks down on these data: "
                + $"{fault.Describe(family.ShapeNames)}. {review.Remedy}",
        };
    }

    /// <summary>A caveat for a maximum that rests on lost digits or on false derivatives; otherwise null.</summary>
    public static string? AtMaximum(CauseLikelihood likelihood, Ascent maximum)
    {
        var family = likelihood.Model.Family;
        if (family.Review is not { } review)
        {
            return null;
        }

        if (review.MayBreakDown && FaultAt(likelihood, maximum.Point) is { } fault)
        {
            return $"Do not rely on this estimate. The data reach where the formula of '{family}' breaks down: "
                + $"{fault.Describe(family.ShapeNames)}. {review.Remedy}";
        }

        if (CurvatureCheck.Confirms(likelihood, maximum.Point))
        {
            return null;
        }

        return "Do not rely on this estimate or its standard errors: there may be no maximum. Beside the estimate, the "
            + $"likelihood is level, or does not fall as the derivatives of the formula of '{family}' say. "
            + (review.HasEnd ? review.Remedy : OverflowRemedy);
    }

    private static FormulaFault? FaultAt(CauseLikelihood likelihood, double[] point)
    {
        var watched = new WatchedKernel(likelihood.Model.Family);
        new CauseLikelihood(likelihood.Map, likelihood.Test, watched).Value(point);
        return watched.Fault;
    }
}
