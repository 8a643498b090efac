using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Simulating;

/// <summary>What slurm.sh asks of Slurm, with small scripts in the place of Slurm's programs and of ours.</summary>
public sealed class SlurmOptionTests : IDisposable
{
    /// <summary>Notes its options, and runs the job at once, elsewhere and with no variables but Slurm's.</summary>
    private const string Sbatch = """
        while [ "$1" != /dev/stdin ]; do printf '%s ' "$1" >>submitted; shift; done
        echo >>submitted
        shift
        cat >job
        here=$PWD
        cd / && env -i SLURM_CPUS_ON_NODE=3 SLURM_ARRAY_TASK_ID=1 /bin/sh "$here/job" "$@" >>"$here/ran"
        echo '17;cluster'
        """;

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("--array=1-2%1", "--dependency=afterany:5")]
    [InlineData("--array", "1-2%1", "--depend", "afterany:5")]
    [InlineData("-a", "1-2%1", "-dafterany:5")]
    public async Task An_array_or_a_dependency_is_for_the_parts_alone(params string[] options)
    {
        (await Submit(["2", "results", .. options, "--time=5"])).Expect(0);

        var jobs = box.Read("submitted").Split('\n');
        Assert.EndsWith($"{string.Join(' ', options)} --time=5 ", jobs[0]);
        Assert.Contains("--dependency=afterok:17 ", jobs[1]);
        Assert.EndsWith("-merge.log --time=5 ", jobs[1]);
    }

    [Fact]
    public async Task A_job_finds_the_command_and_keeps_to_its_cores()
    {
        (await Submit("2", "results")).Expect(0);

        var commands = box.Read("ran").Split('\n');
        Assert.Matches("^3 cores, /my dotnet: simulate /.*/study.json --shard 1/2 --out /.*/results$", commands[0]);
        Assert.Matches("^3 cores, /my dotnet: merge /.*/results$", commands[1]);
    }

    [Theory]
    [InlineData("51", "results", "at most 50 parts")]
    [InlineData("2", @"back\slash", "Choose another folder")]
    public async Task What_slurm_cannot_do_is_refused_before_anything_is_submitted(
        string parts,
        string folder,
        string complaint
    )
    {
        Assert.Contains(complaint, (await Submit(parts, folder)).Expect(2).Error);
        Assert.False(File.Exists(box.PathOf("submitted")));
    }

    private Task<Finished> Submit(params string[] arguments)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs a machine with bash.");
        AddProgram("sbatch", Sbatch);
        AddProgram("scontrol", "echo 'MaxArraySize            = 51'");
        AddProgram("overstress", "echo \"$DOTNET_PROCESSOR_COUNT cores, $DOTNET_ROOT: $*\"");
        var variables = new Dictionary<string, string>
        {
            ["PATH"] = $"{box.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}",
            ["OVERSTRESS"] = "bin/overstress",
            ["DOTNET_ROOT"] = "/my dotnet",
        };
        var script = Checkout.File("data", "studies", "slurm.sh");
        return Finished.Run(new("bash", [script, "study.json", .. arguments]), box.Root, variables);
    }

    private void AddProgram(string name, string script)
    {
        box.Write($"bin/{name}", $"#!/bin/sh\n{script.ReplaceLineEndings("\n")}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(box.PathOf($"bin/{name}"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }
}
