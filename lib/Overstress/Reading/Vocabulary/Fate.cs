namespace Overstress;

/// <summary>What a row says happened to its units.</summary>
internal enum Fate : byte
{
    Unstated,
    Failed,
    Running,

    /// <summary>Failed at some time before the one given.</summary>
    FoundFailed,

    /// <summary>Failed at some time between two that the row must give.</summary>
    FailedBetween,

    /// <summary>Failed at the very time given.</summary>
    FailedExactly,
}

internal static class Fates
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFailure(this Fate fate) => fate is not (Fate.Unstated or Fate.Running);
}
