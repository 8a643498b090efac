namespace Overstress;

/// <summary>
/// The search for one end of a profile interval: the value at which the root of the likelihood ratio,
/// r = √(2 (ℓ_max − ℓ)), reaches the normal point z. That root is nearly a straight line, so this is Newton's method,
/// kept between the last value accepted and the first rejected.
/// </summary>
/// <param name="profile">The profile likelihood.</param>
/// <param name="side">−1 for the lower limit, +1 for the upper.</param>
/// <param name="z">The normal point of the level.</param>
internal sealed class ProfileLimit(ProfileLikelihood profile, int side, double z)
{
    private const int MaxRounds = 200;
    private const int MaxFailures = 40;

    /// <summary>Roots closer than this are equal.</summary>
    private const double RootTolerance = 1e-7;

    /// <summary>A bracket this narrow, relative to the last stride, holds a jump in the profile.</summary>
    private const double ClosedBracket = 1e-10;

    /// <summary>
    /// A root above the first is clearly below the top, and one under the second is still level with it.
    /// </summary>
    private const double BelowTop = 0.01;
    private const double AtTop = 1e-4;

    /// <summary>A ridge that has not fallen over this many natural units never does.</summary>
    private const double LongRidge = 15;

    private readonly Fit fit = profile.Fit;

    /// <summary>The furthest value accepted so far, with its root and its point.</summary>
    private double inside;
    private double insideRoot;
    private double[] insidePoint = [];

    /// <summary>The nearest value rejected so far; NaN until there is one.</summary>
    private double outside = double.NaN;
    private double stride;
    private int levelSteps;

    /// <summary>Where the walk began, if the supremum lies out on this side; otherwise NaN.</summary>
    private double ridgeOrigin = double.NaN;

    private double Unbounded => side * double.PositiveInfinity;

    private bool IsBracketed => !double.IsNaN(outside);

    /// <summary>The limit, unconstrained: infinite if the data set none, and NaN if it cannot be found.</summary>
    public double Find()
    {
        var accepted = fit.Searches.Where(IsAccepted).DefaultIfEmpty(fit.Searches[0]).ToArray();
        if (accepted.Any(RunsOffThisSide))
        {
            return Unbounded;
        }

        var furthest = accepted.MaxBy(search => side * profile.QuantityAt(search.Point))!;
        inside = profile.QuantityAt(furthest.Point);
        insideRoot = Root(furthest.Value);
        insidePoint = furthest.Point;

        var isMaximum = furthest == fit.Searches[0] && fit.Status == FitStatus.Estimated;
        var standardError = isMaximum ? fit.StandardError(profile.Function) : double.NaN;
        if (standardError == 0)
        {
            return inside;
        }

        var unit = NaturalUnit(insidePoint);
        stride = double.IsNaN(standardError) ? 0.5 * unit : Math.Min(z * standardError, 5 * unit);
        if (fit.Status == FitStatus.NoMaximum && LiesOnThisSide(furthest))
        {
            ridgeOrigin = inside;
        }

        return Walk();
    }

    private double Walk()
    {
        var target = inside + side * stride;
        var failures = 0;
        for (var round = 0; round < MaxRounds; round++)
        {
            var held = profile.Hold(target, insidePoint);
            if (held is null)
            {
                failures++;
                if (levelSteps > 0)
                {
                    return Unbounded;
                }

                if (failures > MaxFailures)
                {
                    return double.NaN;
                }

                target = (inside + target) / 2;
                continue;
            }

            // dr/dq = −slope / r, which gives Newton's step.
            var root = Root(held.Search.Value);
            var newtonTarget = target + (root - z) * root / held.Slope;
            if (Math.Abs(root - z) < RootTolerance)
            {
                return newtonTarget;
            }

            if (Math.Abs(outside - inside) < ClosedBracket * stride)
            {
                return target;
            }

            if (root >= z)
            {
                outside = target;
            }
            else if (AcceptShowsNoLimit(target, root, held.Search.Point))
            {
                return Unbounded;
            }

            target = KeepInBracket(newtonTarget);
        }

        return double.NaN;
    }

    /// <summary>
    /// Moves on to an accepted value, and says whether the way there shows that none will be rejected.
    /// </summary>
    private bool AcceptShowsNoLimit(double target, double root, double[] point)
    {
        var unit = NaturalUnit(insidePoint);
        var descent = Math.Abs(root - insideRoot);
        var isOpenBelowTop = !IsBracketed && root > BelowTop;
        stride = Math.Abs(target - inside);

        // Level ground below the top is the approach to a limit that the data do not reject.
        levelSteps = isOpenBelowTop && descent < RootTolerance ? levelSteps + 1 : 0;

        // So is a long stride that hardly descends. Further out the likelihood would be rounding error.
        var isPlateau = isOpenBelowTop && stride >= 2 * unit && descent < 1e-3 * Math.Min(root, z - root);

        // The ridge that never falls must not be followed until doubles overflow, which would look like a limit.
        var isRidge = root < AtTop && Math.Abs(target - ridgeOrigin) >= LongRidge * unit;

        inside = target;
        insideRoot = root;
        insidePoint = point;
        return levelSteps == 2 || isPlateau || isRidge || side * inside > EndOfRange();
    }

    /// <summary>
    /// Bisects where Newton's step would leave the bracket. With no bracket yet, the stride at most doubles.
    /// </summary>
    private double KeepInBracket(double target)
    {
        var bound = IsBracketed ? outside : inside + 2 * side * stride;
        if (side * (target - inside) > 0 && side * (bound - target) > 0)
        {
            return target;
        }

        return IsBracketed ? (inside + outside) / 2 : bound;
    }

    /// <summary>Beyond this the quantity is at the end of its range, as far as doubles can tell.</summary>
    private double EndOfRange() =>
        profile.Range switch
        {
            // exp(±740) is at the end of the doubles.
            QuantityRange.Positive => 740,

            // A probability is exp(−exp(−q)), which rounds to 1 at q = 38 and to 0 at q = −7.
            QuantityRange.Probability => side > 0 ? 38 : 7,
            _ => 1e6 * NaturalUnit(insidePoint),
        };

    private bool IsAccepted(Ascent search) => search.Outcome != AscentOutcome.Failed && Root(search.Value) < z;

    private bool RunsOffThisSide(Ascent search)
    {
        if (fit.Likelihood.Drift(profile.Function, profile.Range, search) != side)
        {
            return false;
        }

        // On level ground a search's last step can be rounding error, so it must agree with the way the search came.
        return !fit.Model.Acceleration.ScalesHazard || LiesOnThisSide(search);
    }

    private bool LiesOnThisSide(Ascent search)
    {
        var atStart = profile.QuantityAt(fit.Likelihood.Starts().First());
        return side * (profile.QuantityAt(search.Point) - atStart) > 0;
    }

    private double Root(double logLikelihood) => Math.Sqrt(2 * Math.Max(fit.LogLikelihood - logLikelihood, 0));

    private double NaturalUnit(double[] point) => fit.Likelihood.NaturalUnit(profile.Function, profile.Range, point);
}
