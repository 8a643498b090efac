namespace Overstress.Notebooks;

internal static class Markup
{
    /// <summary>Classes that stop Jupyter's MathJax from reading a dollar sign in a user's text as a formula.</summary>
    public const string NoMath = "tex2jax_ignore mathjax_ignore";

    /// <summary>Escapes text for an element or a double-quoted attribute, and leaves other letters readable.</summary>
    public static string Escape(string text) => EscapeTags(text).Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>Escapes with only the entities that plotly.js decodes.</summary>
    public static string EscapeTags(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
}
