namespace Overstress;

/// <summary>Why a cause has no estimate under a joint likelihood.</summary>
/// <param name="Status">What its fit will report.</param>
/// <param name="RisesAs">The direction in which the likelihood keeps rising.</param>
/// <param name="Reason">The cause and the remedy, in the user's terms.</param>
/// <param name="Limit">The fit of the model that its family tends to.</param>
internal sealed record CauseTrouble(FitStatus Status, string? RisesAs, string? Reason, Fit? Limit = null)
{
    /// <summary>
    /// A search on the taut tether reaches the ridge. One on the slack tether then goes further only if the ridge
    /// rises.
    /// </summary>
    private const double Taut = 1e-4;
    private const double Slack = 1e-7;
    private const double SamePlace = 0.1;

    /// <summary>A coordinate runs off if it moves by this share of the longest move.</summary>
    private const double ShareOfLongest = 0.25;

    private const string Remedy =
        "More inspections would mend it; so may a family with fewer shapes, or holding a parameter at a known value.";

    public static CauseTrouble NotConverged { get; } =
        new(
            FitStatus.NotConverged,
            RisesAs: null,
            "The search for a maximum of the causes' joint likelihood did not settle. "
                + "Try a family with fewer shapes, or hold a parameter at a known value."
        );

    /// <summary>The trouble of a cause that the joint likelihood does not determine.</summary>
    /// <param name="likelihood">Of all causes.</param>
    /// <param name="cause">Its position.</param>
    /// <param name="alone">Its fit to the approximation, which can name the levels at fault.</param>
    /// <param name="start">Where the joint search began.</param>
    public static CauseTrouble Of(JointLikelihood likelihood, int cause, Fit alone, double[] start)
    {
        if (alone.Status is FitStatus.NoMaximum or FitStatus.NotIdentifiable && alone.Limit is null)
        {
            return new CauseTrouble(alone.Status, alone.RisesAs, alone.Reason);
        }

        var own = likelihood.CoordinateRange(cause);
        var near = TetheredClimb.From(likelihood, start, Taut);
        var far = TetheredClimb.From(likelihood, near, Slack);
        var moves = far[own];
        Vectors.AddMultiple(moves, near.AsSpan(own), -1, moves);
        var longest = Vectors.MaxNorm(moves);
        if (!(longest > SamePlace))
        {
            const string Flat = "The likelihood is flat along a ridge, so the data do not determine every parameter.";
            return new CauseTrouble(FitStatus.NotIdentifiable, RisesAs: null, $"{Flat} {Remedy}");
        }

        // The scale follows whatever else runs off, so it is named only when it runs alone.
        var model = alone.Model;
        var running = Enumerable
            .Range(0, moves.Length)
            .Where(k => Math.Abs(moves[k]) > ShareOfLongest * longest)
            .ToList();
        var named = running.Where(k => model.Free[k] > 0).DefaultIfEmpty(running[0]);
        var words = named.Select(k => Obstacle.Direction(model.ParameterAt(model.Free[k]), moves[k] > 0));
        var direction = string.Join(" and ", words);
        return new CauseTrouble(
            FitStatus.NoMaximum,
            direction,
            $"The likelihood keeps rising as {direction}. {Remedy}"
        );
    }

    public static CauseTrouble AtLimit(Family family, FamilyLimit limit, Fit limiting) =>
        new(
            FitStatus.NoMaximum,
            limit.Direction,
            $"The likelihood keeps rising as {limit.Direction}, where the {family} family tends to the "
                + $"{limit.Family} model. Use that limit, whose log-likelihood is the supremum, or a family with "
                + "fewer shapes.",
            limiting.AsLimitOf(family)
        );

    /// <summary>The same as the fit of all causes reports it.</summary>
    public CauseTrouble Naming(string cause) =>
        new(Status, RisesAs is null ? null : $"{RisesAs} for cause {cause}", $"Cause {cause}: {Reason}");
}
