using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Overstress.Notebooks;

/// <summary>A chart, or a set of panels, as a vector image. The browser draws it with the scripts of a page.</summary>
internal static partial class ChartImage
{
    /// <summary>In pixels, of which there are 96 to an inch: 18 cm, the text of a journal's page.</summary>
    public const int FullWidth = 680;

    public const int PanelWidth = 400;

    public static byte[] Svg(IDisplay chart)
    {
        using var browser = HeadlessBrowser.Find();
        return Encoding.UTF8.GetBytes(Draw(chart, browser) + "\n");
    }

    /// <summary>One page, of the chart's own size.</summary>
    public static byte[] Pdf(IDisplay chart)
    {
        using var browser = HeadlessBrowser.Find();
        var pdf = browser.PathOf("chart.pdf");
        Draw(chart, browser, $"--print-to-pdf={pdf}", "--no-pdf-header-footer");
        if (!File.Exists(pdf))
        {
            throw new IOException($"{browser.Program} printed no PDF. Update it, or save the chart as .svg.");
        }

        return File.ReadAllBytes(pdf);
    }

    /// <summary>Leaves the browser's page with nothing but the image on it, and returns that as SVG.</summary>
    private static string Draw(IDisplay chart, HeadlessBrowser browser, params string[] options)
    {
        var request = new
        {
            markup = chart.ToHtml(),
            width = chart is ChartPanels { Charts.Length: > 1 } ? PanelWidth : FullWidth,
        };
        var script = $"{Display.OwnFiles("vector.js")}\ndrawAsVector({JsonSerializer.Serialize(request)});";
        var outcome = Outcome().Match(browser.Run(body: "", script, options));
        if (!outcome.Success)
        {
            throw new IOException($"{browser.Program} ended before it had drawn the chart. Try again.");
        }

        var text = Uri.UnescapeDataString(outcome.Groups["text"].Value);
        if (outcome.Groups["kind"].Value == "problem")
        {
            throw new IOException($"plotly.js could not draw the chart: {text}");
        }

        return text;
    }

    /// <summary>How vector.js hands back the image, or why there is none.</summary>
    [GeneratedRegex("""<html data-(?<kind>image|problem)="(?<text>[^"]*)">""")]
    private static partial Regex Outcome();
}
