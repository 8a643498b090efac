namespace Overstress.Cli.Shell;

/// <summary>Recognises that the memory has run out, and says what would need less.</summary>
internal static class MemoryShortage
{
    private const int Mebibyte = 1 << 20;

    /// <summary>A task, a type's initialiser or a library may have wrapped the exception in one of its own.</summary>
    public static bool IsCauseOf(Exception? problem) =>
        problem switch
        {
            null => false,
            OutOfMemoryException => true,
            AggregateException several => several.InnerExceptions.Any(IsCauseOf),
            _ => IsCauseOf(problem.InnerException),
        };

    public static string Explain(string command)
    {
        // What the command held is garbage by now, and the message itself needs a little room.
        GC.Collect();
        var limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / Mebibyte;
        var remedy = command switch
        {
            "fit" => "give rows that are alike one row with a count, and round a measured stress",
            "simulate" or "merge" => "give the study fewer units, or split its cells over several studies",
            _ => "close other programs",
        };
        return $"The memory ran out; this process may use {limit} MiB. Run it with more memory, or {remedy}.";
    }
}
