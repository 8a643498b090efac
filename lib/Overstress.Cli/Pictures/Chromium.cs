using System.Text.Json;
using Overstress.Notebooks;
using Markup = Overstress.Cli.Documents.Markup;

namespace Overstress.Cli.Pictures;

/// <summary>Draws charts as pictures, all in one launch of a headless browser.</summary>
internal static class Chromium
{
    public const string Variable = "OVERSTRESS_CHROMIUM";

    /// <summary>
    /// How long the page's scripts may go on before the document is printed. The browser's clock skips idle time.
    /// </summary>
    private const int VirtualMilliseconds = 600_000;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(5);

    /// <summary>A data address for each chart, or null for one that plotly.js cannot draw.</summary>
    /// <exception cref="IOException">There is no browser, or it failed.</exception>
    public static string?[] Draw(IEnumerable<StoredChart> charts)
    {
        var browser = InstalledBrowser.Find(Environment.GetEnvironmentVariable(Variable));
        if (browser is null)
        {
            throw new IOException(
                $"Chromium was not found. Install it, or set {Variable} to the program of Chromium, Chrome or Edge."
            );
        }

        try
        {
            return DrawWith(browser, charts);
        }
        catch (Exception problem) when (problem is UnauthorizedAccessException or JsonException)
        {
            throw new IOException($"{browser} could not draw them. {problem.Message}", problem);
        }
    }

    private static string?[] DrawWith(string browser, IEnumerable<StoredChart> charts)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var folder = InstalledBrowser.CreateScratchFolder(browser, home);
        try
        {
            var page = WritePage(folder.FullName, charts);
            var document = ExternalProgram.Run(browser, Arguments(folder.FullName, page), TimeLimit);
            var pictures = Markup.Parse(document).QuerySelector("#pictures");
            if (pictures is null)
            {
                throw new IOException($"{browser} ended before it had drawn them.");
            }

            return JsonSerializer.Deserialize<string?[]>(pictures.TextContent)!;
        }
        finally
        {
            Remove(folder);
        }
    }

    /// <summary>Writes a page that turns its charts into a list of pictures, and returns its path.</summary>
    private static string WritePage(string folder, IEnumerable<StoredChart> charts)
    {
        var scripts = $"{Display.PlotlyJs}\n;{Display.ChartScript}\n{PictureScript()}";
        File.WriteAllText(Path.Combine(folder, "draw.js"), scripts);

        var html = $"""
            <!doctype html><meta charset="utf-8"><body>
            {string.Concat(charts.Select(Figure))}
            <script src="draw.js"></script>
            """;
        var page = Path.Combine(folder, "charts.html");
        File.WriteAllText(page, html);
        return page;
    }

    private static string Figure(StoredChart chart) =>
        $"<figure style=\"width:{chart.Width}px\"><script type=\"application/json\">{chart.Json}</script></figure>";

    private static string PictureScript()
    {
        var resource = typeof(Chromium).Assembly.GetManifestResourceStream(typeof(Chromium), "pictures.js")!;
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }

    private static List<string> Arguments(string folder, string page)
    {
        List<string> args =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];

        // Chromium refuses to start as root with its sandbox on.
        if (Environment.IsPrivilegedProcess && OperatingSystem.IsLinux())
        {
            args.Add("--no-sandbox");
        }

        args.Add($"--user-data-dir={Path.Combine(folder, "profile")}");
        args.Add($"--virtual-time-budget={VirtualMilliseconds}");
        args.Add("--dump-dom");
        args.Add(new Uri(page).AbsoluteUri);
        return args;
    }

    private static void Remove(DirectoryInfo folder)
    {
        try
        {
            folder.Delete(recursive: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // The browser's child processes can outlive it by a moment.
            // A temporary folder left behind is no reason to lose the pictures.
        }
    }
}
