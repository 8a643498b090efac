namespace Overstress;

/// <summary>The limits that a search keeps. Each is null where there is none.</summary>
internal sealed record Limits(double? LeastFailures, double? Duration, Budget? Budget)
{
    /// <summary>A limit that is met exactly must not be broken by rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>An excess is capped, since a duration can be infinite.</summary>
    private const double LargestExcess = 1e100;

    public static Limits None { get; } = new(LeastFailures: null, Duration: null, Budget: null);

    public bool NeedDurations => Duration is not null || Budget is { PerTime: > 0 };

    public static Limits Of(PlanningProblem problem) =>
        new(problem.LeastFailures > 0 ? problem.LeastFailures : null, problem.Duration, problem.Budget);

    /// <summary>The shares by which one group falls short of the failures and runs over the time.</summary>
    public double ExcessOfGroup(double failures, double duration)
    {
        var tooFew = LeastFailures is { } least ? Excess(1 - failures / least) : 0;
        var tooLong = Duration is { } longest ? Excess(duration / longest - 1) : 0;
        return tooFew + tooLong;
    }

    public double ExcessOfCost(double cost) => Budget is null ? 0 : Excess(cost / Budget.Total - 1);

    private static double Excess(double share) => share <= Rounding ? 0 : Math.Min(share, LargestExcess);
}
