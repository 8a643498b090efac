using System.CommandLine;

namespace Overstress.Cli.Kernels;

/// <summary>The arguments and the messages of <c>kernel install</c>.</summary>
internal static class KernelCommand
{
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
        var install = new Command(
            "install",
            "Install the pinned .NET Interactive tool for this user, and register its C# kernel with Jupyter. Example: overstress kernel install"
        )
        {
            replace,
            toolPath,
        };
        install.SetAction(parsed =>
            Install(
                parsed.GetValue(toolPath),
                parsed.GetValue(replace),
                parsed.InvocationConfiguration.Output,
                parsed.InvocationConfiguration.Error
            )
        );
        return new Command("kernel", "Set up Jupyter to run the notebooks. Example: overstress kernel install")
        {
            install,
        };
    }

    private static int Install(string? toolPath, bool replace, TextWriter output, TextWriter error)
    {
        if (toolPath is "")
        {
            throw new InvalidInputException("--tool-path is empty. Give a folder.");
        }

        var jupyter = JupyterFolders.Find();
        var spec = new KernelSpec(jupyter.User);
        var others = jupyter.Searched.Select(folder => new KernelSpec(folder)).Where(other => other.IsForeign).ToList();
        if (!replace && !spec.IsOurs && others is [var other, ..])
        {
            throw new InvalidInputException(
                $"{other.FilePath} already registers a kernel called {KernelSpec.Name}, and is left as it is. To use this one instead, add --replace."
            );
        }

        var tool = new InteractiveTool(Path.GetFullPath(toolPath ?? Path.Combine(jupyter.User, "overstress")));
        if (!tool.IsInstalled)
        {
            error.WriteLine($"Installing .NET Interactive {InteractiveTool.Version} in {tool.Folder}");
            tool.Install();
        }

        if (spec.IsForeign)
        {
            output.WriteLine($"Kept the earlier kernel's file as {spec.SetAside()}");
        }

        spec.Write(tool);
        output.WriteLine($"Registered the kernel .NET (C#) in {spec.FilePath}");
        if (
            jupyter.Searched.Select(folder => new KernelSpec(folder)).First(each => File.Exists(each.FilePath))
                is var first
            && first != spec
        )
        {
            error.WriteLine($"warning: Jupyter finds {first.FilePath} first. Remove that kernel to use this one.");
        }

        output.WriteLine(
            jupyter.IsInstalled
                ? "Start Jupyter in a workspace with: jupyter notebook notebooks"
                : "Jupyter was not found on PATH. Install it with 'pip install notebook' or your system's package 'jupyter-notebook', and it will find this kernel. 'overstress run' needs no Jupyter."
        );
        return ExitCodes.Done;
    }
}
