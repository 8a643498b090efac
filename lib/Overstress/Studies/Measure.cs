namespace Overstress;

/// <summary>How the scores of many replications become one figure.</summary>
internal enum Average
{
    Mean,
    Median,

    /// <summary>The mean of scores that are 0 or 1.</summary>
    Share,
}

/// <summary>A measure of performance: a score for each answer, and how the scores are averaged.</summary>
/// <param name="Name">Its column in the results.</param>
/// <param name="Average">How the scores are averaged.</param>
/// <param name="Score">Of an answer and the truth; NaN where the measure does not apply.</param>
internal sealed record Measure(string Name, Average Average, Func<Answer, double, double> Score)
{
    public static readonly Measure Mean = new("mean", Average.Mean, (answer, _) => answer.Estimate);
    public static readonly Measure Median = Mean.AsMedian("median");
    public static readonly Measure Bias = new("bias", Average.Mean, (answer, truth) => answer.Estimate - truth);

    public static readonly Measure RelativeAbsoluteBias = new("relativeAbsoluteBias", Average.Mean, (answer, truth) =>
        Math.Abs((answer.Estimate - truth) / truth)
    );

    public static readonly Measure MedianAbsoluteError = new("medianAbsoluteError", Average.Median, (answer, truth) =>
        Math.Abs(answer.Estimate - truth)
    );

    public static readonly Measure MeanSquaredError = new("mse", Average.Mean, (answer, truth) =>
        Math.Pow(answer.Estimate - truth, 2)
    );

    public static readonly Measure MeanSquaredErrorOfLog = new("mseOfLog", Average.Mean, (answer, truth) =>
        Math.Pow(Math.Log(answer.Estimate / truth), 2)
    );

    public static readonly Measure MeanLower = new("meanLower", Average.Mean, (answer, _) => answer.Lower);
    public static readonly Measure MeanUpper = new("meanUpper", Average.Mean, (answer, _) => answer.Upper);
    public static readonly Measure MeanLength = new("meanLength", Average.Mean, (answer, _) => answer.Length);
    public static readonly Measure MedianLower = MeanLower.AsMedian("medianLower");
    public static readonly Measure MedianUpper = MeanUpper.AsMedian("medianUpper");
    public static readonly Measure MedianLength = MeanLength.AsMedian("medianLength");
    public static readonly Measure Coverage = new("coverage", Average.Share, CoverageIndicator);

    /// <summary>Every measure, in the order of the columns of the results.</summary>
    public static readonly Measure[] All =
    [
        Mean,
        Median,
        Bias,
        RelativeAbsoluteBias,
        MedianAbsoluteError,
        MeanSquaredError,
        MeanSquaredErrorOfLog,
        MeanLower,
        MeanUpper,
        MeanLength,
        MedianLower,
        MedianUpper,
        MedianLength,
        Coverage,
    ];

    /// <summary>The name of the column of its Monte Carlo error.</summary>
    public string ErrorName => Name + "Error";

    /// <summary>The mean of a method that records whether something happened is a share.</summary>
    public Average AverageFor(StudyMethod method) =>
        method.IsShare && ReferenceEquals(this, Mean) ? Average.Share : Average;

    public double[] Scores(Answer[] answers, double truth) => Array.ConvertAll(answers, answer => Score(answer, truth));

    /// <summary>1 if the interval holds the truth, 0 if it misses, and NaN if there is no interval.</summary>
    private static double CoverageIndicator(Answer answer, double truth)
    {
        if (!answer.HasInterval)
        {
            return double.NaN;
        }

        return answer.Lower <= truth && truth <= answer.Upper ? 1 : 0;
    }

    private Measure AsMedian(string name) => new(name, Average.Median, Score);
}
