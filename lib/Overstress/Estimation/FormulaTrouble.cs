namespace Overstress;

/// <summary>
/// Tells a search that was stopped or misled by a reader's formula from one that the model or the data defeated.
/// </summary>
internal static class FormulaTrouble
{
    /// <summary>Beyond this log shape a search has run off, and any formula may be out of its depth.</summary>
    private const double OrdinaryLogShape = 5;

    /// <summary>
    /// The fit to report if the formula is to blame for a search that found no maximum; otherwise null.
    /// </summary>
    public static Fit? InsteadOfMaximum(CauseLikelihood likelihood, Ascent best)
    {
        var family = likelihood.Model.Family;
        if (!family.IsReadersOwn || FaultAt(likelihood, best.Point) is not { } fault)
        {
            return null;
        }

        var logShape = Math.Max(Math.Abs(fault.Shapes.LogFirst), Math.Abs(fault.Shapes.LogSecond));
        var hasRunOff =
            best.Outcome == AscentOutcome.RunsOff && (family.Warning is null || logShape > OrdinaryLogShape);
        if (hasRunOff)
        {
            return null;
        }

        return new Fit(likelihood, FitStatus.NotConverged, double.NaN, [])
        {
            Reason =
                $"The search stopped where the formula of '{family}' breaks down on these data: "
                + $"{fault.Describe(family.ShapeNames)}. {FormulaFault.Remedy}",
        };
    }

    /// <summary>A caveat for a maximum that rests on a tail without digits; otherwise null.</summary>
    public static string? AtMaximum(CauseLikelihood likelihood, Ascent maximum)
    {
        var family = likelihood.Model.Family;
        if (family.Warning is null || FaultAt(likelihood, maximum.Point) is not { } fault)
        {
            return null;
        }

        return $"Do not rely on this estimate. The data reach where the formula of '{family}' breaks down: "
            + $"{fault.Describe(family.ShapeNames)}. {FormulaFault.Remedy}";
    }

    private static FormulaFault? FaultAt(CauseLikelihood likelihood, double[] point)
    {
        var watched = new WatchedKernel(likelihood.Model.Family);
        new CauseLikelihood(likelihood.Map, likelihood.Test, watched).Value(point);
        return watched.Fault;
    }
}
