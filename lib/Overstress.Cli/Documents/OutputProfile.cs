using System.Text.RegularExpressions;
using Overstress.Notebooks;

namespace Overstress.Cli.Documents;

/// <summary>
/// Finds the profile that a notebook's outputs came from. Its metadata alone cannot say, since Jupyter replaces the
/// outputs and keeps the metadata.
/// </summary>
internal static partial class OutputProfile
{
    public const string Paper = "paper";

    /// <summary>What a notebook runs under in Jupyter unless it chooses.</summary>
    private const string Default = "quick";

    /// <summary>Null if no cell has run, or if neither the outputs nor the runner name a profile.</summary>
    public static string? Of(Notebook notebook, string? recordedByRunner)
    {
        var cells = notebook.CodeCells;
        if (cells.Count > 0 && !cells.Any(cell => cell.HasRun))
        {
            return null;
        }

        // Cells can be run one by one under different profiles. One shortened result is enough to tell against paper.
        var named = cells.SelectMany(cell => cell.Outputs).SelectMany(NamedIn).ToList();
        if (named.Count > 0)
        {
            return named.Find(name => name != Paper) ?? Paper;
        }

        return JupyterSetup.HasRunIn(notebook) ? Default : recordedByRunner;
    }

    /// <summary>Whether this is the note above a result that rests on a shortened simulation.</summary>
    public static bool IsShortenedNote(Output output) => output.ElementsOfClass(ShortenedNote.Class).Any();

    private static IEnumerable<string> NamedIn(Output output)
    {
        var notes = output.ElementsOfClass(ShortenedNote.Class);
        var inNotes = notes.Select(note => note.GetAttribute("data-profile") ?? Default);
        var inStatements = Statement().Matches(output.Html ?? "").Select(match => match.Groups["name"].Value);
        return inNotes.Concat(inStatements);
    }

    // What Profile.Use shows, in every release.
    [GeneratedRegex(">Profile <strong>(?<name>[^<]+)</strong>, seed ")]
    private static partial Regex Statement();
}
