using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Overstress.Cli.Documents;

namespace Overstress.Cli.Pages;

/// <summary>Colours C# with the compiler's own parser, so that pages need no script for it.</summary>
internal static class CodeHighlighter
{
    public static string Html(string code)
    {
        var asScript = new CSharpParseOptions(LanguageVersion.Latest, kind: SourceCodeKind.Script);
        var root = CSharpSyntaxTree.ParseText(code, asScript).GetRoot();
        var html = new StringBuilder();
        foreach (var token in root.DescendantTokens())
        {
            AppendTrivia(html, token.LeadingTrivia);
            Append(html, token.Text, StyleOf(token));
            AppendTrivia(html, token.TrailingTrivia);
        }

        return html.ToString();
    }

    // "Trivia" is the compiler's word for what stands between tokens: blanks, comments and directives.
    private static void AppendTrivia(StringBuilder html, SyntaxTriviaList list)
    {
        foreach (var trivia in list)
        {
            Append(html, trivia.ToFullString(), StyleOf(trivia));
        }
    }

    /// <summary>The style is a class of page.css, or null for plain text.</summary>
    private static void Append(StringBuilder html, string text, string? style)
    {
        var escaped = Markup.Escape(text);
        var isPlain = style is null || text.Length == 0;
        html.Append(isPlain ? escaped : $"<span class=\"{style}\">{escaped}</span>");
    }

    private static string? StyleOf(SyntaxTrivia trivia)
    {
        if (trivia.IsDirective)
        {
            return "keyword";
        }

        return trivia.ToFullString().StartsWith('/') ? "comment" : null;
    }

    private static string? StyleOf(SyntaxToken token)
    {
        var isVar = token.Parent is IdentifierNameSyntax name && name.IsVar;
        if (token.IsKeyword() || isVar)
        {
            return "keyword";
        }

        if (token.IsKind(SyntaxKind.NumericLiteralToken))
        {
            return "number";
        }

        if (
            token.Parent
            is LiteralExpressionSyntax
                or InterpolatedStringTextSyntax
                or InterpolatedStringExpressionSyntax
        )
        {
            return "string";
        }

        return NamesMethod(token) ? "call" : null;
    }

    /// <summary>Whether the token is the name of a method, where that is declared or called.</summary>
    private static bool NamesMethod(SyntaxToken token)
    {
        if (!token.IsKind(SyntaxKind.IdentifierToken))
        {
            return false;
        }

        if (token.Parent is SimpleNameSyntax name)
        {
            return IsCalled(name);
        }

        return token.Parent is MethodDeclarationSyntax or LocalFunctionStatementSyntax;
    }

    private static bool IsCalled(SimpleNameSyntax name)
    {
        // In model.Fit(test), Fit is called and model is not.
        if (name.Parent is MemberAccessExpressionSyntax member)
        {
            return member.Name == name && member.Parent is InvocationExpressionSyntax;
        }

        return name.Parent is InvocationExpressionSyntax;
    }
}
