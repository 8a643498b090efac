using Microsoft.Data.Analysis;

namespace Overstress;

public sealed partial class StudyResult
{
    /// <summary>Enough to give an error to about 7% of itself.</summary>
    private const int JackknifeBlocks = 100;

    /// <summary>Each row minus its baseline, in the order of the rows. The baselines themselves are left out.</summary>
    /// <exception cref="InvalidInputException">The study has no such baseline, or no common random numbers.</exception>
    public IReadOnlyList<PairedComparison> Minus(Baseline baseline) => Compare(baseline, isRatio: false);

    /// <summary>Each row over its baseline, in the order of the rows. The baselines themselves are left out.</summary>
    /// <exception cref="InvalidInputException">The study has no such baseline, or no common random numbers.</exception>
    public IReadOnlyList<PairedComparison> Over(Baseline baseline) => Compare(baseline, isRatio: true);

    /// <summary>
    /// A tidy table of the differences from each of <see cref="Study.Baselines"/>, and the ratios to it: the labels,
    /// <c>method</c>, <c>quantity</c>, <c>baseline</c>, <c>contrast</c>, <c>used</c>, then each measure with its error.
    /// </summary>
    public DataFrame ComparisonsToFrame() => ComparisonFrame.Of(this);

    /// <summary>
    /// Any summary of the rows, such as the mean coverage over all cells, with a Monte Carlo error that allows for the
    /// random numbers they share. The summary is worked out again with each of 100 blocks of replications left out.
    /// If none changes it, the error is NaN.
    /// </summary>
    /// <param name="summary">
    /// Must read its rows from the result that it is given, and be smooth in them: a mean or a ratio, not a count of
    /// wins. For medians the error is rough. It is called from several threads.
    /// </param>
    /// <exception cref="InvalidInputException">The study has no common random numbers.</exception>
    public Simulated Jackknife(Func<StudyResult, double> summary)
    {
        if (!Study.CommonRandomNumbers)
        {
            throw new InvalidInputException(
                "The jackknife needs each replication's answers, which only a study with common random numbers keeps. "
                    + "Run it as new Study(...) { CommonRandomNumbers = true }."
            );
        }

        var value = summary(this);
        var replications = Rows[0].KeptAnswers!.Length;
        var blocks = Math.Min(JackknifeBlocks, replications);
        var withoutBlock = new double[blocks];
        Cores.For(blocks, LeaveOut);

        // A summary that no block moves, such as a coverage of 20 in 20, is not thereby certain.
        if (Array.TrueForAll(withoutBlock, each => each == value))
        {
            return new Simulated(value, Error: double.NaN);
        }

        // The jackknife's variance is (g − 1) / g · Σ(x − mean)², which is (g − 1)² times that of the mean of the x.
        return new Simulated(value, (blocks - 1) * Simulated.MeanOf(withoutBlock).Error);

        int StartOf(int block) => (int)((long)block * replications / blocks);

        void LeaveOut(int block)
        {
            var rows = Rows.Select(row => row.Without(StartOf(block), StartOf(block + 1)));
            withoutBlock[block] = summary(new StudyResult(Study, [.. rows]));
        }
    }

    private List<PairedComparison> Compare(Baseline baseline, bool isRatio)
    {
        var baselineCells = baseline.CellsIn(Study);
        List<PairedComparison> comparisons = [];
        foreach (var row in Rows.Where(row => baselineCells.ContainsKey(row.Cell)))
        {
            var key = new RowKey(baselineCells[row.Cell], baseline.Method ?? row.Method.Name, row.Quantity.Name);
            if (rowsByKey[key] != row)
            {
                comparisons.Add(new PairedComparison(row, rowsByKey[key], isRatio));
            }
        }

        return comparisons;
    }
}
