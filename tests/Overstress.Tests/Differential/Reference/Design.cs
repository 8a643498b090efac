namespace Overstress.Tests.Differential;

/// <summary>The stresses of a test and how they act, as the reference sees them.</summary>
/// <param name="Name">The kind of acceleration.</param>
/// <param name="Acceleration">The same for the library. The reference does not use it.</param>
/// <param name="Coefficients">The names of the slopes or factors. A factor is held as its log.</param>
/// <param name="Levels">The stresses of the groups, or of the steps in turn.</param>
internal sealed record Design(string Name, Acceleration Acceleration, string[] Coefficients, Level[] Levels)
{
    /// <summary>Stands for the index of a level where the constant stress of use is meant.</summary>
    public const int Use = -1;

    /// <summary>Whether a level's effect divides the hazard, where otherwise it multiplies the scale.</summary>
    public bool ScalesHazard { get; init; }

    /// <summary>When each step begins, the first at 0; empty at constant stress.</summary>
    public double[] StepStarts { get; init; } = [];

    public bool HasSteps => StepStarts.Length > 0;

    /// <summary>The most that a unit of a coefficient changes log life at any level.</summary>
    public double Leverage(int coefficient) => Levels.Max(level => Math.Abs(level.Covariates[coefficient]));
}

/// <summary>A stress at which log life exceeds that at use by offset + covariates · coefficients.</summary>
internal sealed record Level(Stress Stress, double[] Covariates, double Offset = 0)
{
    public double Effect(ReadOnlySpan<double> coefficients)
    {
        var effect = Offset;
        for (var j = 0; j < Covariates.Length; j++)
        {
            effect += Covariates[j] * coefficients[j];
        }

        return effect;
    }
}

/// <summary>
/// Units whose lives lie between two times: equal for an exact failure, and with an infinite upper one for survivors.
/// </summary>
internal sealed record Row(double Lower, double Upper, int Level, int Cause, int Count = 1)
{
    public bool IsFailure => double.IsFinite(Upper);

    public double Time => IsFailure ? Upper : Lower;
}
