namespace Overstress.Cli.Tests.Harness;

/// <summary>What some tests need beyond the SDK. Asking for a tool that is absent skips the test.</summary>
internal static class OptionalTools
{
    public static string KatexFolder => Checkout.File(".ci", "tools", "node_modules", "katex");

    /// <summary>The arguments of <c>run</c> that use the local KaTeX, where there is one.</summary>
    public static string[] KatexArguments => Directory.Exists(KatexFolder) ? ["--katex", KatexFolder] : [];

    /// <summary>Skips a test that takes minutes, so that a plain <c>dotnet test</c> stays quick.</summary>
    public static void LongTests() =>
        Assert.SkipUnless(
            Environment.GetEnvironmentVariable("OVERSTRESS_LONG_TESTS") == "1",
            "Needs OVERSTRESS_LONG_TESTS=1, which .ci/run sets."
        );

    public static string Katex() => First("KaTeX", [KatexFolder]);

    public static string Chromium() => First("Chromium", OnPath("chromium").Concat(OnPath("chromium-browser")));

    public static string Nbconvert() => First("Jupyter's nbconvert", OnPath("jupyter-nbconvert"));

    public static string JupyterNotebook() => First("Jupyter Notebook", OnPath("jupyter-notebook"));

    public static string JupyterLab() =>
        First("JupyterLab 4", [Checkout.File(".ci", "tools", "jupyterlab", "bin", "jupyter-lab")]);

    public static string Pdflatex() => First("pdflatex", OnPath("pdflatex"));

    /// <summary>One of Poppler's programs that read a PDF, such as pdftotext.</summary>
    public static string Poppler(string program) => First($"Poppler's {program}", OnPath(program));

    public static string Rscript() => First("R", OnPath("Rscript"));

    public static string JupyterKernel() =>
        First("the .NET kernel for Jupyter", [Checkout.File(".ci", "tools", Executable("dotnet-interactive"))]);

    private static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;

    private static IEnumerable<string> OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, Executable(name)));

    private static string First(string tool, IEnumerable<string> places)
    {
        var found = places.FirstOrDefault(Path.Exists);
        Assert.SkipWhen(found is null, $"Needs {tool}, which .ci/run installs.");
        return found!;
    }
}
