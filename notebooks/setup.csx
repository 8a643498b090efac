// Every notebook starts with `#!import setup.csx`, under `overstress run` and under Jupyter alike.
// It connects the notebook to the Overstress library, as library() does in R. You need not change it.
using System.IO;

// Step 1: find the compiled library, and let it set up tables, charts and progress bars.
// The braces keep these variables out of your notebook.
{
    string MainFile(string folder) => Path.Combine(folder, "Overstress.Notebooks.dll");

    var runnerFolder = AppContext.BaseDirectory;
    var jupyterFolder = Environment.GetEnvironmentVariable("OVERSTRESS_LIBRARY"); // set by `overstress kernel install`
    string[] builds = ["../lib/Overstress.Cli/bin/Release/net10.0", "../lib/Overstress.Cli/bin/Debug/net10.0"];
    var newestBuild = builds.MaxBy(folder => File.GetLastWriteTimeUtc(MainFile(folder)));

    string[] places = [runnerFolder, jupyterFolder, newestBuild];
    var library = places.FirstOrDefault(folder => folder != null && File.Exists(MainFile(folder)));
    if (library == null)
    {
        throw new InvalidOperationException(
            "The Overstress library is not built. Run `dotnet build lib/Overstress.Cli -c Release` in the checkout, "
                + "or set OVERSTRESS_LIBRARY to the folder that holds Overstress.Notebooks.dll, and restart the kernel."
        );
    }

    var setupFile = Path.GetFullPath(Path.Combine(library, "Overstress.Interactive.dll"));
    if (!File.Exists(setupFile))
    {
        throw new InvalidOperationException(
            $"The Overstress library in {library} is older than this notebook's setup.csx. Update overstress, "
                + "or build your checkout again. For Jupyter, then run `overstress kernel install` and restart it."
        );
    }

    // This calls NotebookSetup.Run() by name, because the library is not known yet when this step is compiled.
    var setup = System.Runtime.Loader.AssemblyLoadContext.Default.LoadFromAssemblyPath(setupFile);
    setup.GetType("Overstress.Interactive.NotebookSetup").GetMethod("Run").Invoke(obj: null, parameters: null);
}

#!csharp
// Step 2: the names that every cell can use.
// `#!csharp` begins a new piece of code, which is compiled only after step 1 has run and so knows the library.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using Microsoft.Data.Analysis; // DataFrame
using Overstress; // the statistics: LifeTest, Family, Prior, Study
using Overstress.Notebooks; // Table, Chart, Exercise
using static System.Math; // Log(x) for Math.Log(x)
