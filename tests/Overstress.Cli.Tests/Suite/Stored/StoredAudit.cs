using AngleSharp.Dom;

namespace Overstress.Cli.Tests.Suite;

/// <summary>A stored table of a study, put together again from the parts into which its width split it.</summary>
internal static class StoredAudit
{
    private static readonly string[] Labels = ["Of", "τ", "k", "n", "m", "scheme"];

    /// <summary>One row for each quantity and setting, with the columns of every part.</summary>
    public static Dictionary<string, IElement>[] Rows(string notebook, string caption) =>
        [.. StoredTable.Rows(notebook, caption).GroupBy(LabelsOf).Select(Joined)];

    private static string LabelsOf(Dictionary<string, IElement> row) =>
        string.Join(' ', Labels.Where(row.ContainsKey).Select(label => row[label].TextContent));

    private static Dictionary<string, IElement> Joined(IEnumerable<Dictionary<string, IElement>> parts) =>
        parts.SelectMany(part => part).DistinctBy(cell => cell.Key).ToDictionary();
}
