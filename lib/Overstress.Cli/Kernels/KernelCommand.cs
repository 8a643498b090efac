using System.CommandLine;

namespace Overstress.Cli.Kernels;

/// <summary>The arguments and the messages of <c>kernel install</c>.</summary>
internal static class KernelCommand
{
    private const string Example = "Example: overstress kernel install";

    public static Command Create()
    {
        var replace = new Option<bool>("--replace")
        {
            Description = "Take the place of a .NET (C#) kernel that something else registered.",
            Arity = ArgumentArity.Zero,
        };
        var toolPath = new Option<string>("--tool-path")
        {
            Description = "The folder for the .NET Interactive tool. Default: 'overstress' in Jupyter's data folder.",
            HelpName = "DIR",
        };
        var description =
            "Install the pinned .NET Interactive tool for this user, "
            + $"and register its C# kernel with Jupyter. {Example}";
        var install = new Command("install", description) { replace, toolPath };
        install.SetAction(parsed =>
        {
            var console = parsed.InvocationConfiguration;
            return Install(parsed.GetValue(toolPath), parsed.GetValue(replace), console.Output, console.Error);
        });
        return new Command("kernel", $"Set up Jupyter to run the notebooks. {Example}") { install };
    }

    private static int Install(string? toolPath, bool replace, TextWriter output, TextWriter error)
    {
        if (toolPath == "")
        {
            throw new InvalidInputException("--tool-path is empty. Give a folder.");
        }

        var jupyter = JupyterFolders.Find();
        var spec = new KernelSpec(jupyter.User);
        var searchedSpecs = jupyter.Searched.Select(folder => new KernelSpec(folder)).ToList();
        var foreign = searchedSpecs.Find(other => other.IsForeign);
        if (foreign is not null && !replace && !spec.IsOurs)
        {
            throw new InvalidInputException(
                $"{foreign.FilePath} already registers a kernel called {KernelSpec.Name}, and is left as it is. "
                    + "To use this one instead, add --replace."
            );
        }

        var toolFolder = toolPath ?? Path.Combine(jupyter.User, "overstress");
        var tool = new InteractiveTool(Path.GetFullPath(toolFolder));
        if (!tool.IsInstalled)
        {
            error.WriteLine($"Installing .NET Interactive {InteractiveTool.Version} in {tool.Folder}");
            tool.Install();
        }

        tool.CheckThatItStarts();
        Register(spec, tool, output);
        var foundFirst = searchedSpecs.First(other => other.Exists);
        if (foundFirst != spec)
        {
            error.WriteLine($"warning: Jupyter finds {foundFirst.FilePath} first. Remove that kernel to use this one.");
        }

        output.WriteLine(NextStep(jupyter));
        return ExitCodes.Done;
    }

    private static void Register(KernelSpec spec, InteractiveTool tool, TextWriter output)
    {
        if (spec.IsForeign)
        {
            var copy = spec.SetAside();
            output.WriteLine($"Kept the earlier kernel's file as {copy}");
        }

        spec.Write(tool);
        output.WriteLine($"Registered the kernel .NET (C#) in {spec.FilePath}");
    }

    private static string NextStep(JupyterFolders jupyter)
    {
        if (jupyter.IsInstalled)
        {
            return "Start Jupyter in a workspace with 'jupyter lab notebooks' or 'jupyter notebook notebooks'.";
        }

        return "Jupyter was not found on PATH. "
            + "Install it with 'pip install jupyterlab', 'pip install notebook' or your system's package 'jupyter-notebook', "
            + "and it will find this kernel. 'overstress run' needs no Jupyter.";
    }
}
