namespace Overstress.Cli.Fitting;

/// <summary>Keeps the peak of memory low, by giving back what one stage of a large analysis left behind.</summary>
internal static class Garbage
{
    /// <summary>Below this the peak is no concern, and a collection would only cost time.</summary>
    private const long LargeHeapBytes = 200_000_000;

    public static void ReleaseIfLarge()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) > LargeHeapBytes)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
