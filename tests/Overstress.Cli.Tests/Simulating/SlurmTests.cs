using System.Text.RegularExpressions;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Simulating;

public sealed class SlurmTests : IDisposable
{
    private const string Folder = "cover 95%ab";
    private const string Unable =
        "Needs a machine on which the user is root and may make namespaces, for Slurm's daemons.";
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "Overstress.Cli"),
        Script = Checkout.File("data", "studies", "slurm.sh");
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public async Task A_job_array_and_its_merge_give_the_bytes_of_one_run()
    {
        Assert.SkipUnless(
            File.Exists("/usr/sbin/slurmctld") && File.Exists("/usr/sbin/munged"),
            "Needs Slurm, which .ci/run installs."
        );
        Assert.SkipUnless(Environment.IsPrivilegedProcess, Unable);
        box.Write("my study.json", File.ReadAllText(Checkout.File("data", "studies", "competing-risks.json")));
        string[] isolated =
        [
            "--net",
            "--uts",
            "--pid",
            "--fork",
            "--mount-proc",
            "--kill-child",
            "bash",
            Checkout.File("tests", "Overstress.Cli.Tests", "Simulating", "single-node-slurm.sh"),
        ];
        string[] options = ["--time=5", "--export=NONE", "--array=1-3%2"];
        var cluster = await Finished.Run(
            new("unshare", [.. isolated, "bash", Script, "my study.json", "3", Folder, .. options]),
            box.Root,
            Variables()
        );
        Assert.SkipWhen(
            cluster.ExitCode == 77 || cluster.Error.StartsWith("unshare:", StringComparison.Ordinal),
            Unable
        );

        Assert.Equal(4, Regex.Count(cluster.Expect(0).Output, "JobState=COMPLETED"));
        (await Finished.Overstress(box.Root, ["simulate", "my study.json", "--out", "here"])).Expect(0);
        Assert.Equal(box.Read("here/results.csv"), box.Read($"{Folder}/results.csv"));
        Assert.Equal(4, Directory.GetFiles(box.PathOf($"{Folder}/logs")).Length);
    }

    [Fact]
    public async Task A_mistake_in_the_study_submits_nothing()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a machine with bash.");
        box.Write("study.json", """{ "version": 1, "sead": 1 }""");
        Assert.Contains(
            "field 'sead'",
            (await Finished.Run(new("bash", [Script, "study.json", "3", "never"]), box.Root, Variables()))
                .Expect(2)
                .Error
        );
        Assert.False(Directory.Exists(box.PathOf("never")));
    }

    // The launcher finds the runtime by this variable where .NET is not in its usual place.
    private static Dictionary<string, string> Variables() =>
        new()
        {
            ["OVERSTRESS"] = Program,
            ["DOTNET_ROOT"] = Path.GetFullPath(
                Path.Combine(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")
            ),
        };
}
