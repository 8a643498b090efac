namespace Overstress.Notebooks;

internal static class SortedSearch
{
    /// <summary>
    /// The index of the last member that is at most the value, or −1 if all are greater. Of equal members, it is any.
    /// </summary>
    public static int LastAtMost<T>(T[] sorted, T value)
    {
        var found = Array.BinarySearch(sorted, value);
        if (found >= 0)
        {
            return found;
        }

        var firstGreater = ~found;
        return firstGreater - 1;
    }
}
