namespace Overstress.Cli.Shell;

/// <summary>What the process tells its caller. Every command uses these.</summary>
internal static class ExitCodes
{
    public const int Done = 0;

    /// <summary>A check or a cell failed.</summary>
    public const int Failed = 1;

    /// <summary>Invalid input or usage.</summary>
    public const int InvalidInput = 2;

    /// <summary>Valid data, but no estimate.</summary>
    public const int NoEstimate = 3;

    /// <summary>The work needs more memory than the process may have.</summary>
    public const int OutOfMemory = 4;
}
