using Overstress.Cli.Documents;

namespace Overstress.Cli.Pictures;

/// <summary>Gives stored charts the pictures that a viewer shows when it runs no scripts.</summary>
internal static class ChartPictures
{
    /// <summary>
    /// Unchanged charts keep their pictures, so that an update changes the file no more than it must.
    /// The others are drawn.
    /// </summary>
    public static void Add(Notebook executed, Notebook stored, TextWriter error)
    {
        var pictures = PicturesIn(stored);
        var distinctCharts = StoredChart.In(executed).DistinctBy(Drawing.Of);
        var changed = distinctCharts.Where(chart => !pictures.ContainsKey(Drawing.Of(chart))).ToList();
        var whyMissing = "plotly.js could not draw them.";
        try
        {
            DrawInto(pictures, changed);
        }
        catch (IOException problem)
        {
            whyMissing = problem.Message;
        }

        StoredChart.SetPictures(executed, chart => pictures.GetValueOrDefault(Drawing.Of(chart)));

        var charts = StoredChart.In(executed).ToList();
        var missing = charts.Count(chart => chart.Picture is null);
        if (missing > 0)
        {
            error.WriteLine(
                $"warning: {stored.Name}: no picture for {missing} of {charts.Count} charts, "
                    + $"which viewers that run no scripts will leave blank. {whyMissing}"
            );
        }
    }

    private static Dictionary<Drawing, string?> PicturesIn(Notebook notebook)
    {
        var pictured = StoredChart.In(notebook).Where(chart => chart.Picture is not null);
        return pictured.DistinctBy(Drawing.Of).ToDictionary(Drawing.Of, chart => chart.Picture);
    }

    private static void DrawInto(Dictionary<Drawing, string?> pictures, List<StoredChart> charts)
    {
        if (charts.Count == 0)
        {
            return;
        }

        foreach (var (chart, picture) in charts.Zip(Chromium.Draw(charts)))
        {
            pictures[Drawing.Of(chart)] = picture;
        }
    }

    /// <summary>All that a picture depends on. The caption is no part of it.</summary>
    private sealed record Drawing(string Json, int Width)
    {
        public static Drawing Of(StoredChart chart) => new(chart.Json, chart.Width);
    }
}
