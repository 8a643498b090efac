namespace Overstress;

/// <summary>
/// Refits one cause of a model to a run of resamples, one to a lane. It finds the maxima that are easy to find, which
/// is nearly all, and leaves the rest to <see cref="Fit.Refit"/>.
/// </summary>
/// <param name="likelihood">The cause's likelihood for the original test.</param>
/// <param name="cause">Its name; null if the model has only one.</param>
/// <param name="firstCoordinate">Where its coordinates begin among those of the model.</param>
/// <param name="resamples">The tests, with the failures of every cause.</param>
/// <param name="block">Gets the maxima.</param>
internal sealed class CauseRefits(
    CauseLikelihood likelihood,
    string? cause,
    int firstCoordinate,
    IResamples resamples,
    RefitBlock block
) : ILaneObjective
{
    private readonly LaneLikelihood inLanes = new(likelihood);
    private readonly bool[] isFound = new bool[resamples.Count];

    /// <summary>Whether the test is small, and each cause needs only one search from its estimate.</summary>
    public static bool Suit(Fit fit)
    {
        var isSeparable = fit.Joint is null && fit.Likelihood is not JointLikelihood;
        return isSeparable && Array.TrueForAll(CausesOf(fit), IsEasy);

        static bool IsEasy(CauseLikelihood part) =>
            part.Dimension > 0 && LaneLikelihood.Suits(part) && !MaximumSearch.MayHaveSeveralMaxima(part.Model);
    }

    /// <summary>Refits every cause, and says for each resample whether all of them were found.</summary>
    public static bool[] Run(Fit fit, IResamples resamples, RefitBlock block)
    {
        var areAllFound = new bool[resamples.Count];
        Array.Fill(areAllFound, true);
        var first = 0;
        foreach (var (c, part) in CausesOf(fit).Index())
        {
            var cause = fit.Likelihood is CompetingLikelihood ? fit.Model.CauseModels[c].Name : null;
            var refits = new CauseRefits(part, cause, first, resamples, block);
            var start = fit.Maximum.Point[first..(first + part.Dimension)];
            new LaneNewton(refits, start, MaximumSearch.RefitTolerance).Maximise(resamples.Count);
            for (var i = 0; i < resamples.Count; i++)
            {
                areAllFound[i] &= refits.isFound[i];
            }

            first += part.Dimension;
        }

        return areAllFound;
    }

    public bool TryLoad(int lane, int function) => resamples.TryLoad(function, cause, inLanes, lane);

    public Lanes Derivatives(ReadOnlySpan<Lanes> x, Span<Lanes> gradient, Span<Lanes> information) =>
        inLanes.Derivatives(x, gradient, information);

    public void Found(int function, ReadOnlySpan<double> point, ReadOnlySpan<double> factor)
    {
        block.Store(function, firstCoordinate, point, factor);
        isFound[function] = true;
    }

    private static CauseLikelihood[] CausesOf(Fit fit) =>
        fit.Likelihood is CompetingLikelihood competing ? competing.Causes : [(CauseLikelihood)fit.Likelihood];
}
