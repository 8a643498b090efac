namespace Overstress;

/// <summary>
/// The highest point that the searches of a joint likelihood reached, and what the data say of each cause there. One
/// cause can have an estimate while another runs off.
/// </summary>
internal sealed class JointTop
{
    private readonly Ascent[] searches;
    private readonly CauseProfileLikelihood[] profiles;

    /// <summary>For each cause, the Cholesky factor of its information with the other causes unknown.</summary>
    private readonly double[][] factors;
    private readonly double[] largestVariances;

    /// <param name="likelihood">What was searched.</param>
    /// <param name="searches">Where the searches ended, highest first.</param>
    public JointTop(JointLikelihood likelihood, Ascent[] searches)
    {
        Likelihood = likelihood;
        this.searches = searches;
        var n = likelihood.Dimension;
        var information = new double[n * n];
        likelihood.Derivatives(Best.Point, gradient: new double[n], information);

        var causes = likelihood.Causes.Length;
        profiles = new CauseProfileLikelihood[causes];
        factors = new double[causes][];
        largestVariances = new double[causes];
        for (var c = 0; c < causes; c++)
        {
            profiles[c] = new CauseProfileLikelihood(likelihood, c, Best.Point);
            factors[c] = profiles[c].OwnInformation(information);
            largestVariances[c] = TetheredClimb.LargestVariance(factors[c], profiles[c].Dimension);
        }
    }

    public JointLikelihood Likelihood { get; }

    public Ascent Best => searches[0];

    public bool IsMaximum => Best.Outcome == AscentOutcome.Converged;

    /// <summary>A fit that gives no cause an estimate or a bound.</summary>
    public static Fit WithNoEstimate(JointLikelihood likelihood, CauseTrouble trouble, double supremum)
    {
        var causeFits = new Fit[likelihood.Causes.Length];
        var whole = NewFit(likelihood, trouble, supremum, searches: [], causeFits: causeFits);
        var start = likelihood.Starts().First();
        for (var c = 0; c < causeFits.Length; c++)
        {
            var profile = new CauseProfileLikelihood(likelihood, c, start);
            var origin = new JointOrigin(whole, likelihood.Model.Causes[c]);
            causeFits[c] = NewFit(profile, trouble, supremum, searches: [], origin);
        }

        return whole;
    }

    /// <summary>Whether the cause has an estimate. If the search ran off, the least certain cause has none.</summary>
    public bool Determines(int cause) =>
        IsMaximum || largestVariances[cause] < Math.Min(TetheredClimb.FlatVariance, largestVariances.Max());

    /// <param name="troubles">For each cause, why it has no estimate; null if it has one.</param>
    public Fit ToFit(CauseTrouble?[] troubles) => Assemble(troubles, Best.Value, OwnEnd);

    /// <summary>The fit whose supremum is that of another, in which one cause has a limit of its family.</summary>
    public Fit ToFitAtLimit(int cause, FamilyLimit limit, Fit limiting)
    {
        var fits = limiting.CauseFits;
        var troubles = Array.ConvertAll(fits, fit =>
            fit.Status == FitStatus.Estimated ? null : new CauseTrouble(fit.Status, fit.RisesAs, fit.Reason, fit.Limit)
        );
        troubles[cause] = CauseTrouble.AtLimit(profiles[cause].Model.Family, limit, fits[cause]);
        return Assemble(troubles, limiting.LogLikelihood, c => troubles[c] is null ? fits[c].Maximum : OwnEnd(c));
    }

    private static Fit NewFit(
        Likelihood likelihood,
        CauseTrouble? trouble,
        double supremum,
        Ascent[] searches,
        JointOrigin? origin = null,
        Fit[]? causeFits = null
    ) =>
        new(likelihood, trouble?.Status ?? FitStatus.Estimated, supremum, searches)
        {
            RisesAs = trouble?.RisesAs,
            Reason = trouble?.Reason,
            Limit = trouble?.Limit,
            Joint = origin,
            CauseFits = causeFits ?? [],
        };

    /// <summary>One cause's part of the best search.</summary>
    private Ascent OwnEnd(int cause)
    {
        var own = Likelihood.CoordinateRange(cause);
        var outcome = Determines(cause) ? AscentOutcome.Converged : AscentOutcome.RunsOff;
        return new Ascent(outcome, Best.Value, Best.Point[own], factors[cause], Best.LastStep[own]);
    }

    private Fit Assemble(CauseTrouble?[] troubles, double supremum, Func<int, Ascent> endOfCause)
    {
        var names = Likelihood.Model.Causes;
        var named = troubles.Select((trouble, c) => trouble?.Naming(names[c])).OfType<CauseTrouble>().ToList();
        var reasons = string.Join(" ", named.Select(trouble => trouble.Reason));
        var overall = named.Count == 0 ? null : named[0] with { Reason = reasons };

        var causeFits = new Fit[troubles.Length];
        var whole = NewFit(Likelihood, overall, supremum, searches, causeFits: causeFits);
        for (var c = 0; c < causeFits.Length; c++)
        {
            causeFits[c] = NewFit(
                profiles[c],
                troubles[c],
                supremum,
                [endOfCause(c)],
                new JointOrigin(whole, names[c])
            );
        }

        return whole;
    }
}
