namespace Overstress;

/// <summary>A finding that a prior and the data disagree by more than chance explains.</summary>
public sealed class PriorConflict
{
    /// <summary>There is a conflict when <see cref="PValue"/> is below this.</summary>
    public const double Significance = 0.01;

    internal PriorConflict(IReadOnlyList<PriorMargin> beliefs, ConflictTest test, string warning)
    {
        Beliefs = beliefs;
        Statistic = test.Statistic;
        DegreesOfFreedom = test.DegreesOfFreedom;
        PValue = test.PValue;
        Warning = warning;
    }

    /// <summary>The beliefs that the data contradict.</summary>
    public IReadOnlyList<PriorMargin> Beliefs { get; }

    /// <summary>
    /// How much fit is lost, to the data and to the beliefs, by making them agree. It is about chi-square where the
    /// truth was drawn from the prior.
    /// </summary>
    public double Statistic { get; }

    /// <summary>The number of stated beliefs.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>About the chance of so large a statistic, if the prior were right.</summary>
    public double PValue { get; }

    /// <summary>The conflict in words, with what to do about it.</summary>
    public string Warning { get; }

    /// <inheritdoc/>
    public override string ToString() => Warning;
}
