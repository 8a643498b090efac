namespace Overstress;

/// <summary>What messages call each layout.</summary>
internal static class LayoutWords
{
    /// <summary>The option that chooses it.</summary>
    public static string Option(this FileLayout layout) =>
        layout switch
        {
            FileLayout.Units => "--layout units",
            FileLayout.Readout => "--layout readout",
            FileLayout.InspectedOnce => "--layout inspected-once",
            _ => "--layout wide",
        };

    /// <summary>What it says of a table that counts failures, or of a wide one.</summary>
    public static string Meaning(this FileLayout layout) =>
        layout switch
        {
            FileLayout.Units => "the failures happened at exactly the times given",
            FileLayout.Readout => "the same units were inspected at each time, and failed between inspections",
            FileLayout.InspectedOnce => "each row is other units, inspected once, and some had failed by then",
            _ => "each column holds the lives at the stress in its header",
        };

    public static string Outcome(double units, double failures) =>
        Invariant($"That makes {units} units, of which {failures} failed.");

    /// <summary>The note that says which layout was read, and why.</summary>
    public static string Note(this FileLayout layout, ReadOptions options) =>
        options.Layout is null
            ? $"Only one layout fits ({layout.Option()}): {layout.Meaning()}."
            : $"Read with {layout.Option()}: {layout.Meaning()}.";
}
