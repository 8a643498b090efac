using System.Text;

namespace Overstress.Notebooks;

/// <summary>How LaTeX itself, with no package, spells the characters that cannot be typed as they are.</summary>
internal static class LatexSymbols
{
    /// <summary>Letters that the default font encoding lacks, and the encoding T1 has.</summary>
    public const string OnlyInT1 = "ÐðÞþĐđĄąĘęĮįŲųŊŋ«»„‚‹›";

    private const string PunctuationAndSigns = "¡¢£¥§©®¶¿ªº¼½¾€‰†‡•™‘’“”–—…";
    private const string LatinLettersMissing = "ĦħĸĿŀŉŦŧſ";

    public static Dictionary<string, string> TextCommands { get; } =
        new(
            Pairs(
                """
                \ \textbackslash{}   { \{   } \}   $ \$   & \&   # \#   % \%   _ \_   ~ \textasciitilde{}
                ^ \textasciicircum{}   < \textless{}   > \textgreater{}   | \textbar{}   ` \textasciigrave{}
                " \texttt{\char34}   〃 \textquotedblright{}   ℃ \ensuremath{^\circ}C   ℉ \ensuremath{^\circ}F
                """
            )
        )
        {
            ["\u00a0"] = "~",
            ["\u2009"] = @"\,",
            ["\u202f"] = @"\,",
        };

    public static Dictionary<string, string> Greek { get; } =
        Pairs(
            """
            α \alpha   β \beta   γ \gamma   δ \delta   ε \varepsilon   ϵ \epsilon   ζ \zeta   η \eta   θ \theta
            ϑ \vartheta   ι \iota   κ \kappa   λ \lambda   μ \mu   µ \mu   ν \nu   ξ \xi   ο {o}   π \pi   ρ \rho
            ς \varsigma   σ \sigma   τ \tau   υ \upsilon   φ \varphi   ϕ \phi   χ \chi   ψ \psi   ω \omega
            Γ \Gamma   Δ \Delta   Θ \Theta   Λ \Lambda   Ξ \Xi   Π \Pi   Σ \Sigma   Υ \Upsilon   Φ \Phi   Ψ \Psi
            Ω \Omega   Α \mathrm{A}   Β \mathrm{B}   Ε \mathrm{E}   Ζ \mathrm{Z}   Η \mathrm{H}   Ι \mathrm{I}
            Κ \mathrm{K}   Μ \mathrm{M}   Ν \mathrm{N}   Ο \mathrm{O}   Ρ \mathrm{P}   Τ \mathrm{T}   Χ \mathrm{X}
            """
        );

    public static Dictionary<string, string> MathCommands { get; } =
        Pairs(
            """
            − -   ± \pm   ∓ \mp   × \times   ÷ \div   · \cdot   ⋅ \cdot   ∞ \infty   ≠ \neq   ≤ \leq   ≥ \geq
            ≈ \approx   ≡ \equiv   ∼ \sim   ≪ \ll   ≫ \gg   ∝ \propto   ∈ \in   ← \leftarrow   → \rightarrow
            ↑ \uparrow   ↓ \downarrow   ∂ \partial   ∇ \nabla   √ \surd   ✓ \surd   ✔ \surd   ∫ \int   ∑ \sum
            ∏ \prod   ∆ \Delta   ℓ \ell   ∗ \ast   ¬ \neg   ° {^\circ}   ′ {^\prime}   ″ {^{\prime\prime}}
            """
        );

    public static Dictionary<string, string> Superscripts { get; } =
        Matched("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ", "0123456789+-=()abcdefghijklmnoprstuvwxyzT");

    public static Dictionary<string, string> Subscripts { get; } =
        Matched("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-=()aehijklmnoprstuvx");

    /// <summary>The combining marks, which follow their letter, as in the estimate θ̂.</summary>
    public static Dictionary<string, string> Accents { get; } =
        new()
        {
            ["\u0300"] = @"\grave",
            ["\u0301"] = @"\acute",
            ["\u0302"] = @"\hat",
            ["\u0303"] = @"\tilde",
            ["\u0304"] = @"\bar",
            ["\u0305"] = @"\bar",
            ["\u0307"] = @"\dot",
            ["\u0308"] = @"\ddot",
        };

    /// <summary>Whether pdflatex prints it as it stands in a UTF-8 file.</summary>
    public static bool IsKnownToLatex(Rune rune)
    {
        var character = rune.ToString();
        if (rune.Value is >= 'À' and <= 'ſ')
        {
            return !LatinLettersMissing.Contains(character, StringComparison.Ordinal);
        }

        return rune.IsAscii || PunctuationAndSigns.Contains(character, StringComparison.Ordinal);
    }

    /// <summary>Reads a list in which each character is followed by its spelling.</summary>
    private static Dictionary<string, string> Pairs(string list)
    {
        var words = list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return words.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
    }

    private static Dictionary<string, string> Matched(string characters, string spellings) =>
        characters.Zip(spellings).ToDictionary(pair => $"{pair.First}", pair => $"{pair.Second}");
}
