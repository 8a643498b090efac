namespace Overstress;

/// <summary>What a prior with stated beliefs changes in an analysis of the data alone.</summary>
internal sealed class StatedBeliefs(Posterior posterior, Questions questions)
{
    /// <summary>The warnings of this posterior. A conflict comes first, since it undoes the answer.</summary>
    public IEnumerable<string> Warnings =>
        posterior.Conflict is null ? posterior.Warnings : posterior.Warnings.Prepend(posterior.Conflict.Warning);

    /// <summary>A life or a reliability, which may be asked for with a lower limit alone.</summary>
    public Finding OfUnits(Finding dataAlone) => WithPosterior(dataAlone, questions.OneSided);

    /// <summary>A factor or an energy, whose interval always has two sides.</summary>
    public Finding OfAcceleration(Finding dataAlone) => WithPosterior(dataAlone, isOneSided: false);

    private Finding WithPosterior(Finding dataAlone, bool isOneSided)
    {
        var margin = posterior[dataAlone.Quantity];
        var limits = margin.EqualTailedInterval(isOneSided ? 2 * questions.Level - 1 : questions.Level);
        var top = dataAlone.Quantity.Range.Constrain(double.PositiveInfinity);
        var upper = isOneSided ? new Simulated(top, double.NaN) : limits.Upper;
        return dataAlone with
        {
            PosteriorMedian = margin.Median,
            Intervals = WithBayes(dataAlone.Intervals, new Interval(limits.Lower.Value, upper.Value)),
            MonteCarloErrors = WithBayes(dataAlone.MonteCarloErrors, (limits.Lower.Error, upper.Error)),
        };
    }

    private static SortedDictionary<IntervalMethod, T> WithBayes<T>(
        IReadOnlyDictionary<IntervalMethod, T> byMethod,
        T bayes
    ) => new(byMethod.ToDictionary()) { [IntervalMethod.Bayes] = bayes };
}
