using Overstress.Cli.Tests.Harness;
using Overstress.Notebooks;

namespace Overstress.Cli.Tests.Pictures;

public sealed class InstalledBrowserTests : IDisposable
{
    private readonly Sandbox files = new();

    [Theory]
    [InlineData("Google Chrome.app/Contents/MacOS/Google Chrome")]
    [InlineData("Microsoft Edge.app/Contents/MacOS/Microsoft Edge")]
    [InlineData("Google/Chrome/Application/chrome.exe")]
    [InlineData("Microsoft/Edge/Application/msedge.exe")]
    public void A_browser_is_found_where_its_installer_puts_it(string program)
    {
        string[] folders = [files.PathOf("system"), files.PathOf("user")];
        Assert.Null(InstalledBrowser.FindIn(folders));

        files.Write($"user/{program}", "");

        Assert.Equal(files.PathOf($"user/{program}"), InstalledBrowser.FindIn(folders));
    }

    [Theory]
    [InlineData("snap/bin/chromium", true)]
    [InlineData("script", true)]
    [InlineData("link", true)]
    [InlineData("ordinary", false)]
    public void Only_a_snap_gets_a_folder_in_its_own_part_of_the_home(string program, bool isSnap)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs symbolic links.");
        files.Write("snap/bin/chromium", "");
        files.Write("script", "#!/bin/sh\nexec /snap/bin/chromium \"$@\"\n");
        files.Write("ordinary", "#!/bin/sh\nexec /usr/lib/chromium/chromium \"$@\"\n");
        File.CreateSymbolicLink(files.PathOf("link"), "snap/bin/chromium");

        var folder = InstalledBrowser.CreateScratchFolder(files.PathOf(program), files.PathOf("home"));
        folder.Delete();

        var expected = isSnap ? files.PathOf("home/snap/chromium/common") : Path.GetTempPath();
        Assert.Equal(Path.TrimEndingDirectorySeparator(expected), folder.Parent!.FullName);
    }

    public void Dispose() => files.Dispose();
}
