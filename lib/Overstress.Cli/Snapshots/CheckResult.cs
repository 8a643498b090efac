namespace Overstress.Cli.Snapshots;

/// <summary>What <c>run --check</c> found in one notebook.</summary>
/// <param name="Differences">Each in words, with its place.</param>
/// <param name="OtherVersion">The version that stored the outputs, if they differ and it is not this one.</param>
internal sealed record CheckResult(IReadOnlyList<string> Differences, string? OtherVersion)
{
    public bool Agrees => Differences.Count == 0;
}
