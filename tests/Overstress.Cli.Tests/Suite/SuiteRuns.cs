using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Suite;

/// <summary>All the checkout's notebooks, executed at most once in each environment, however many tests look.</summary>
public sealed class SuiteRuns : IDisposable
{
    private readonly Sandbox scratch = new();
    private readonly Lazy<Task<Finished>> here;
    private readonly Lazy<Task<Finished>> elsewhere;

    public SuiteRuns()
    {
        here = new(() =>
            Finished.Overstress(
                Checkout.Root,
                ["run", "--check", "--out", scratch.PathOf("here"), .. OptionalTools.KatexArguments]
            )
        );
        elsewhere = new(() =>
            Finished.Overstress(
                Checkout.Root,
                ["run", "--check", "--out", scratch.PathOf("elsewhere")],
                Finished.OtherMachine
            )
        );
    }

    public Task<Finished> Here => here.Value;

    public Task<Finished> Elsewhere => elsewhere.Value;

    public async Task<string> Exported(string name)
    {
        await Here;
        return scratch.PathOf(Path.Combine("here", name));
    }

    public void Dispose() => scratch.Dispose();
}
