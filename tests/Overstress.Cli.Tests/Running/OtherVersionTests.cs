using System.Text.Json.Nodes;
using Overstress.Cli.Documents;
using Overstress.Cli.Snapshots;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

/// <summary>A check names the version that stored the outputs only when it is another and they differ.</summary>
public sealed class OtherVersionTests
{
    private const string Stored = "notebooks/sum.ipynb";
    private const string QuickSnapshot = "notebooks/snapshots/sum.quick.json";
    private static readonly Tolerances Exact = new(Relative: 0, Absolute: 0);

    [Theory]
    [InlineData("quick", QuickSnapshot)]
    [InlineData("paper", Stored)]
    public async Task The_command_names_both_versions_and_its_remedy_works(string profile, string file)
    {
        using var sandbox = new Sandbox();
        Store(sandbox, profile, output: "3");
        RecordVersion(sandbox, file, version: null);

        var error = (await sandbox.Run("--check", "--profile", profile)).Expect(1).Error;
        (await sandbox.Run("--update", "--profile", profile)).Expect(0);

        Assert.Contains($"stored by version 0.1.0, and this is {ProgramVersion.Current},", error);
        Assert.Contains("run --update", error);
        Assert.Matches("""(?m)"storedBy": "\d+\.\d+\.\d+",\n *"version": 1$""", sandbox.Read(file));
        Assert.True(Check(sandbox, profile, output: "2").Agrees);
    }

    [Theory]
    [InlineData("quick", QuickSnapshot, null, "0.1.0")]
    [InlineData("quick", QuickSnapshot, "99.0.0", "99.0.0")]
    [InlineData("paper", Stored, null, "0.1.0")]
    [InlineData("paper", Stored, "99.0.0", "99.0.0")]
    public void Another_version_is_named_only_when_outputs_differ(
        string profile,
        string file,
        string? recorded,
        string named
    )
    {
        using var sandbox = new Sandbox();
        Store(sandbox, profile, output: "2");
        RecordVersion(sandbox, file, recorded);

        Assert.Equal(named, Check(sandbox, profile, output: "3").OtherVersion);
        Assert.True(Check(sandbox, profile, output: "2").Agrees);
        Assert.Null(Check(sandbox, profile, output: "2").OtherVersion);
    }

    [Theory]
    [InlineData("quick")]
    [InlineData("paper")]
    public void No_version_is_named_for_outputs_that_are_this_ones_or_absent(string profile)
    {
        using var sandbox = new Sandbox();
        sandbox.Add("sum", "1 + 1");
        var absent = Check(sandbox, profile, output: "2");
        Store(sandbox, profile, output: "3");
        var different = Check(sandbox, profile, output: "2");

        Assert.All([absent, different], result =>
        {
            Assert.False(result.Agrees);
            Assert.Null(result.OtherVersion);
        });
    }

    private static Notebook Executed(Notebook stored, string profile, string output)
    {
        var executed = stored.Copy();
        executed.Profile = profile;
        executed.Cells[0].SetOutputs(executionCount: 1, [Output.Display([("text/plain", output)])]);
        return executed;
    }

    private static void Store(Sandbox sandbox, string profile, string output)
    {
        var notebook = sandbox.Add("sum", "1 + 1");
        StoredOutputs.Update(notebook, Executed(notebook, profile, output));
    }

    private static CheckResult Check(Sandbox sandbox, string profile, string output)
    {
        var stored = Notebook.Read(sandbox.PathOf(Stored));
        return StoredOutputs.Check(stored, Executed(stored, profile, output), Exact);
    }

    /// <summary>Null leaves the file as the first release would have written it.</summary>
    private static void RecordVersion(Sandbox sandbox, string file, string? version)
    {
        var json = JsonNode.Parse(sandbox.Read(file))!;
        var fields = (json["metadata"]?["overstress"] ?? json).AsObject();
        Assert.True(fields.Remove("storedBy"));
        if (version is not null)
        {
            fields["storedBy"] = version;
        }

        sandbox.Write(file, json.ToJsonString());
    }
}
