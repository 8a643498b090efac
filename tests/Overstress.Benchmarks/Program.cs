using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Overstress.Benchmarks;

if (args is ["coverage"])
{
    Coverage.Print();
    return;
}

if (args is ["false-alarms"])
{
    FalseAlarms.Print();
    return;
}

if (args is ["three-estimators"])
{
    ThreeEstimators.Print();
    return;
}

if (args is ["spacings"])
{
    SpacingsCoverage.Print();
    return;
}

if (args is ["plans"])
{
    Environment.ExitCode = PlanTimes.Print();
    return;
}

if (args is ["conflicts"])
{
    PriorConflicts.Print();
    return;
}

if (args is ["peers"] or ["peers", "--no-notebooks"])
{
    using var comparison = new PeerComparison();
    comparison.Print(withNotebooks: args.Length == 1);
    return;
}

if (args is ["against", _] or ["against", _, "--no-notebooks"])
{
    Environment.ExitCode = new CheckoutComparison(args[1]).Print(withNotebooks: args.Length == 2);
    return;
}

if (args.FirstOrDefault() == "differential")
{
    DifferentialRun.Print(args[1..]);
    return;
}

if (args is ["slowest", var caseCount, var firstCase])
{
    Slowest.Print(
        int.Parse(caseCount, CultureInfo.InvariantCulture),
        int.Parse(firstCase, CultureInfo.InvariantCulture)
    );
    return;
}

if (args is ["slowest"] or ["slowest", _])
{
    Slowest.Print(args.Length == 1 ? Slowest.DefaultCount : int.Parse(args[1], CultureInfo.InvariantCulture));
    return;
}

// In process, so that a run needs no second build.
var config = DefaultConfig.Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
