using System.Collections.Concurrent;

namespace Overstress;

/// <summary>
/// How one method did on one quantity in one cell of a study, over the samples it could use. Each measure carries its
/// Monte Carlo error (Morris, White and Crowther 2019), and is NaN where it does not apply.
/// </summary>
public sealed class Performance
{
    /// <summary>Those worked out so far. Any thread may ask for one, but few do at once.</summary>
    private readonly ConcurrentDictionary<string, Simulated> measures = new(concurrencyLevel: 1, Measure.All.Length);

    internal Performance(Study study, StudyCell cell, StudyMethod method, Quantity quantity, Answer[] answers)
    {
        Cell = cell;
        Method = method;
        Quantity = quantity;
        Truth = method.EstimatesQuantity ? cell.Truth[quantity] : double.NaN;
        Seed = study.Seed;
        KeptAnswers = study.CommonRandomNumbers ? answers : null;

        Used = answers.Count(answer => answer.IsUsable);
        Unusable = CountUnusable(answers);

        // A row that keeps its answers works out a measure only when asked. Any other has no later chance.
        if (KeptAnswers is null)
        {
            var used = Usable(answers);
            foreach (var measure in Measure.All)
            {
                measures[measure.Name] = Compute(measure, used);
            }
        }
    }

    /// <summary>A row over some of another's replications. A jackknife makes many, and reads little of each.</summary>
    private Performance(Performance whole, Answer[] answers)
    {
        Cell = whole.Cell;
        Method = whole.Method;
        Quantity = whole.Quantity;
        Truth = whole.Truth;
        Seed = whole.Seed;
        KeptAnswers = answers;
        Used = answers.Count(answer => answer.IsUsable);
        Unusable = CountUnusable(answers);
    }

    /// <summary>The cell.</summary>
    public StudyCell Cell { get; }

    /// <summary>The method.</summary>
    public StudyMethod Method { get; }

    /// <summary>What was estimated.</summary>
    public Quantity Quantity { get; }

    /// <summary>Its true value.</summary>
    public double Truth { get; }

    /// <summary>The samples that gave an answer.</summary>
    public int Used { get; }

    /// <summary>The samples that did not, by cause.</summary>
    public UnusableSamples Unusable { get; }

    /// <summary>The share of the samples that gave no answer.</summary>
    public Simulated UnusableShare => Simulated.Share(Unusable.Total, Used + Unusable.Total);

    /// <summary>
    /// The mean estimate. Where a few extreme fits drive it, its error is not to be trusted: prefer the median.
    /// </summary>
    public Simulated Mean => Of(Measure.Mean);

    /// <summary>The median estimate.</summary>
    public Simulated Median => Of(Measure.Median);

    /// <summary>The mean of estimate − truth.</summary>
    public Simulated Bias => Of(Measure.Bias);

    /// <summary>The mean of |estimate − truth| / |truth|.</summary>
    public Simulated RelativeAbsoluteBias => Of(Measure.RelativeAbsoluteBias);

    /// <summary>The median of |estimate − truth|.</summary>
    public Simulated MedianAbsoluteError => Of(Measure.MedianAbsoluteError);

    /// <summary>The mean of (estimate − truth)².</summary>
    public Simulated MeanSquaredError => Of(Measure.MeanSquaredError);

    /// <summary>The mean of log²(estimate / truth).</summary>
    public Simulated MeanSquaredErrorOfLog => Of(Measure.MeanSquaredErrorOfLog);

    /// <summary>The mean lower limit.</summary>
    public Simulated MeanLower => Of(Measure.MeanLower);

    /// <summary>The mean upper limit.</summary>
    public Simulated MeanUpper => Of(Measure.MeanUpper);

    /// <summary>The mean length of the interval.</summary>
    public Simulated MeanLength => Of(Measure.MeanLength);

    /// <summary>The median lower limit.</summary>
    public Simulated MedianLower => Of(Measure.MedianLower);

    /// <summary>The median upper limit.</summary>
    public Simulated MedianUpper => Of(Measure.MedianUpper);

    /// <summary>The median length of the interval.</summary>
    public Simulated MedianLength => Of(Measure.MedianLength);

    /// <summary>The share of the intervals that hold the truth.</summary>
    public Simulated Coverage => Of(Measure.Coverage);

    /// <summary>The seed of its study.</summary>
    internal long Seed { get; }

    /// <summary>The answer of every replication, in order; null unless the study has common random numbers.</summary>
    internal Answer[]? KeptAnswers { get; }

    /// <summary>This row's measures minus another's, paired by replication.</summary>
    /// <param name="other">A row of this study, or of another with common random numbers and the same seed.</param>
    /// <exception cref="InvalidInputException">The rows do not share their random numbers.</exception>
    public PairedComparison Minus(Performance other) => new(this, other, isRatio: false);

    /// <summary>This row's measures over another's, paired by replication.</summary>
    /// <param name="other">A row of this study, or of another with common random numbers and the same seed.</param>
    /// <exception cref="InvalidInputException">The rows do not share their random numbers.</exception>
    public PairedComparison Over(Performance other) => new(this, other, isRatio: true);

    internal Simulated Of(Measure measure) =>
        measures.GetOrAdd(measure.Name, _ => Compute(measure, Usable(KeptAnswers!)));

    /// <summary>The same row, had the replications from one index up to another not been run.</summary>
    internal Performance Without(int from, int to) =>
        new(this, [.. KeptAnswers.AsSpan(..from), .. KeptAnswers.AsSpan(to..)]);

    private static Answer[] Usable(Answer[] answers) =>
        Array.TrueForAll(answers, answer => answer.IsUsable)
            ? answers
            : Array.FindAll(answers, answer => answer.IsUsable);

    private static UnusableSamples CountUnusable(Answer[] answers) =>
        UnusableSamples.Count([.. answers.Where(answer => !answer.IsUsable).Select(answer => answer.Status)]);

    private Simulated Compute(Measure measure, Answer[] used)
    {
        var scores = measure.Scores(used, Truth);
        return measure.AverageFor(Method) switch
        {
            Average.Median => Simulated.Quantile(scores, probability: 0.5),
            Average.Share => Simulated.ShareOf(scores),
            _ => Simulated.MeanOf(scores),
        };
    }
}
