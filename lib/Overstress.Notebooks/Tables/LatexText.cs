using System.Text;
using System.Text.RegularExpressions;
using static Overstress.Notebooks.LatexSymbols;

namespace Overstress.Notebooks;

/// <summary>Turns any text into LaTeX that prints it, under pdflatex and with no package.</summary>
internal static partial class LatexText
{
    private enum Kind
    {
        Text,
        Symbol,
        Superscript,
        Subscript,

        /// <summary>Beyond pdflatex's fonts, as Chinese and Cyrillic are.</summary>
        Foreign,
    }

    public static string Of(string text)
    {
        var pieces = new List<Piece>();
        foreach (var character in text.EnumerateRunes())
        {
            Add(pieces, character);
        }

        var latex = new StringBuilder();
        foreach (var (index, piece) in pieces.Index())
        {
            var before = pieces.ElementAtOrDefault(index - 1);
            var after = pieces.ElementAtOrDefault(index + 1);
            latex.Append(piece.IsMath && before?.IsMath != true ? "$" : "");

            // One base cannot take two superscripts.
            latex.Append(piece.IsScript && before?.IsScript == true ? "{}" : "");
            latex.Append(Spell(piece));
            latex.Append(piece.IsMath && after?.IsMath != true ? "$" : "");
        }

        return WithinLigature().Replace(latex.ToString(), "{}");
    }

    /// <summary>The text with each Greek letter as a word of its own, for a label, which must be ASCII.</summary>
    public static string WithGreekSpeltOut(string text) =>
        string.Concat(text.Select(letter => Greek.TryGetValue($"{letter}", out var name) ? $" {name} " : $"{letter}"));

    private static void Add(List<Piece> pieces, Rune character)
    {
        var last = pieces.LastOrDefault();
        if (Accents.TryGetValue(character.ToString(), out var accent) && last is { CanTakeAccent: true })
        {
            pieces[^1] = new Piece(Kind.Symbol, $"{accent}{{{last.Code}}}");
            return;
        }

        var piece = PieceOf(character);
        var continuesRun = last?.Kind == piece.Kind && (piece.IsScript || piece.Kind == Kind.Foreign);
        if (continuesRun)
        {
            pieces[^1] = piece with { Code = last!.Code + piece.Code };
        }
        else
        {
            pieces.Add(piece);
        }
    }

    private static Piece PieceOf(Rune rune)
    {
        var character = rune.ToString();
        if (TextCommands.TryGetValue(character, out var code))
        {
            return new Piece(Kind.Text, code);
        }

        if (Greek.TryGetValue(character, out code) || MathCommands.TryGetValue(character, out code))
        {
            return new Piece(Kind.Symbol, code);
        }

        if (Superscripts.TryGetValue(character, out code))
        {
            return new Piece(Kind.Superscript, code);
        }

        if (Subscripts.TryGetValue(character, out code))
        {
            return new Piece(Kind.Subscript, code);
        }

        if (Rune.IsControl(rune) || Rune.IsWhiteSpace(rune))
        {
            return new Piece(Kind.Text, " ");
        }

        if (OnlyInT1.Contains(character, StringComparison.Ordinal))
        {
            return new Piece(Kind.Text, $@"{{\fontencoding{{T1}}\selectfont {character}}}");
        }

        return new Piece(IsKnownToLatex(rune) ? Kind.Text : Kind.Foreign, character);
    }

    private static string Spell(Piece piece) =>
        piece.Kind switch
        {
            Kind.Superscript => $"^{{{piece.Code}}}",
            Kind.Subscript => $"_{{{piece.Code}}}",
            Kind.Foreign => ItselfOrItsNumbers(piece.Code),
            _ => piece.Code,
        };

    /// <summary>XeLaTeX and LuaLaTeX, which define \Umathchar, get the text. pdflatex would stop at it.</summary>
    private static string ItselfOrItsNumbers(string text)
    {
        var numbers = string.Concat(text.EnumerateRunes().Select(rune => $"[U+{rune.Value:X4}]"));
        return $@"{{\ifdefined\Umathchar {text}\else {numbers}\fi}}";
    }

    /// <summary>The place between two hyphens, apostrophes or commas, which TeX would join into one sign.</summary>
    [GeneratedRegex(@"(?<=(?<sign>[-',]))(?=\k<sign>)")]
    private static partial Regex WithinLigature();

    /// <summary>The LaTeX for one character, or for a run of superscripts, subscripts or foreign characters.</summary>
    private sealed record Piece(Kind Kind, string Code)
    {
        public bool IsScript => Kind is Kind.Superscript or Kind.Subscript;

        public bool IsMath => IsScript || Kind == Kind.Symbol;

        public bool CanTakeAccent => Kind == Kind.Symbol || (Kind == Kind.Text && Code.All(char.IsAsciiLetter));
    }
}
