using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

/// <summary>The sample notebook after <c>--update</c> in both profiles, made once.</summary>
public sealed class StoredSample : IAsyncLifetime
{
    internal Sandbox Workspace { get; } = new();

    public string BeforeUpdates { get; private set; } = "";

    public string AfterQuickUpdate { get; private set; } = "";

    public async ValueTask InitializeAsync()
    {
        Workspace.AddSample();
        BeforeUpdates = Workspace.Read("notebooks/sample.ipynb");
        (await Workspace.Run("--update")).Expect(0);
        AfterQuickUpdate = Workspace.Read("notebooks/sample.ipynb");
        (await Workspace.Run(["--update", "--profile", "paper", .. OptionalTools.KatexArguments])).Expect(0);
    }

    /// <summary>A copy for a test to change.</summary>
    internal Sandbox Copy()
    {
        var copy = new Sandbox();
        foreach (
            var name in new[] { "data/lives.csv", "notebooks/sample.ipynb", "notebooks/snapshots/sample.quick.json" }
        )
        {
            copy.Write(name, Workspace.Read(name));
        }

        return copy;
    }

    public ValueTask DisposeAsync()
    {
        Workspace.Dispose();
        return ValueTask.CompletedTask;
    }
}
