namespace Overstress.Cli.Tests.Harness;

/// <summary>
/// A user's Jupyter folders, made for one test. It takes its turn with the other tests that start a kernel.
/// </summary>
internal sealed class JupyterHome : IDisposable
{
    // The kernel takes the first free HTTP port, and two that start together can choose the same one.
    private static readonly SemaphoreSlim OneKernel = new(1);
    private bool hasTurn;

    public Sandbox Files { get; } = new();

    public Dictionary<string, string> Variables =>
        new()
        {
            ["JUPYTER_DATA_DIR"] = Files.PathOf("data"),
            ["JUPYTER_CONFIG_DIR"] = Files.PathOf("config"),
            ["JUPYTER_RUNTIME_DIR"] = Files.PathOf("runtime"),
            ["JUPYTER_PATH"] = Files.PathOf("data"),
            ["OVERSTRESS_PROFILE"] = "",
        };

    /// <summary>
    /// The arguments that register the tool which <c>.ci/run</c> installed, so that no test downloads it again.
    /// </summary>
    public static string[] Install =>
        ["kernel", "install", "--tool-path", Path.GetDirectoryName(OptionalTools.JupyterKernel())!];

    public async Task PrepareKernel()
    {
        (await Finished.Overstress(Files.Root, [.. Install, "--replace"], Variables)).Expect(0);
        await OneKernel.WaitAsync();
        hasTurn = true;
    }

    public void Dispose()
    {
        if (hasTurn)
        {
            OneKernel.Release();
        }

        Files.Dispose();
    }
}
