namespace Overstress.Notebooks;

/// <summary>The installed browser with no window, on a page that can draw charts, in a folder of its own.</summary>
internal sealed class HeadlessBrowser : IDisposable
{
    public const string Variable = "OVERSTRESS_CHROMIUM";

    /// <summary>
    /// How long the page's scripts may go on before the document is printed. The browser's clock skips idle time.
    /// </summary>
    private const int VirtualMilliseconds = 600_000;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(5);

    private readonly DirectoryInfo folder;

    private HeadlessBrowser(string program)
    {
        Program = program;
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        folder = InstalledBrowser.CreateScratchFolder(program, home);
    }

    public string Program { get; }

    /// <exception cref="IOException">There is no browser.</exception>
    public static HeadlessBrowser Find()
    {
        var program = InstalledBrowser.Find(Environment.GetEnvironmentVariable(Variable));
        if (program is null)
        {
            throw new IOException(
                $"Chromium was not found. Install it, or set {Variable} to the program of Chromium, Chrome or Edge."
            );
        }

        return new HeadlessBrowser(program);
    }

    /// <summary>A place where the browser may write, until this is disposed of.</summary>
    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Runs a script after plotly.js and draw.js, and returns the document as the script leaves it.</summary>
    /// <exception cref="IOException">The browser failed.</exception>
    public string Run(string body, string script, params string[] options)
    {
        File.WriteAllText(PathOf("draw.js"), $"{Display.PlotlyJs}\n;{Display.ChartScript}\n{script}");

        var html = $"""
            <!doctype html><meta charset="utf-8"><body>
            {body}
            <script src="draw.js"></script>
            """;
        var page = PathOf("charts.html");
        File.WriteAllText(page, html);
        return ExternalProgram.Run(Program, [.. Arguments(), .. options, new Uri(page).AbsoluteUri], TimeLimit);
    }

    public void Dispose()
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

    private List<string> Arguments()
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

        args.Add($"--user-data-dir={PathOf("profile")}");
        args.Add($"--virtual-time-budget={VirtualMilliseconds}");
        args.Add("--dump-dom");
        return args;
    }
}
