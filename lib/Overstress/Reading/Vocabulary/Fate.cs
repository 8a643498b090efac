namespace Overstress;

/// <summary>What a row says happened to its units.</summary>
internal enum Fate : byte
{
    Unstated,
    Failed,
    Running,

    /// <summary>Failed at some time before the one given.</summary>
    FoundFailed,
}
