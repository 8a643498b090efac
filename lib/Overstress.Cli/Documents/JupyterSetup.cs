namespace Overstress.Cli.Documents;

/// <summary>
/// The set-up cell has outputs under Jupyter alone: the kernel's own script, the styles and plotly.js.
/// So they show who ran a notebook last.
/// </summary>
internal static class JupyterSetup
{
    /// <summary>How every release starts to load plotly.js.</summary>
    private const string Loader = "<script>if (!window.Plotly)";

    public static bool HasRunIn(Notebook notebook) => notebook.CodeCells.Any(HoldsScripts);

    /// <summary>A copy without those outputs, which are no results and take megabytes.</summary>
    public static Notebook Removed(Notebook notebook)
    {
        var copy = notebook.Copy();
        foreach (var cell in copy.CodeCells.Where(HoldsScripts))
        {
            var results = cell.Outputs.Reverse().TakeWhile(output => !IsLoader(output)).Reverse();
            cell.SetOutputs(cell.ExecutionCount, [.. results]);
        }

        return copy;
    }

    private static bool HoldsScripts(Cell cell) => cell.Outputs.Any(IsLoader);

    private static bool IsLoader(Output output) => output.Html?.Contains(Loader, StringComparison.Ordinal) == true;
}
