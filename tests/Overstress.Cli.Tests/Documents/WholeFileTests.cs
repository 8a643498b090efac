using System.Runtime.Versioning;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Documents;

[UnsupportedOSPlatform("windows")]
public sealed class WholeFileTests : IDisposable
{
    private readonly Sandbox files;

    public WholeFileTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs symbolic links and file modes.");
        files = new Sandbox();
    }

    [Theory]
    [InlineData("600")]
    [InlineData("664")]
    [InlineData("755")]
    public void A_file_keeps_its_mode(string octal)
    {
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        files.Write("file", "old");
        File.SetUnixFileMode(files.PathOf("file"), mode);

        WholeFile.Write(files.PathOf("file"), "new");

        Assert.Equal("new", files.Read("file"));
        Assert.Equal(mode, File.GetUnixFileMode(files.PathOf("file")));
    }

    [Fact]
    public void A_chain_of_relative_links_in_a_linked_folder_leads_to_the_real_file()
    {
        files.Write("deep/real", "old");
        Directory.CreateDirectory(files.PathOf("deep/folder"));
        Directory.CreateSymbolicLink(files.PathOf("shortcut"), "deep/folder/");
        File.CreateSymbolicLink(files.PathOf("deep/folder/first"), "second");
        File.CreateSymbolicLink(files.PathOf("deep/folder/second"), "../real");

        WholeFile.Write(files.PathOf("shortcut/first"), "new");

        Assert.Equal("new", files.Read("deep/real"));
        Assert.Equal("second", new FileInfo(files.PathOf("shortcut/first")).LinkTarget);
    }

    [Fact]
    public void A_link_to_nothing_gets_its_file_and_a_loop_is_refused()
    {
        File.CreateSymbolicLink(files.PathOf("dangling"), "absent");
        File.CreateSymbolicLink(files.PathOf("loop"), "loop");

        WholeFile.Write(files.PathOf("dangling"), "new");

        Assert.Equal("new", files.Read("absent"));
        Assert.Throws<IOException>(() => WholeFile.Write(files.PathOf("loop"), "new"));
    }

    public void Dispose() => files.Dispose();
}
