using Overstress.Cli.Documents;

namespace Overstress.Cli.Pictures;

/// <summary>Gives stored charts the pictures that a viewer shows when it runs no scripts.</summary>
internal static class ChartPictures
{
    /// <summary>Unchanged charts keep their pictures, so that an update changes the file no more than it must. The others are drawn.</summary>
    public static void Add(Notebook executed, Notebook stored, TextWriter error)
    {
        var pictures = StoredChart
            .In(stored)
            .Where(chart => chart.Picture is not null)
            .DistinctBy(Key)
            .ToDictionary(Key, chart => chart.Picture);
        var changed = StoredChart
            .In(executed)
            .DistinctBy(Key)
            .Where(chart => !pictures.ContainsKey(Key(chart)))
            .ToList();
        var cause = "plotly.js could not draw them.";
        try
        {
            foreach (var (chart, picture) in changed.Zip(changed.Count > 0 ? Chromium.Draw(changed) : []))
            {
                pictures[Key(chart)] = picture;
            }
        }
        catch (IOException problem)
        {
            cause = problem.Message;
        }

        StoredChart.SetPictures(executed, chart => pictures.GetValueOrDefault(Key(chart)));
        var charts = StoredChart.In(executed).ToList();
        if (charts.Count(chart => chart.Picture is null) is > 0 and var bare)
        {
            error.WriteLine(
                $"warning: {stored.Name}: no picture for {bare} of {charts.Count} charts, which viewers that run no scripts will leave blank. {cause}"
            );
        }
    }

    private static (string Json, int Width) Key(StoredChart chart) => (chart.Json, chart.Width);
}
