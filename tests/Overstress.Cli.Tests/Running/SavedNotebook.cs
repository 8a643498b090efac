using Overstress.Cli.Documents;
using Overstress.Cli.Tests.Harness;

namespace Overstress.Cli.Tests.Running;

/// <summary>Notebooks with outputs as the runner and Jupyter leave them, made without a kernel.</summary>
internal static class SavedNotebook
{
    /// <summary>Its code cells are the set-up, the choice of the profile, and a sum.</summary>
    public static Notebook ByRunner(Sandbox sandbox, string name)
    {
        var notebook = sandbox.Add(name, Sandbox.Setup, """Profile.Use("paper")""", "1 + 1", "", "md:# Sums");
        notebook.Profile = "paper";
        notebook.Cells[0].SetOutputs(1, []);
        notebook.Cells[1].SetOutputs(2, [Statement("paper")]);
        notebook.Cells[2].SetOutputs(3, [Output.Display([("text/plain", "2")])]);
        return Save(notebook);
    }

    /// <summary>The same, run again in Jupyter, which keeps the runner's metadata.</summary>
    public static Notebook ByJupyter(Sandbox sandbox, string name, string profile)
    {
        var notebook = ByRunner(sandbox, name);
        var scripts = Html("<style></style><script>if (!window.Plotly) load();</script>");
        notebook.Cells[0].SetOutputs(1, [Html("<div>The kernel's own script</div>"), scripts]);
        notebook.Cells[1].Source = $"""Profile.Use("{profile}") // edited""";
        notebook.Cells[1].SetOutputs(2, [Statement(profile)]);
        return Save(notebook);
    }

    public static Notebook Save(Notebook notebook)
    {
        WholeFile.Write(notebook.FilePath, notebook.ToJson());
        return Notebook.Read(notebook.FilePath);
    }

    /// <summary>As the first release words it.</summary>
    private static Output Statement(string profile) =>
        Html($"<p class=\"os-text\">Profile <strong>{profile}</strong>, seed <span>20180101</span></p>");

    private static Output Html(string html) => Output.Display([("text/html", html)]);
}
