using MathNet.Numerics.Distributions;

namespace Overstress;

/// <summary>
/// Draws from which the prior of an answer can be found again when the beliefs have moved. An answer is linear in most
/// quantities, as log life is in log scale, and there a draw simply moves with its belief. In the others, such as a
/// shape, the draws are spread widely and are reweighted.
/// </summary>
internal sealed class AnswerBeforeData
{
    // The draws of a reweighted quantity come from its belief, from all of its track, and from about its posterior.
    private const double BeliefShare = 0.6;
    private const double TrackShare = 0.25;
    private const double PosteriorShare = 0.15;

    private const int PointsTestedForLinearity = 4;
    private const double SlopeTolerance = 1e-6;

    private readonly IReadOnlyList<MovableBelief> beliefs;
    private readonly Parameterisation quantities;
    private readonly ParameterFunction answer;
    private readonly double[] start;

    public AnswerBeforeData(
        Posterior posterior,
        IReadOnlyList<MovableBelief> beliefs,
        Quantity answer,
        int count,
        long seed
    )
    {
        this.beliefs = beliefs;
        this.answer = answer.For(posterior.Model);
        quantities = posterior.Prior.For(posterior.Model);
        start = posterior.Draws.ParametersOf(0);

        var points = posterior.Points(PointsTestedForLinearity);
        Slopes = [.. beliefs.Select((_, j) => SlopeIfLinear(j, points))];

        var random = new SeededRandom(seed, RandomStreams.AnswerBeforeData);
        double[][] probabilities = [.. beliefs.Select(_ => ShuffledGrid(count, random))];
        var draws = Enumerable.Range(0, count).Select(i => Draw(Array.ConvertAll(probabilities, column => column[i])));
        Draws = [.. draws.Where(draw => double.IsFinite(draw.Answer + draw.LogWeight))];
    }

    /// <summary>The slope of the answer in each belief's quantity; null where it is not linear.</summary>
    public double?[] Slopes { get; }

    /// <summary>
    /// Where there is a slope, a draw's value is a standard normal score, and its answer lacks the term slope × value.
    /// </summary>
    public WeightedDraw[] Draws { get; }

    /// <summary>The value of a belief's quantity, as first stated, that has this normal score.</summary>
    public double ValueAtScore(int belief, double score) => beliefs[belief].Quantile(Normal.CDF(0, 1, score));

    /// <summary>Each draw's whole answer, and its weight, under the beliefs as first stated.</summary>
    public IEnumerable<(double Answer, double Weight)> UnderOriginal()
    {
        foreach (var draw in Draws)
        {
            var whole = draw.Answer;
            var logWeight = draw.LogWeight;
            for (var j = 0; j < beliefs.Count; j++)
            {
                if (Slopes[j] is double slope)
                {
                    whole += slope * ValueAtScore(j, draw.Values[j]);
                }
                else
                {
                    logWeight += Math.Log(beliefs[j].Density(draw.Values[j]));
                }
            }

            yield return (whole, Math.Exp(logWeight));
        }
    }

    /// <summary>Evenly spaced probabilities in random order, which give a smoother curve than random ones.</summary>
    private static double[] ShuffledGrid(int count, Random random)
    {
        double[] grid = [.. Enumerable.Range(0, count).Select(i => (i + 0.5) / count)];
        random.Shuffle(grid);
        return grid;
    }

    private static double SpreadValue(MovableBelief belief, double probability)
    {
        if (probability < BeliefShare)
        {
            return belief.Quantile(probability / BeliefShare);
        }

        var rest = probability - BeliefShare;
        if (rest < TrackShare)
        {
            return double.Lerp(belief.Track.Lower, belief.Track.Upper, rest / TrackShare);
        }

        return AboutPosterior(belief).InverseCumulativeDistribution((rest - TrackShare) / PosteriorShare);
    }

    private static double SpreadDensity(MovableBelief belief, double value)
    {
        var onTrack = belief.Track.Contains(value) ? 1 / belief.Track.Length : 0;
        return BeliefShare * belief.Density(value)
            + TrackShare * onTrack
            + PosteriorShare * AboutPosterior(belief).Density(value);
    }

    private static Normal AboutPosterior(MovableBelief belief) =>
        new(MovableBelief.Middle(belief.PosteriorRange), 2 * MovableBelief.SdOf(belief.PosteriorRange));

    private WeightedDraw Draw(double[] probabilities)
    {
        var stored = new double[beliefs.Count];
        var values = new double[beliefs.Count];
        var linearPart = 0.0;
        var logWeight = 0.0;
        for (var j = 0; j < values.Length; j++)
        {
            if (Slopes[j] is double slope)
            {
                stored[j] = Normal.InvCDF(0, 1, probabilities[j]);
                values[j] = MovableBelief.Middle(beliefs[j].PosteriorRange);
                linearPart += slope * values[j];
            }
            else
            {
                values[j] = SpreadValue(beliefs[j], probabilities[j]);
                stored[j] = values[j];
                logWeight -= Math.Log(SpreadDensity(beliefs[j], values[j]));
            }
        }

        return new WeightedDraw(stored, AnswerAt(values) - linearPart, logWeight);
    }

    private double? SlopeIfLinear(int belief, IReadOnlyList<ModelPoint> points)
    {
        var step = beliefs[belief].PosteriorRange.Length / 2;
        List<double> rises = [];
        foreach (var point in points)
        {
            var values = Array.ConvertAll(quantities.Functions, quantity => quantity.At(point.Unconstrained));
            values[belief] += step;
            rises.Add(AnswerAt(values) - answer.At(point.Unconstrained));
        }

        if (!rises.TrueForAll(rise => Math.Abs(rise - rises[0]) < SlopeTolerance))
        {
            return null;
        }

        return Math.Abs(rises[0]) < SlopeTolerance ? 0 : rises[0] / step;
    }

    /// <summary>NaN where no model has these values together.</summary>
    private double AnswerAt(double[] values)
    {
        var parameters = quantities.Solve(values, start);
        return parameters is null ? double.NaN : answer.At(parameters);
    }
}
