namespace Overstress;

/// <summary>The indices of the variables that a jet can be differentiated in.</summary>
internal static class JetVariable
{
    /// <summary>No variable: a constant, whose derivatives are all 0.</summary>
    public const int None = -1;

    /// <summary>z, the scaled log time log(t / scale).</summary>
    public const int Z = 0;

    /// <summary>a, the log of the first shape.</summary>
    public const int A = 1;

    /// <summary>b, the log of the second shape.</summary>
    public const int B = 2;
}
