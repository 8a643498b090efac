using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MathNet.Numerics.Distributions;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Tests.Suite;

/// <summary>The tables in a notebook's stored outputs, which are those of the paper profile.</summary>
internal static class StoredTable
{
    /// <summary>
    /// The rows of the tables whose caption starts so. A row maps a header, such as "β|MSE|computed", to its cell.
    /// </summary>
    public static Dictionary<string, IElement>[] Rows(string notebook, string caption)
    {
        var outputs = Notebook
            .Read(Checkout.File("notebooks", notebook + ".ipynb"))
            .Cells.SelectMany(cell => cell.Outputs);
        var rows = new HtmlParser()
            .ParseDocument(string.Concat(outputs.Select(output => output.Html)))
            .QuerySelectorAll("table")
            .Where(table =>
                table.QuerySelector("caption")?.TextContent.StartsWith(caption, StringComparison.Ordinal) == true
            )
            .SelectMany(table =>
                table.QuerySelectorAll("tbody tr").Select(row => Headers(table).Zip(row.Children).ToDictionary())
            )
            .ToArray();
        Assert.True(rows.Length > 0, $"{notebook} stores no table '{caption}'.");
        return rows;
    }

    /// <summary>The figure in a cell; in an interval, the lower limit (0) or the upper (1).</summary>
    public static Simulated Figure(this IElement cell, int limit = 0)
    {
        var holder = cell.HasAttribute("data-value")
            ? cell
            : cell.QuerySelectorAll("[data-value]").ElementAtOrDefault(limit);
        return new(
            Parse(holder?.GetAttribute("data-value") ?? "NaN"),
            Parse(holder?.GetAttribute("data-error") ?? "0")
        );

        static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// Two independent simulations agree, with a chance of 1 in 1000 that any of the pairs raises a false alarm.
    /// </summary>
    public static void AssertAgree(IEnumerable<(string What, Simulated Ours, Simulated Reference)> figures)
    {
        var pairs = figures.ToArray();
        Assert.NotEmpty(pairs);
        var z = -Normal.InvCDF(0, 1, 0.001 / (2 * pairs.Length));
        Assert.All(pairs, pair =>
            Near.Absolute(
                pair.Reference.Value,
                pair.Ours.Value,
                z * double.Hypot(pair.Ours.Error, pair.Reference.Error),
                pair.What
            )
        );
    }

    private static IEnumerable<string> Headers(IElement table) =>
        table
            .QuerySelectorAll("thead tr")
            .Select(row =>
                row.Children.SelectMany(header =>
                    Enumerable.Repeat(
                        header.TextContent,
                        int.Parse(header.GetAttribute("colspan") ?? "1", CultureInfo.InvariantCulture)
                    )
                )
            )
            .Aggregate((above, below) => above.Zip(below, (group, name) => $"{group}|{name}".Trim('|')));
}
