namespace Overstress.Cli.Execution;

/// <summary>Settings of .NET for a kernel's process, which only variables set before it starts can give.</summary>
internal static class KernelRuntime
{
    /// <summary>Adds them to an environment. A variable that the user has set stays.</summary>
    public static void Tune(IDictionary<string, string?> environment)
    {
        // The runtime stops at vectors of 256 bits unless asked.
        environment.TryAdd("DOTNET_MaxVectorTBitWidth", "512");

        // The runtime optimises a method after 30 calls, which thousands of the C# compiler's methods reach. That costs
        // more than it saves, and a study's inner loops wait behind them. So ask for 4096 calls, in hexadecimal.
        environment.TryAdd("DOTNET_TC_CallCountThreshold", "1000");

        // It also puts off counting calls for as long as new methods appear, and every cell brings some.
        environment.TryAdd("DOTNET_TC_CallCountingDelayMs", "0");

        // Every collection stops all cores, and a full one walks the compiler's data. So collect every 64 MB, and do
        // not save memory as the program does for large files.
        environment.TryAdd("DOTNET_GCgen0size", "4000000");
        environment.TryAdd("DOTNET_GCConserveMemory", "0");
    }
}
