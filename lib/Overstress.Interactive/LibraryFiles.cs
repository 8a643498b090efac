using System.Reflection;
using System.Runtime.Loader;

namespace Overstress.Interactive;

/// <summary>The compiled library and its packages, which lie in one folder with this assembly.</summary>
internal static class LibraryFiles
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(LibraryFiles).Assembly.Location)!;

    private static readonly string[] NamesForCells =
    [
        "Overstress",
        "Overstress.Notebooks",
        "MathNet.Numerics",
        "Microsoft.Data.Analysis",
        "Microsoft.ML.DataView",
        "Apache.Arrow",
        "Plotly.NET",
        "DynamicObj",
    ];

    /// <summary>True under the runner. Jupyter's kernel is another program, which has to load them.</summary>
    public static bool ArePartOfThisProgram => IsPartOfThisProgram("Overstress.Notebooks");

    /// <summary>The paths of the assemblies whose types a cell can use.</summary>
    public static IEnumerable<string> ForCells => NamesForCells.Select(PathOf);

    /// <summary>Loads the library into Jupyter's kernel. What the library needs is loaded on first use.</summary>
    public static void Load()
    {
        // Removing it first leaves one handler, however often the set-up runs.
        AppDomain.CurrentDomain.AssemblyResolve -= LoadDependency;
        AppDomain.CurrentDomain.AssemblyResolve += LoadDependency;
        foreach (var path in ForCells)
        {
            AssemblyLoadContext.Default.LoadFromAssemblyPath(path);
        }
    }

    private static Assembly? LoadDependency(object? sender, ResolveEventArgs wanted)
    {
        var name = new AssemblyName(wanted.Name).Name!;

        // Jupyter's kernel ships an older FSharp.Core than Plotly.NET asks for, and only one can be loaded.
        // So the kernel's own assembly wins, whatever its version.
        if (IsPartOfThisProgram(name))
        {
            return AssemblyLoadContext.Default.LoadFromAssemblyName(new AssemblyName(name));
        }

        var path = PathOf(name);
        return File.Exists(path) ? AssemblyLoadContext.Default.LoadFromAssemblyPath(path) : null;
    }

    private static bool IsPartOfThisProgram(string name) =>
        File.Exists(Path.Combine(AppContext.BaseDirectory, name + ".dll"));

    private static string PathOf(string name) => Path.Combine(Folder, name + ".dll");
}
