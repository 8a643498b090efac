using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Overstress.Cli.Kernels;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Installation;

/// <summary>
/// This machine's .NET, laid out under the next major version's number. That tests which version is chosen, and not
/// how a real later one behaves.
/// </summary>
public sealed class NewerDotnetTests : IDisposable
{
    private const string Spec = "data/kernels/.net-csharp/kernel.json";
    private readonly JupyterHome home = new();

    private static string Installed => Path.GetDirectoryName(InteractiveTool.Host)!;

    private string Newer => home.Files.PathOf("newer");

    [Fact]
    public async Task Building_says_which_SDK_to_install()
    {
        LayOut("Microsoft.NETCore.App");
        Link("sdk/11.0.100", Directory.GetDirectories(Path.Combine(Installed, "sdk"))[0]);

        var build = await Finished.Run(new(Path.Combine(Newer, "dotnet"), ["build", "--help"]), Checkout.Root);

        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains("https://dotnet.microsoft.com/download/dotnet/10.0", build.Error);
    }

    [Fact]
    public async Task The_tool_starts_and_so_does_the_kernel_that_it_registers()
    {
        LayOut("Microsoft.NETCore.App", "Microsoft.AspNetCore.App");
        string[] install = [typeof(CommandLine).Assembly.Location, .. JupyterHome.Install, "--replace"];
        var withoutJupyter = new Dictionary<string, string>(home.Variables) { ["PATH"] = Newer };

        (await Finished.Run(new(Path.Combine(Newer, "dotnet"), install), Newer, withoutJupyter)).Expect(0);

        var spec = JsonNode.Parse(home.Files.Read(Spec))!;
        var variables = spec["env"]!.AsObject().ToDictionary(pair => pair.Key, pair => (string)pair.Value!);
        variables["DOTNET_ROOT"] = Newer;
        variables[$"DOTNET_ROOT_{RuntimeInformation.ProcessArchitecture}".ToUpperInvariant()] = Newer;
        (await Finished.Run(new((string)spec["argv"]![0]!, ["--version"]), Newer, variables)).Expect(0);
    }

    [Fact]
    public async Task A_kernel_that_cannot_start_is_not_registered()
    {
        home.Files.Write($"tool/.store/microsoft.dotnet-interactive/{InteractiveTool.Version}/mark", "");
        home.Files.Write("tool/" + ExternalProgram.FileName("dotnet-interactive"), "not a program");
        var withoutJupyter = new Dictionary<string, string>(home.Variables) { ["PATH"] = home.Files.Root };

        string[] install = ["kernel", "install", "--tool-path", "tool"];
        var run = await Finished.Overstress(home.Files.Root, install, withoutJupyter);

        Assert.Contains("does not start, so no kernel was registered", run.Expect(2).Error);
        Assert.False(File.Exists(home.Files.PathOf(Spec)));
    }

    public void Dispose() => home.Dispose();

    private void LayOut(params string[] frameworks)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs symbolic links.");
        Link("host", Path.Combine(Installed, "host"));
        File.Copy(InteractiveTool.Host, Path.Combine(Newer, "dotnet"));
        var version = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory()).Name;
        foreach (var framework in frameworks)
        {
            Link($"shared/{framework}/11.0.0", Path.Combine(Installed, "shared", framework, version));
        }
    }

    private void Link(string name, string target)
    {
        var link = new DirectoryInfo(Path.Combine(Newer, name));
        link.Parent!.Create();
        link.CreateAsSymbolicLink(target);
    }
}
