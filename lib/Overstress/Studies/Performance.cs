namespace Overstress;

/// <summary>
/// How one method did on one quantity in one cell of a study, over the samples it could use. Each measure carries its
/// Monte Carlo error (Morris, White and Crowther 2019), and is NaN where it does not apply.
/// </summary>
public sealed class Performance
{
    internal Performance(StudyCell cell, StudyMethod method, Quantity quantity, Answer[] answers)
    {
        Cell = cell;
        Method = method;
        Quantity = quantity;
        Truth = method.EstimatesQuantity ? cell.Truth[quantity] : double.NaN;

        var used = Array.FindAll(answers, answer => answer.IsUsable);
        var unused = answers.Where(answer => !answer.IsUsable);
        Used = used.Length;
        Unusable = UnusableSamples.Count([.. unused.Select(answer => answer.Status)]);

        Mean = MeanOf(answer => answer.Estimate);
        Median = MedianOf(answer => answer.Estimate);
        Bias = MeanOf(answer => answer.Estimate - Truth);
        RelativeAbsoluteBias = MeanOf(answer => Math.Abs((answer.Estimate - Truth) / Truth));
        MedianAbsoluteError = MedianOf(answer => Math.Abs(answer.Estimate - Truth));
        MeanSquaredError = MeanOf(answer => Math.Pow(answer.Estimate - Truth, 2));
        MeanSquaredErrorOfLog = MeanOf(answer => Math.Pow(Math.Log(answer.Estimate / Truth), 2));

        MeanLower = MeanOf(answer => answer.Lower);
        MeanUpper = MeanOf(answer => answer.Upper);
        MeanLength = MeanOf(answer => answer.Length);
        MedianLower = MedianOf(answer => answer.Lower);
        MedianUpper = MedianOf(answer => answer.Upper);
        MedianLength = MedianOf(answer => answer.Length);
        Coverage = MeanOf(CoverageIndicator);

        Simulated MeanOf(Converter<Answer, double> measure) => Simulated.MeanOf(Array.ConvertAll(used, measure));
        Simulated MedianOf(Func<Answer, double> measure) => Simulated.Quantile(used.Select(measure), probability: 0.5);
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
    public Simulated Mean { get; }

    /// <summary>The median estimate.</summary>
    public Simulated Median { get; }

    /// <summary>The mean of estimate − truth.</summary>
    public Simulated Bias { get; }

    /// <summary>The mean of |estimate − truth| / |truth|.</summary>
    public Simulated RelativeAbsoluteBias { get; }

    /// <summary>The median of |estimate − truth|.</summary>
    public Simulated MedianAbsoluteError { get; }

    /// <summary>The mean of (estimate − truth)².</summary>
    public Simulated MeanSquaredError { get; }

    /// <summary>The mean of log²(estimate / truth).</summary>
    public Simulated MeanSquaredErrorOfLog { get; }

    /// <summary>The mean lower limit.</summary>
    public Simulated MeanLower { get; }

    /// <summary>The mean upper limit.</summary>
    public Simulated MeanUpper { get; }

    /// <summary>The mean length of the interval.</summary>
    public Simulated MeanLength { get; }

    /// <summary>The median lower limit.</summary>
    public Simulated MedianLower { get; }

    /// <summary>The median upper limit.</summary>
    public Simulated MedianUpper { get; }

    /// <summary>The median length of the interval.</summary>
    public Simulated MedianLength { get; }

    /// <summary>The share of the intervals that hold the truth.</summary>
    public Simulated Coverage { get; }

    /// <summary>Every measure, in the order of the columns of the results.</summary>
    internal static Measure[] Measures { get; } =
    [
        new("mean", row => row.Mean),
        new("median", row => row.Median),
        new("bias", row => row.Bias),
        new("relativeAbsoluteBias", row => row.RelativeAbsoluteBias),
        new("medianAbsoluteError", row => row.MedianAbsoluteError),
        new("mse", row => row.MeanSquaredError),
        new("mseOfLog", row => row.MeanSquaredErrorOfLog),
        new("meanLower", row => row.MeanLower),
        new("meanUpper", row => row.MeanUpper),
        new("meanLength", row => row.MeanLength),
        new("medianLower", row => row.MedianLower),
        new("medianUpper", row => row.MedianUpper),
        new("medianLength", row => row.MedianLength),
        new("coverage", row => row.Coverage),
    ];

    /// <summary>1 if the interval holds the truth, 0 if it misses, and NaN if there is no interval.</summary>
    private double CoverageIndicator(Answer answer)
    {
        if (!answer.HasInterval)
        {
            return double.NaN;
        }

        return answer.Lower <= Truth && Truth <= answer.Upper ? 1 : 0;
    }

    /// <summary>A measure's name as a column, and how to read it from a row.</summary>
    internal sealed record Measure(string Name, Func<Performance, Simulated> Of)
    {
        /// <summary>The name of the column of its Monte Carlo error.</summary>
        public string ErrorName => Name + "Error";
    }
}
