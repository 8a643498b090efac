using System.Text.RegularExpressions;
using static System.Environment;

namespace Overstress.Notebooks;

/// <summary>Finds Chromium, Chrome or Edge, and a folder that it is allowed to read.</summary>
internal static partial class InstalledBrowser
{
    /// <summary>A file longer than this is the browser itself, and no script that starts one.</summary>
    private const int LongestScript = 64 * 1024;

    private static readonly string[] ProgramNames =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome",
        "microsoft-edge",
        "microsoft-edge-stable",
        "msedge",
    ];

    private static readonly string[] MacApplications = ["Chromium", "Google Chrome", "Microsoft Edge"];

    private static readonly string[] WindowsPrograms =
    [
        "Chromium/Application/chrome.exe",
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
    ];

    /// <summary>The program that the user chose, or else the first on PATH or in a usual place. Null if none.</summary>
    public static string? Find(string? chosen)
    {
        if (!string.IsNullOrEmpty(chosen))
        {
            return File.Exists(chosen) ? chosen : ExternalProgram.OnPath(chosen);
        }

        var onPath = ProgramNames.Select(ExternalProgram.OnPath).FirstOrDefault(path => path is not null);
        return onPath ?? FindIn(ApplicationFolders());
    }

    /// <summary>The first browser that a macOS or Windows installer put in one of these folders, or null.</summary>
    public static string? FindIn(IReadOnlyList<string> folders)
    {
        var programs = MacApplications.Select(name => $"{name}.app/Contents/MacOS/{name}").Concat(WindowsPrograms);
        var places = programs.SelectMany(program => folders.Select(folder => Path.GetFullPath(program, folder)));
        return places.FirstOrDefault(File.Exists);
    }

    /// <summary>
    /// A new folder for the browser's files. A snap, as Ubuntu's Chromium is, has a /tmp of its own and cannot see
    /// ours. It can always use its folder in the user's home.
    /// </summary>
    public static DirectoryInfo CreateScratchFolder(string browser, string home)
    {
        const string Prefix = "overstress-pictures-";
        var snap = SnapName(browser);
        if (snap is null)
        {
            return Directory.CreateTempSubdirectory(Prefix);
        }

        return Directory.CreateDirectory(Path.Combine(home, "snap", snap, "common", $"{Prefix}{Guid.NewGuid():N}"));
    }

    /// <summary>The snap whose launcher in snap/bin this program is, links to or calls. Null if none.</summary>
    private static string? SnapName(string program)
    {
        var file = new FileInfo(program);
        var launcher = SnapLauncher().Match(file.FullName);
        if (launcher.Success)
        {
            return launcher.Groups["name"].Value;
        }

        if (file.LinkTarget is not null)
        {
            return SnapName(file.ResolveLinkTarget(returnFinalTarget: false)!.FullName);
        }

        if (file.Length > LongestScript)
        {
            return null;
        }

        launcher = SnapLauncher().Match(File.ReadAllText(program));
        return launcher.Success ? launcher.Groups["name"].Value : null;
    }

    private static List<string> ApplicationFolders()
    {
        string[] folders = [];
        if (OperatingSystem.IsMacOS())
        {
            folders = ["/Applications", Path.Combine(GetFolderPath(SpecialFolder.UserProfile), "Applications")];
        }
        else if (OperatingSystem.IsWindows())
        {
            folders =
            [
                GetFolderPath(SpecialFolder.ProgramFiles),
                GetFolderPath(SpecialFolder.ProgramFilesX86),
                GetFolderPath(SpecialFolder.LocalApplicationData),
            ];
        }

        // A special folder that does not exist has an empty path.
        return [.. folders.Where(Path.IsPathFullyQualified)];
    }

    [GeneratedRegex("/snap/bin/(?<name>[a-z0-9-]+)")]
    private static partial Regex SnapLauncher();
}
