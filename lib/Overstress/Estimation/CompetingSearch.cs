namespace Overstress;

/// <summary>
/// Fits competing causes whose likelihood is a sum with no parameter shared, so that each is maximised alone.
/// </summary>
internal static class CompetingSearch
{
    public static Fit Run(CompetingLikelihood likelihood, double[]? parent)
    {
        var fits = new Fit[likelihood.Causes.Length];
        var logLikelihood = 0.0;
        for (var c = 0; c < fits.Length; c++)
        {
            fits[c] = MaximumSearch.Run(likelihood.Causes[c], parent?[likelihood.CoordinateRange(c)]);
            logLikelihood += fits[c].LogLikelihood;
        }

        var allWereSearched = Array.TrueForAll(fits, fit => fit.Searches.Length > 0);
        Ascent[] searches = allWereSearched ? [Join(likelihood, fits, logLikelihood)] : [];
        var troubled = Array.FindIndex(fits, fit => fit.Status != FitStatus.Estimated);
        if (troubled < 0)
        {
            return new Fit(likelihood, FitStatus.Estimated, logLikelihood, searches) { CauseFits = fits };
        }

        var names = likelihood.Model.Causes;
        var direction = fits[troubled].RisesAs;
        return new Fit(likelihood, fits[troubled].Status, logLikelihood, searches)
        {
            CauseFits = fits,
            RisesAs = direction is null ? null : $"{direction} for cause {names[troubled]}",
            Reason = string.Join(" ", Reasons(fits, names)),
        };
    }

    /// <summary>The causes' best searches as one, with the worst of their outcomes.</summary>
    private static Ascent Join(CompetingLikelihood likelihood, Fit[] fits, double logLikelihood)
    {
        var point = new double[likelihood.Dimension];
        var lastStep = new double[likelihood.Dimension];
        var factor = new double[likelihood.Dimension * likelihood.Dimension];
        var outcome = AscentOutcome.Converged;
        for (var c = 0; c < fits.Length; c++)
        {
            var best = fits[c].Searches[0];
            best.Point.CopyTo(point.AsSpan(likelihood.CoordinateRange(c)));
            best.LastStep.CopyTo(lastStep.AsSpan(likelihood.CoordinateRange(c)));
            likelihood.PlaceBlock(c, best.Factor, factor);
            if (best.Outcome > outcome)
            {
                outcome = best.Outcome;
            }
        }

        return new Ascent(outcome, logLikelihood, point, factor, lastStep);
    }

    private static IEnumerable<string> Reasons(Fit[] fits, IReadOnlyList<string> names)
    {
        for (var c = 0; c < fits.Length; c++)
        {
            if (fits[c].Reason is not null)
            {
                yield return $"Cause {names[c]}: {fits[c].Reason}";
            }
        }
    }
}
