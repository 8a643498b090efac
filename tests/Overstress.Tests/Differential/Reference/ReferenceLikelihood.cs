namespace Overstress.Tests.Differential;

/// <summary>The log-likelihood of docs/models.md, row by row.</summary>
internal sealed class ReferenceLikelihood(ReferenceModel model, Row[] rows)
{
    /// <summary>Some hundreds of rounding errors, as a share of a parameter.</summary>
    private const double Jitter = 1e-13;

    /// <summary>A tenth of the smallest gain that counts as a fault.</summary>
    private const double AllowedNoise = 2e-4;

    private static readonly Node[] RoughRule = TanhSinh(spacing: 0.4, reach: 2.4);
    private static readonly Node[] FineRule = TanhSinh(spacing: 0.04, reach: 4);
    private static readonly Node[] FinerRule = TanhSinh(spacing: 0.025, reach: 4.5);

    /// <summary>The value that steers a search. Only its integrals, of competing causes, are rough.</summary>
    public double Rough(double[] point) => Sum(point, RoughRule);

    /// <summary>
    /// The value that may be quoted as evidence; −∞ where it moves with the last digits of a parameter or with the rule
    /// of integration, so that a search which has climbed on rounding errors proves nothing.
    /// </summary>
    public double Verified(double[] point)
    {
        var value = Sum(point, FineRule);
        for (var i = 0; i < point.Length; i++)
        {
            double[] moved = [.. point];
            moved[i] += Jitter * (Math.Abs(point[i]) + 1 / model.Parameters[i].Leverage);
            var isSteady = Math.Abs(Sum(moved, i == 0 ? FinerRule : FineRule) - value) < AllowedNoise;
            if (!isSteady)
            {
                return double.NegativeInfinity;
            }
        }

        return value;
    }

    private double Sum(double[] point, Node[] rule)
    {
        var lives = model.Lives(point);
        var sum = 0.0;
        foreach (var row in rows)
        {
            var isInterval = row.IsFailure && row.Lower < row.Upper;
            sum += row.Count * (isInterval ? IntervalTerm(lives, row, rule) : PointTerm(lives, row));
        }

        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    /// <summary>log S(t), and for a failure also the log hazard of its cause.</summary>
    private static double PointTerm(CauseLife[] lives, Row row)
    {
        var term = 0.0;
        for (var cause = 0; cause < lives.Length; cause++)
        {
            var hazard = lives[cause].CumulativeHazard(row.Lower, row.Level);
            term -= Math.Exp(hazard.Log);
            if (row.IsFailure && cause == row.Cause)
            {
                term += hazard.Log + hazard.LogSlope;
            }
        }

        return term;
    }

    /// <summary>
    /// log ∫ h S dt over the interval. That is the chance that the row's cause alone would strike within it, times the
    /// mean, over the time at which it would, of the other cause's survival.
    /// </summary>
    private static double IntervalTerm(CauseLife[] lives, Row row, Node[] rule)
    {
        var life = lives[row.Cause];
        var logAtStart = life.CumulativeHazard(row.Lower, row.Level).Log;
        var logAtEnd = life.CumulativeHazard(row.Upper, row.Level).Log;
        var logChance = Logs.OneMinusExpMinus(Logs.Difference(logAtEnd, logAtStart));
        var alone = logChance - Math.Exp(logAtStart);
        if (lives.Length == 1 || !double.IsFinite(alone))
        {
            return alone;
        }

        var other = lives[1 - row.Cause];
        var otherAtStart = Math.Exp(other.CumulativeHazard(row.Lower, row.Level).Log);
        var otherAtEnd = Math.Exp(other.CumulativeHazard(row.Upper, row.Level).Log);
        var meanSurvival = 0.0;
        foreach (var node in rule)
        {
            // The hazard gained since the start is −log(1 − u · chance), at the quantile u.
            var logGained = new Curve(Math.Log(-node.LogQuantile - logChance)).OtherTail().Log;
            var moment = life.MomentAt(Logs.Sum(logAtStart, logGained), row.Level);
            var otherThen = Math.Exp(other.LogCumulativeHazard(moment, row.Level));

            // Rounding can put the moment outside the interval.
            var otherWithin = Math.Max(otherAtStart, Math.Min(otherThen, otherAtEnd));
            meanSurvival += node.Weight * Math.Exp(otherAtStart - otherWithin);
        }

        return alone - otherAtStart + Math.Log(meanSurvival);
    }

    /// <summary>A rule on (0, 1) whose nodes crowd to the ends, where the integrand has no derivative.</summary>
    private static Node[] TanhSinh(double spacing, double reach)
    {
        List<Node> nodes = [];
        var count = (int)Math.Round(reach / spacing);
        for (var i = -count; i <= count; i++)
        {
            var logit = Math.PI * Math.Sinh(i * spacing);
            var logQuantile = -Logs.OnePlusExp(-logit);
            var weight = Math.Cosh(i * spacing) * Math.Exp(logQuantile - Logs.OnePlusExp(logit));
            nodes.Add(new Node(logQuantile, weight));
        }

        var total = nodes.Sum(node => node.Weight);
        return [.. nodes.Select(node => node with { Weight = node.Weight / total })];
    }

    private readonly record struct Node(double LogQuantile, double Weight);
}
