namespace Overstress;

/// <summary>
/// The differences, or the ratios, of the measures of two rows of a study with common random numbers. Each is taken
/// over the replications that both rows could use, and its Monte Carlo error allows for the noise that they share. A
/// ratio whose denominator is within two errors of 0 has NaN for its error.
/// </summary>
public sealed class PairedComparison
{
    internal PairedComparison(Performance first, Performance second, bool isRatio)
    {
        CheckPaired(first, second);
        First = first;
        Second = second;
        IsRatio = isRatio;
        Used = UsablePairs.Count();
    }

    /// <summary>The row that is compared.</summary>
    public Performance First { get; }

    /// <summary>The row that it is compared with.</summary>
    public Performance Second { get; }

    /// <summary>True if each measure is the first over the second; false if it is the first minus the second.</summary>
    public bool IsRatio { get; }

    /// <summary>The replications in which both rows gave an answer.</summary>
    public int Used { get; }

    /// <summary>Of the mean estimates.</summary>
    public Simulated Mean => Of(Measure.Mean);

    /// <summary>Of the median estimates.</summary>
    public Simulated Median => Of(Measure.Median);

    /// <summary>Of the biases, with their signs.</summary>
    public Simulated Bias => Of(Measure.Bias);

    /// <summary>
    /// Of the sizes of the biases, |bias|. Where the sign of either is in doubt, the error allows for both signs.
    /// </summary>
    public Simulated AbsoluteBias => Scores(Measure.Bias).AbsoluteMeans();

    /// <summary>Of the means of |estimate − truth| / |truth|.</summary>
    public Simulated RelativeAbsoluteBias => Of(Measure.RelativeAbsoluteBias);

    /// <summary>Of the medians of |estimate − truth|.</summary>
    public Simulated MedianAbsoluteError => Of(Measure.MedianAbsoluteError);

    /// <summary>Of the mean squared errors.</summary>
    public Simulated MeanSquaredError => Of(Measure.MeanSquaredError);

    /// <summary>Of the means of log²(estimate / truth).</summary>
    public Simulated MeanSquaredErrorOfLog => Of(Measure.MeanSquaredErrorOfLog);

    /// <summary>Of the mean lower limits.</summary>
    public Simulated MeanLower => Of(Measure.MeanLower);

    /// <summary>Of the mean upper limits.</summary>
    public Simulated MeanUpper => Of(Measure.MeanUpper);

    /// <summary>Of the mean lengths of the intervals.</summary>
    public Simulated MeanLength => Of(Measure.MeanLength);

    /// <summary>Of the median lower limits.</summary>
    public Simulated MedianLower => Of(Measure.MedianLower);

    /// <summary>Of the median upper limits.</summary>
    public Simulated MedianUpper => Of(Measure.MedianUpper);

    /// <summary>Of the median lengths of the intervals.</summary>
    public Simulated MedianLength => Of(Measure.MedianLength);

    /// <summary>Of the shares of the intervals that hold the truth.</summary>
    public Simulated Coverage => Of(Measure.Coverage);

    /// <summary>
    /// The two answers in each replication that both rows could use. The pairs are independent of one another, so
    /// <see cref="Simulated.Mean"/> gives the error of any function of a pair.
    /// </summary>
    public IEnumerable<(StudyAnswer First, StudyAnswer Second)> Pairs =>
        UsablePairs.Select(pair =>
            (new StudyAnswer(pair.First, First.Truth), new StudyAnswer(pair.Second, Second.Truth))
        );

    // A longer study begins with the samples of a shorter one, so the answers pair off from the start.
    private IEnumerable<(Answer First, Answer Second)> UsablePairs =>
        First.KeptAnswers!.Zip(Second.KeptAnswers!).Where(pair => pair.First.IsUsable && pair.Second.IsUsable);

    /// <summary>Compares the means of a score of your own, such as the absolute error.</summary>
    public Simulated MeanOf(Func<StudyAnswer, double> score) => Scores(score).Means();

    /// <summary>Compares the medians of a score of your own.</summary>
    public Simulated MedianOf(Func<StudyAnswer, double> score) => Scores(score).Medians();

    /// <summary>Compares how often something happened, such as an interval wholly above the truth.</summary>
    public Simulated ShareOf(Func<StudyAnswer, bool> happened) => Scores(answer => happened(answer) ? 1 : 0).Shares();

    /// <inheritdoc/>
    public override string ToString() => $"{Describe(First)} {(IsRatio ? "over" : "minus")} {Describe(Second)}";

    internal Simulated Of(Measure measure) =>
        measure.AverageFor(First.Method) switch
        {
            Average.Median => Scores(measure).Medians(),
            Average.Share => Scores(measure).Shares(),
            _ => Scores(measure).Means(),
        };

    private static string Describe(Performance row) =>
        row.Cell.Labels.Count == 0 ? $"{row.Quantity} by {row.Method}" : $"{row.Quantity} by {row.Method} ({row.Cell})";

    private static void CheckPaired(Performance first, Performance second)
    {
        if (first.KeptAnswers is null || second.KeptAnswers is null)
        {
            throw new InvalidInputException(
                $"The rows {Describe(first)} and {Describe(second)} cannot be paired, because only a study with common "
                    + "random numbers keeps each replication's answers. "
                    + "Run it as new Study(...) { CommonRandomNumbers = true }."
            );
        }

        if (first.Seed != second.Seed)
        {
            throw new InvalidInputException(
                Invariant($"The rows {Describe(first)} and {Describe(second)} cannot be paired, because their studies ")
                    + Invariant($"have the seeds {first.Seed} and {second.Seed}. Give both the same seed.")
            );
        }
    }

    private PairedValues Scores(Func<StudyAnswer, double> score) =>
        Scores((answer, truth) => score(new StudyAnswer(answer, truth)));

    private PairedValues Scores(Measure measure) => Scores(measure.Score);

    private PairedValues Scores(Func<Answer, double, double> score)
    {
        var ofFirst = new double[Used];
        var ofSecond = new double[Used];
        foreach (var (index, pair) in UsablePairs.Index())
        {
            ofFirst[index] = score(pair.First, First.Truth);
            ofSecond[index] = score(pair.Second, Second.Truth);
        }

        return new PairedValues(ofFirst, ofSecond, IsRatio);
    }
}
