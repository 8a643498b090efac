using System.Text.RegularExpressions;

namespace Overstress.Cli.Fitting;

/// <summary>One belief of <c>--prior</c>, with its cause told apart: <c>eV[seal]=0.6..0.9</c>.</summary>
/// <param name="Name">What it is about, without the cause.</param>
/// <param name="Cause">As the file spells it; null if the belief names none of the file's causes.</param>
/// <param name="Rest">From the equals sign on; empty if there is none.</param>
internal sealed partial record PriorEntry(string Name, string? Cause, string Rest)
{
    /// <summary>For the model of its own cause.</summary>
    public string Text => $"{Name}{Rest}";

    /// <summary>Whether it is about a B-life or a reliability, which a system has as well as each cause.</summary>
    public bool IsAboutLife => LifeName().IsMatch(Name);

    public static PriorEntry[] Split(string list, IReadOnlyList<string> causes) =>
        [.. CommaOutsideBrackets().Split(list).Select(entry => Of(entry, causes))];

    /// <summary>For the model of all causes.</summary>
    public string TextFor(string cause) => $"{Name}[{cause}]{Rest}";

    public bool HasNameOf(PriorEntry other) => Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase);

    private static PriorEntry Of(string entry, IReadOnlyList<string> causes)
    {
        var sign = entry.Contains('=') ? entry.LastIndexOf('=') : entry.Length;
        var name = entry[..sign].Trim();
        var cause = causes.FirstOrDefault(each => name.EndsWith($"[{each}]", StringComparison.OrdinalIgnoreCase));
        if (cause is null && name.EndsWith(']') && causes.Count > 0)
        {
            throw new InvalidInputException(
                $"--prior: '{name}' names no cause. Choose one of: {string.Join(", ", causes)}."
            );
        }

        var ownName = cause is null ? name : name[..^$"[{cause}]".Length].Trim();
        return new PriorEntry(ownName, cause, entry[sign..]);
    }

    [GeneratedRegex(@",(?![^\[\]]*\]|[^()]*\))")]
    private static partial Regex CommaOutsideBrackets();

    [GeneratedRegex(@"^(B[\d.]|R\()", RegexOptions.IgnoreCase)]
    private static partial Regex LifeName();
}
