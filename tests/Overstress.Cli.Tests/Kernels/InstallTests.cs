using System.Text.Json.Nodes;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Kernels;

public sealed class InstallTests
{
    private const string Spec = "data/kernels/.net-csharp/kernel.json";

    [Fact]
    public async Task Another_kernel_is_replaced_only_when_asked_and_then_installing_again_changes_nothing()
    {
        using var home = new JupyterHome();
        Task<Finished> Install(params string[] more) =>
            Finished.Overstress(home.Files.Root, [.. JupyterHome.Install, .. more], home.Variables);
        const string Theirs = """{ "argv": ["their-kernel"], "display_name": "Theirs" }""";
        home.Files.Write(Spec, Theirs);

        Assert.Contains("--replace", (await Install()).Expect(2).Error);
        Assert.Equal(Theirs, home.Files.Read(Spec));

        (await Install("--replace")).Expect(0);
        var ours = home.Files.Read(Spec);
        var spec = JsonNode.Parse(ours)!;
        Assert.Equal(Theirs, home.Files.Read(Spec + ".replaced-1"));
        Assert.Contains("--http-local-only", spec["argv"]!.AsArray().Select(argument => (string?)argument));
        Assert.Equal("1", (string?)spec["env"]!["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
        Assert.True(File.Exists(Path.Combine((string)spec["env"]!["OVERSTRESS_LIBRARY"]!, "Overstress.Notebooks.dll")));

        Assert.Equal("", (await Install()).Expect(0).Error);
        Assert.Equal(ours, home.Files.Read(Spec));
    }

    [Fact]
    public async Task Without_Jupyter_it_registers_the_kernel_and_says_how_to_get_Jupyter()
    {
        using var home = new JupyterHome();
        var run = await Finished.Overstress(
            home.Files.Root,
            JupyterHome.Install,
            new Dictionary<string, string>(home.Variables) { ["PATH"] = home.Files.Root }
        );

        Assert.Contains("pip install notebook", run.Expect(0).Output);
        Assert.True(File.Exists(home.Files.PathOf(Spec)));
    }
}
