namespace Overstress.Tests.Differential;

/// <summary>
/// Checks the library's 95% profile limits of one quantity against the points that the reference finds.
/// </summary>
internal sealed class LimitComparison(ReferenceSearch search, QuantityAnswer answer, double supremum)
{
    /// <summary>Half the 95% point of chi-square with one degree of freedom.</summary>
    private const double Drop = 1.920729410347062;

    /// <summary>A point proves a limit wrong only if it is accepted by this margin of log-likelihood.</summary>
    private const double ClearlyAccepted = 0.01;

    /// <summary>A point confirms a limit if it is rejected by less than this.</summary>
    private const double NearlyAccepted = 0.03;

    /// <summary>How far past a limit to look, on the log scale, since a profile can end in a cliff.</summary>
    private const double Nudge = 1e-3;

    private const double LongestStride = 10;

    /// <summary>A change in the log of a quantity that is well above the slack of a search.</summary>
    private const double ClearMove = 0.1;

    /// <summary>How many of the library's points are verified on each side of a value.</summary>
    private const int WitnessesVerified = 300;

    /// <summary>How many of those that are nearly accepted serve as starts.</summary>
    private const int WitnessStarts = 3;

    /// <summary>The logs of the steepest exponents at which the reference can still verify a point.</summary>
    private static readonly double[] SteepLogExponents = [7, 9, 11, 13];

    private readonly Target target = answer.Target;
    private readonly double threshold = supremum - Drop;

    public IEnumerable<Disagreement?> Run()
    {
        if (answer.Limits is not { } limits)
        {
            return [];
        }

        if (double.IsNaN(limits.Lower) || double.IsNaN(limits.Upper))
        {
            return [new Disagreement(Evidence.Proof, "limit-missing", $"{target.Quantity} {limits}")];
        }

        return [Check(limits.Lower, outward: -1), Check(limits.Upper, outward: 1)];
    }

    private Disagreement? Check(double natural, int outward)
    {
        var limit = target.Unconstrained(natural);
        if (outward * limit == double.NegativeInfinity)
        {
            // The whole interval has rounded to one end of the range, as a reliability far beyond every life does.
            return null;
        }

        var tried = Math.Clamp(limit, target.Lowest, target.Highest);
        var isOpen = outward * (limit - tried) > 0;
        var name = FormattableString.Invariant($"{target.Quantity} {(outward < 0 ? "lower" : "upper")} {natural:G6}");

        List<Exhibit> exhibits = [.. search.Known];
        if (!isOpen)
        {
            exhibits.AddRange(search.Holding(target, tried + outward * Nudge, Effort.Usual));
        }

        // A limit beyond the other end of the range can be refuted, but not confirmed.
        var needsSupport = isOpen || limit == tried;
        var inside = tried - outward * Nudge;
        if (needsSupport && !exhibits.Any(Supports))
        {
            foreach (var attempt in EverHarderAt(inside, outward))
            {
                exhibits.Add(attempt);
                if (Supports(attempt))
                {
                    break;
                }
            }
        }

        var highest = exhibits.MaxBy(exhibit => exhibit.LogLikelihood)!;
        if (highest.LogLikelihood > search.Best.LogLikelihood)
        {
            search.ClimbFrom(highest);
        }

        var beyond = exhibits.Where(Refutes).MaxBy(exhibit => exhibit.LogLikelihood);
        if (beyond is not null)
        {
            return Report(Evidence.Proof, "limit-too-narrow", name, Furthest(beyond, outward));
        }

        if (!needsSupport || exhibits.Any(Supports) || (isOpen && RunsOffAlongRidge(exhibits, outward)))
        {
            return null;
        }

        var nearest = exhibits.Where(Reaches).MaxBy(exhibit => exhibit.LogLikelihood) ?? exhibits[^1];
        return Report(Evidence.Doubt, isOpen ? "limit-not-open" : "limit-too-wide", name, nearest);

        bool Reaches(Exhibit exhibit) => outward * (target.At(exhibit.Point) - inside) > -Nudge;

        bool Supports(Exhibit exhibit) => exhibit.LogLikelihood > threshold - NearlyAccepted && Reaches(exhibit);

        bool Refutes(Exhibit exhibit) =>
            !isOpen
            && exhibit.LogLikelihood > threshold + ClearlyAccepted
            && outward * (target.At(exhibit.Point) - limit) > Nudge / 2;
    }

    /// <summary>Leads an accepted point outward in growing strides, to show how much too narrow a limit is.</summary>
    private Exhibit Furthest(Exhibit accepted, int outward)
    {
        for (var stride = Nudge; stride < LongestStride; stride *= 2)
        {
            var value = target.At(accepted.Point) + outward * stride;
            var next = search.Holding(target, value, [accepted.Point], Effort.Usual).Single();
            if (!IsAccepted(next))
            {
                break;
            }

            accepted = next;
        }

        return accepted;
    }

    /// <summary>Searches for support at a value, ever harder, for as long as the caller asks for more.</summary>
    private IEnumerable<Exhibit> EverHarderAt(double value, int outward)
    {
        foreach (var exhibit in search.Holding(target, value, Effort.Usual))
        {
            yield return exhibit;
        }

        foreach (var exhibit in FromWitnesses(value, outward))
        {
            yield return exhibit;
        }

        search.ExploreSteep(Effort.Thorough);
        foreach (var exhibit in search.Known.ToList().Concat(search.Holding(target, value, Effort.Thorough)))
        {
            yield return exhibit;
        }
    }

    /// <summary>
    /// The library's points nearest to a value, with the reference's likelihood, and then climbs from them.
    /// </summary>
    private IEnumerable<Exhibit> FromWitnesses(double value, int outward)
    {
        var usable = answer.Witnesses(outward).Where(point => Array.TrueForAll(point, double.IsFinite));
        var sides = usable.OrderBy(Distance).GroupBy(point => target.At(point) > value);
        var exhibits = sides.SelectMany(side => side.Take(WitnessesVerified)).Select(search.Verify).ToList();

        var nearlyAccepted = exhibits.Where(exhibit => exhibit.LogLikelihood > threshold - NearlyAccepted);
        var starts = nearlyAccepted.Select(exhibit => exhibit.Point).OrderBy(Distance).Take(WitnessStarts);
        return exhibits.Concat(search.Holding(target, value, starts, Effort.Thorough));

        double Distance(double[] point) => Math.Abs(target.At(point) - value);
    }

    /// <summary>
    /// Under steps, a far value can need a steeper shape than doubles allow. The side counts as open if the steepest
    /// shapes within reach are accepted, and the quantity moves outward along them without slowing.
    /// </summary>
    private bool RunsOffAlongRidge(List<Exhibit> exhibits, int outward)
    {
        var model = search.Model;
        var outermost = exhibits.Where(IsAccepted).MaxBy(exhibit => outward * target.At(exhibit.Point));
        if (outermost is null || !model.Design.HasSteps)
        {
            return false;
        }

        foreach (var (index, sign) in model.SteepDirections)
        {
            var logShapes = SteepLogExponents.Select(log => sign / model.Parameters[index].Leverage * log);
            var steepening = search.AlongShape(outermost.Point, index, logShapes, Effort.Thorough);
            var flattening = search.AlongShape(outermost.Point, index, logShapes.Reverse(), Effort.Thorough);
            flattening.Reverse();
            if (KeepsMoving(steepening, outward) || KeepsMoving(flattening, outward))
            {
                return true;
            }
        }

        return false;
    }

    private bool KeepsMoving(List<Exhibit> path, int outward)
    {
        var values = path.ConvertAll(exhibit => outward * target.At(exhibit.Point));
        var firstMove = values[1] - values[0];
        var lastMove = values[^1] - values[^2];
        return path.TrueForAll(IsAccepted) && firstMove > ClearMove && lastMove > firstMove / 2;
    }

    private bool IsAccepted(Exhibit exhibit) => exhibit.LogLikelihood > threshold;

    private Disagreement Report(Evidence evidence, string kind, string limit, Exhibit exhibit)
    {
        var value = target.Natural(target.At(exhibit.Point));
        var deviance = 2 * (supremum - exhibit.LogLikelihood);
        return new Disagreement(
            evidence,
            kind,
            $"{limit}, reference {value:G6} at deviance {deviance:F3}",
            exhibit.Point
        );
    }
}
