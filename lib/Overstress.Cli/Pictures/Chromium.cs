using System.Text.Json;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Pictures;

/// <summary>Draws charts as pictures, all in one launch of a headless browser.</summary>
internal static class Chromium
{
    /// <summary>A data address for each chart, or null for one that plotly.js cannot draw.</summary>
    /// <exception cref="IOException">There is no browser, or it failed.</exception>
    public static string?[] Draw(IEnumerable<StoredChart> charts)
    {
        try
        {
            using var browser = HeadlessBrowser.Find();
            var document = browser.Run(string.Concat(charts.Select(Figure)), PictureScript());
            var pictures = Markup.Parse(document).QuerySelector("#pictures");
            if (pictures is null)
            {
                throw new IOException($"{browser.Program} ended before it had drawn them.");
            }

            return JsonSerializer.Deserialize<string?[]>(pictures.TextContent)!;
        }
        catch (Exception problem) when (problem is UnauthorizedAccessException or JsonException)
        {
            throw new IOException($"The browser could not draw them. {problem.Message}", problem);
        }
    }

    private static string Figure(StoredChart chart) =>
        $"<figure style=\"width:{chart.Width}px\"><script type=\"application/json\">{chart.Json}</script></figure>";

    private static string PictureScript()
    {
        var resource = typeof(Chromium).Assembly.GetManifestResourceStream(typeof(Chromium), "pictures.js")!;
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }
}
