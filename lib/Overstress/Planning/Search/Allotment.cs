namespace Overstress;

/// <summary>The whole numbers that a search chooses for one group. The default is an empty group.</summary>
/// <param name="Units">Its units, in the parts that <see cref="GroupOptions.Fineness"/> divides one into.</param>
/// <param name="Failures">Its failures, where it counts them.</param>
/// <param name="Removals">Its removals, where they are searched.</param>
internal readonly record struct Allotment(int Units, int Failures = 0, int[]? Removals = null)
{
    public bool Equals(Allotment other) =>
        Units == other.Units && Failures == other.Failures && Removals.AsSpan().SequenceEqual(other.Removals);

    public override int GetHashCode()
    {
        var hash = HashCode.Combine(Units, Failures);
        foreach (var removed in Removals ?? [])
        {
            hash = HashCode.Combine(hash, removed);
        }

        return hash;
    }
}
