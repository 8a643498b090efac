namespace Overstress;

public sealed partial class Study
{
    /// <summary>
    /// Whether a replication uses the same random numbers in every cell. Its rows can then be compared far more
    /// precisely, by <see cref="Performance.Minus"/> and <see cref="Performance.Over"/>, but are no longer independent:
    /// pool them with <see cref="StudyResult.Jackknife"/>. The result keeps every answer, in 32 bytes each.
    /// </summary>
    /// <exception cref="InvalidInputException">The study has more than 100 million answers.</exception>
    public bool CommonRandomNumbers
    {
        get;
        init
        {
            var answers = (long)Cells.Count * Replications * AnswersEach;
            if (value && answers > MostAnswersHeld)
            {
                throw new InvalidInputException(
                    "A study with common random numbers keeps an answer for each setting, replication, method and "
                        + $"quantity. This one has {answers}, and the most is 100 million. "
                        + "Split its settings among studies with the same seed, which share their random numbers."
                );
            }

            field = value;
        }
    }

    /// <summary>
    /// What <see cref="StudyResult.ComparisonsToFrame"/> compares the rows with. They are checked before any work, and
    /// need <see cref="CommonRandomNumbers"/>.
    /// </summary>
    /// <exception cref="InvalidInputException">A cell has no baseline, or a label has the name of a column.</exception>
    public IReadOnlyList<Baseline> Baselines
    {
        get;
        init
        {
            field = [.. value];
            CheckNamesDiffer(field.Select(baseline => baseline.ToString()));
            foreach (var baseline in field)
            {
                // Throws if the study has no such baseline.
                baseline.CellsIn(this);
            }

            if (field.Count > 0)
            {
                CheckLabels(ComparisonFrame.IsColumn, table: "comparisons");
            }
        }
    } = [];

    // An initialiser may set the two properties in either order, so this waits for the run.
    private void CheckBaselinesCanBePaired()
    {
        if (Baselines.Count > 0 && !CommonRandomNumbers)
        {
            throw new InvalidInputException(
                "The study has baselines, but its settings do not share their random numbers. "
                    + "Set CommonRandomNumbers = true."
            );
        }
    }
}
