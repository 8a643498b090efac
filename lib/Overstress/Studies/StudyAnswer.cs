namespace Overstress;

/// <summary>What one method said of one quantity in one replication of a study, beside the truth.</summary>
public sealed class StudyAnswer
{
    private readonly Answer answer;

    internal StudyAnswer(Answer answer, double truth)
    {
        this.answer = answer;
        Truth = truth;
    }

    /// <summary>The estimate, or the value of a statistic.</summary>
    public double Estimate => answer.Estimate;

    /// <summary>The lower limit; NaN if the method gives no interval.</summary>
    public double Lower => answer.Lower;

    /// <summary>The upper limit; NaN if the method gives no interval.</summary>
    public double Upper => answer.Upper;

    /// <summary>Upper less lower.</summary>
    public double Length => answer.Length;

    /// <summary>The true value; NaN for a statistic.</summary>
    public double Truth { get; }

    /// <summary>Whether there is an interval, and it holds the truth.</summary>
    public bool Covers => Lower <= Truth && Truth <= Upper;

    /// <inheritdoc/>
    public override string ToString() =>
        answer.HasInterval ? Invariant($"{Estimate:G5} ({Lower:G5}, {Upper:G5})") : Invariant($"{Estimate:G5}");
}
