using System.Text.Json;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Pictures;

/// <summary>Draws charts as pictures, all in one launch of a headless browser.</summary>
internal static class Chromium
{
    public const string Variable = "OVERSTRESS_CHROMIUM";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome"];

    /// <summary>A data address for each chart, or null for one that plotly.js cannot draw.</summary>
    /// <exception cref="IOException">There is no browser, or it failed.</exception>
    public static string?[] Draw(IEnumerable<StoredChart> charts)
    {
        var browser = Find()
            ?? throw new IOException(
                $"Chromium was not found. Install it, or set {Variable} to the program of Chromium, Chrome or Edge."
            );
        var folder = Directory.CreateTempSubdirectory("overstress-pictures-");
        try
        {
            var page = Path.Combine(folder.FullName, "charts.html");
            File.WriteAllText(
                Path.Combine(folder.FullName, "draw.js"),
                $"{Display.PlotlyJs}\n;{Display.ChartScript}\n{Script()}"
            );
            File.WriteAllText(
                page,
                $"""
                <!doctype html><meta charset="utf-8"><body>
                {string.Concat(
                    charts.Select(chart =>
                        $"<figure style=\"width:{chart.Width}px\"><script type=\"application/json\">{chart.Json}</script></figure>"
                    )
                )}
                <script src="draw.js"></script>
                """
            );
            string[] args =
            [
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux()
                    ? ["--no-sandbox"]
                    : Array.Empty<string>(),
                $"--user-data-dir={Path.Combine(folder.FullName, "profile")}",
                "--virtual-time-budget=600000",
                "--dump-dom",
                new Uri(page).AbsoluteUri,
            ];
            var list = Markup
                .Parse(ExternalProgram.Run(browser, args, TimeSpan.FromMinutes(5)))
                .QuerySelector("#pictures");
            return JsonSerializer.Deserialize<string?[]>(
                list?.TextContent ?? throw new IOException($"{browser} ended before it had drawn them.")
            )!;
        }
        finally
        {
            Remove(folder);
        }
    }

    private static string? Find() =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
            ? File.Exists(chosen)
                ? chosen
                : ExternalProgram.OnPath(chosen)
            : Names.Select(ExternalProgram.OnPath).FirstOrDefault(path => path is not null);

    private static string Script()
    {
        using var reader = new StreamReader(
            typeof(Chromium).Assembly.GetManifestResourceStream(typeof(Chromium), "pictures.js")!
        );
        return reader.ReadToEnd();
    }

    private static void Remove(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (IOException)
        {
            // The browser's helpers can outlive it by a moment. A temporary folder left behind is no reason to lose the pictures.
        }
    }
}
