using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Compatibility;

/// <summary>The release's whole workspace, checked by today's program at most once, however many tests look.</summary>
public sealed class ReleasedRun : IDisposable
{
    private readonly Lazy<Task<Finished>> check;

    public ReleasedRun() =>
        check = new Lazy<Task<Finished>>(() => Finished.Overstress(Files.PathOf("workspace"), ["run", "--check"]));

    public Task<Finished> Check => check.Value;

    internal ReleasedFiles Files { get; } = new("workspace/");

    public void Dispose() => Files.Dispose();
}
