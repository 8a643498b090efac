using System.Text.RegularExpressions;

namespace Overstress.Interactive;

/// <summary>What the Tab key offers in Jupyter.</summary>
/// <param name="Start">Where the text begins that a match replaces. It ends at the cursor.</param>
/// <param name="Matches">The texts to choose from.</param>
internal sealed partial record Completions(int Start, List<string> Matches)
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private static readonly string[] GreekNames = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
        + "omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
    ).Split(' ');

    /// <param name="typed">The cell as far as the cursor.</param>
    /// <param name="offered">The kernel's list, which ignores the word begun and has placeholders like "($1)".</param>
    public static Completions Of(string typed, IEnumerable<string> offered)
    {
        var begun = WordBegun().Match(typed);
        var word = begun.Groups["word"].Value;
        if (begun.Groups["backslash"].Success)
        {
            return new Completions(begun.Index, Greek(word));
        }

        var names = offered.Select(match => Placeholder().Replace(match, ""));
        var fitting = names.Where(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        return new Completions(begun.Index, [.. fitting.Distinct()]);
    }

    private static List<string> Greek(string begun)
    {
        var letters = GreekNames.Zip(GreekLetters, (name, letter) => (Name: name, Letter: letter.ToString()));
        var fitting = letters.Where(each => each.Name.StartsWith(begun, StringComparison.Ordinal));
        return [.. fitting.Select(each => each.Letter)];
    }

    [GeneratedRegex(@"(?<backslash>\\)?(?<word>\w*)\z")]
    private static partial Regex WordBegun();

    [GeneratedRegex(@"[<(]\$\d.*")]
    private static partial Regex Placeholder();
}
