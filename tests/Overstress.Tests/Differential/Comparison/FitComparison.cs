namespace Overstress.Tests.Differential;

/// <summary>Compares the library's estimate, supremum, status and limits for one case with the reference.</summary>
internal sealed class FitComparison(RandomCase randomCase, LibraryAnswer answer)
{
    /// <summary>Two log-likelihoods, or logs of a quantity, at one point may differ by this much.</summary>
    private const double SameValue = 1e-4;

    /// <summary>A point that is higher than the supremum by more than this refutes it.</summary>
    private const double Higher = 0.002;

    /// <summary>The reference only nears a limiting model, so it may stay this far below the supremum.</summary>
    private const double OutOfReach = 0.05;

    /// <summary>A far point that is lower by less than this is as likely.</summary>
    private const double NoLoss = 1e-5;

    /// <summary>A likelihood that has no bound takes a shape beyond e⁸, or below its reciprocal.</summary>
    private const double RunawayLogShape = 8;

    public ReferenceSearch Search { get; } = new(randomCase.Model, randomCase.Rows, randomCase.Truth);

    public List<Disagreement> Run()
    {
        Search.Explore(answer.Points, Effort.Usual);
        if (CompareSupremum()?.Evidence == Evidence.Doubt)
        {
            Search.Explore([], Effort.Thorough);
        }

        List<Disagreement?> found = [.. CompareEstimate(), CompareStatus()];

        // Limits that hang from a disputed supremum would only repeat the dispute.
        if (CompareSupremum() is null)
        {
            foreach (var quantity in answer.Quantities)
            {
                found.AddRange(new LimitComparison(Search, quantity, answer.Supremum).Run());
            }
        }

        // This comes last, since any of the searches may have come upon a higher point.
        found.Add(CompareSupremum());
        return [.. found.OfType<Disagreement>()];
    }

    private IEnumerable<Disagreement> CompareEstimate()
    {
        if (answer.Status != FitStatus.Estimated)
        {
            yield break;
        }

        var point = answer.Points[0];
        var value = Search.Likelihood.Verified(point);
        var evidence = double.IsFinite(value) ? Evidence.Proof : Evidence.Doubt;
        if (!AreSame(value, answer.Supremum))
        {
            yield return new(evidence, "log-likelihood", $"library {answer.Supremum:F5}, reference {value:F5}", point);
        }

        foreach (var (target, estimate, _, _) in answer.Quantities)
        {
            var ours = Math.Clamp(target.At(point), target.Lowest, target.Highest);
            var theirs = Math.Clamp(target.Unconstrained(estimate), target.Lowest, target.Highest);
            if (!AreSame(ours, theirs))
            {
                var natural = target.Natural(ours);
                yield return new(
                    evidence,
                    "estimate",
                    $"{target.Quantity} {estimate:G7}, reference {natural:G7}",
                    point
                );
            }
        }
    }

    private Disagreement? CompareSupremum()
    {
        var best = Search.Best;
        FormattableString values = $"{answer.Status} {answer.Supremum:F4}, reference {best.LogLikelihood:F4}";
        if (best.LogLikelihood > answer.Supremum + Higher)
        {
            return new Disagreement(Evidence.Proof, "supremum-short", values, best.Point);
        }

        var isConfirmed = double.IsPositiveInfinity(answer.Supremum)
            ? HasRunawayShape(best.Point)
            : best.LogLikelihood > answer.Supremum - OutOfReach;
        var claimsNothing = double.IsNaN(answer.Supremum) && answer.Status != FitStatus.Estimated;
        return isConfirmed || claimsNothing
            ? null
            : new Disagreement(Evidence.Doubt, "supremum-unreached", values, best.Point);
    }

    private Disagreement? CompareStatus() =>
        answer.Status switch
        {
            FitStatus.Estimated => FindRidge(),
            FitStatus.NotConverged => new Disagreement(
                Evidence.Proof,
                "not-converged",
                $"library {answer.Supremum:F4}, reference {Search.Best.LogLikelihood:F4}",
                Search.Best.Point
            ),
            _ => FindStrictMaximum(),
        };

    private Disagreement? FindRidge()
    {
        // An estimate too steep to verify is judged by the reference's own best point.
        var estimate = new Exhibit(answer.Points[0], Search.Likelihood.Verified(answer.Points[0]));
        var summit = double.IsFinite(estimate.LogLikelihood) ? estimate : Search.Best;
        var far = Search.FarFrom(summit.Point, Effort.Usual).MaxBy(exhibit => exhibit.LogLikelihood)!;
        var loss = summit.LogLikelihood - far.LogLikelihood;
        if (loss < -Higher)
        {
            Search.ClimbFrom(far);
        }

        return Math.Abs(loss) < Higher && loss < NoLoss
            ? new Disagreement(Evidence.Proof, "estimated-on-ridge", $"a far point loses {loss:G3}", far.Point)
            : null;
    }

    private Disagreement? FindStrictMaximum()
    {
        var best = Search.Best;
        if (best.LogLikelihood < answer.Supremum - SameValue || HasRunawayShape(best.Point))
        {
            return null;
        }

        if (!FallsAllAround(best, Effort.Usual) || !FallsAllAround(best, Effort.Thorough))
        {
            return null;
        }

        FormattableString values = $"{answer.Status} {answer.Supremum:F4}, strict maximum {best.LogLikelihood:F4}";
        return new Disagreement(Evidence.Doubt, "maximum-denied", values, best.Point);
    }

    private bool FallsAllAround(Exhibit summit, Effort effort) =>
        Search.FarFrom(summit.Point, effort).All(far => far.LogLikelihood < summit.LogLikelihood - Higher);

    private bool HasRunawayShape(double[] point) =>
        randomCase.Model.Free.Any(i => randomCase.Model.Parameters[i].IsShape && Math.Abs(point[i]) > RunawayLogShape);

    private static bool AreSame(double a, double b) => Math.Abs(a - b) < SameValue;
}
