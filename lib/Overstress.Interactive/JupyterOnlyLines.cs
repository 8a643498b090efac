using System.Text.RegularExpressions;

namespace Overstress.Interactive;

/// <summary>The commands that Jupyter's kernel has and the runner's lacks.</summary>
internal static partial class JupyterOnlyLines
{
    /// <summary>
    /// The cell without the lines that only time it or list its variables. They change no result, and stored outputs
    /// hold no timings. Each leaves a blank line, so that errors name the right one.
    /// </summary>
    public static string WithoutHarmless(string cell) => Harmless().Replace(cell, "");

    /// <summary>A plainer form of the kernel's complaint, if that is about such a command. Otherwise null.</summary>
    public static string? Explanation(string cell, string complaint)
    {
        var found = Unsupported().Match(cell);
        var isAboutCommand =
            complaint.Contains("magic command", StringComparison.Ordinal)
            || complaint.Contains("nuget:", StringComparison.Ordinal);
        return found.Success && isAboutCommand
            ? $"'{found.Groups["command"].Value}' works only under Jupyter, if at all. Take that line out."
            : null;
    }

    [GeneratedRegex(@"^[ \t]*#!(time|whos?)[ \t]*(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Harmless();

    [GeneratedRegex(
        """^[ \t]*(?<command>#!(?!(import|csharp|c#)(\s|$))\S+|#[ri][ \t]+"nuget:[^"\n]*")""",
        RegexOptions.Multiline
    )]
    private static partial Regex Unsupported();
}
