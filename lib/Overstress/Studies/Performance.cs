namespace Overstress;

/// <summary>
/// How one method did on one quantity in one cell of a study, over the samples it could use. Each measure carries its Monte
/// Carlo error (Morris, White and Crowther 2019), and is NaN where it does not apply.
/// </summary>
public sealed class Performance
{
    internal Performance(StudyCell cell, StudyMethod method, Quantity quantity, Answer[] answers)
    {
        (Cell, Method, Quantity, Truth) = (
            cell,
            method,
            quantity,
            method.EstimatesQuantity ? cell.Truth[quantity] : double.NaN
        );
        var used = Array.FindAll(answers, answer => answer.IsUsable);
        (Used, Unusable) = (
            used.Length,
            UnusableSamples.Count([.. answers.Where(answer => !answer.IsUsable).Select(answer => answer.Status)])
        );

        Simulated MeanOf(Func<Answer, double> measure) =>
            Simulated.MeanOf(Array.ConvertAll(used, answer => measure(answer)));
        Simulated MedianOf(Func<Answer, double> measure) => Simulated.Quantile(used.Select(measure), 0.5);

        (Mean, Median) = (MeanOf(answer => answer.Estimate), MedianOf(answer => answer.Estimate));
        Bias = MeanOf(answer => answer.Estimate - Truth);
        RelativeAbsoluteBias = MeanOf(answer => Math.Abs((answer.Estimate - Truth) / Truth));
        MedianAbsoluteError = MedianOf(answer => Math.Abs(answer.Estimate - Truth));
        MeanSquaredError = MeanOf(answer => Math.Pow(answer.Estimate - Truth, 2));
        MeanSquaredErrorOfLog = MeanOf(answer => Math.Pow(Math.Log(answer.Estimate / Truth), 2));
        (MeanLower, MeanUpper, MeanLength) = (
            MeanOf(answer => answer.Lower),
            MeanOf(answer => answer.Upper),
            MeanOf(answer => answer.Upper - answer.Lower)
        );
        (MedianLower, MedianUpper, MedianLength) = (
            MedianOf(answer => answer.Lower),
            MedianOf(answer => answer.Upper),
            MedianOf(answer => answer.Upper - answer.Lower)
        );
        Coverage = MeanOf(answer =>
            double.IsNaN(answer.Lower) ? double.NaN
            : answer.Lower <= Truth && Truth <= answer.Upper ? 1
            : 0
        );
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

    /// <summary>The mean estimate. Where a few extreme fits drive it, its error is not to be trusted: prefer the median.</summary>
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

    internal static (string Name, Func<Performance, Simulated> Of)[] Measures { get; } =
    [
        ("mean", row => row.Mean),
        ("median", row => row.Median),
        ("bias", row => row.Bias),
        ("relativeAbsoluteBias", row => row.RelativeAbsoluteBias),
        ("medianAbsoluteError", row => row.MedianAbsoluteError),
        ("mse", row => row.MeanSquaredError),
        ("mseOfLog", row => row.MeanSquaredErrorOfLog),
        ("meanLower", row => row.MeanLower),
        ("meanUpper", row => row.MeanUpper),
        ("meanLength", row => row.MeanLength),
        ("medianLower", row => row.MedianLower),
        ("medianUpper", row => row.MedianUpper),
        ("medianLength", row => row.MedianLength),
        ("coverage", row => row.Coverage),
    ];
}
