using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;

namespace Overstress.Interactive;

/// <summary>
/// The work of <c>notebooks/setup.csx</c>. The script in each user's workspace calls <see cref="Run"/> by name.
/// </summary>
public static class NotebookSetup
{
    /// <summary>Makes the kernel of the running cell ready for a notebook. Running it again does no harm.</summary>
    public static void Run()
    {
        if (!LibraryFiles.ArePartOfThisProgram)
        {
            LibraryFiles.Load();
        }

        PrepareKernel();
    }

    // Compiling a method loads the assemblies that it uses, and under Jupyter ours cannot be found before Load.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void PrepareKernel()
    {
        var kernel = (CSharpKernel)Kernel.Current;
        kernel.AddAssemblyReferences(LibraryFiles.ForCells);

        // Numbers have a decimal point, whatever the reader's language.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        ValueFormats.Register();

        // The runner's pages load the styles and plotly.js from files, and it has time limits in place of a button.
        if (!LibraryFiles.ArePartOfThisProgram)
        {
            JupyterPage.SendStylesAndScripts();
            JupyterPage.WatchCells(kernel);
        }
    }
}
